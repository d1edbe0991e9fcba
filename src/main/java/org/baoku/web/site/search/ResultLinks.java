package org.baoku.web.site.search;

import java.util.Optional;
import org.baoku.search.Filter;
import org.baoku.search.Hit;
import org.baoku.web.site.page.Card;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;

/**
 * Links from the results of a search to their records. Each carries the search, as {@code /search} takes it, and the
 * number of the result, so that the record's page needs no session to show its neighbours.
 */
record ResultLinks(Page page, Parameters search) {
    static final String RESULT = "result";

    /** Empty if no parameters of {@code /search} stand for the list's scope. */
    static Optional<ResultLinks> of(Page page, SearchForm form, Filter scope) {
        Parameters given =
                form.sort() == Sort.RELEVANCE || form.parameters().first("sort").isPresent()
                        ? form.parameters()
                        : form.parameters().with("sort", form.sort().parameter());
        if (scope.equals(Listing.EVERYTHING)) {
            return Optional.of(new ResultLinks(page, given));
        }
        if (scope instanceof Filter.Is(var facet, var values) && values.size() == 1) {
            String name = Condition.of(facet).parameter();
            String value = values.iterator().next();
            if (given.all(name).stream().allMatch(value::equals)) {
                return Optional.of(new ResultLinks(page, given.with(name, value)));
            }
        }
        return Optional.empty();
    }

    /** @param number of the result, from 1 */
    String to(Hit hit, int number) {
        return Card.href(page, hit, search.with(RESULT, String.valueOf(number)));
    }
}
