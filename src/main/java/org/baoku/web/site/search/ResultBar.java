package org.baoku.web.site.search;

import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.search.SearchRequest;
import org.baoku.web.http.HttpError;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * What a record's page shows of the search that led to it.
 *
 * @param place such as "3 of 120", or empty if the search no longer finds the record
 */
@Internal
public record ResultBar(
        String words,
        String back,
        String place,
        @Nullable String previous,
        @Nullable String next) {

    /** Null unless the request names a result of a search that can be read. A record is shown whatever its link says. */
    public static @Nullable ResultBar of(Page page, RecordKey record) {
        Parameters given = page.parameters();
        String number = given.first(ResultLinks.RESULT).orElse("");
        if (!number.matches("[1-9]\\d{0,4}") || Integer.parseInt(number) > SearchRequest.DEEPEST) {
            return null;
        }
        try {
            var form = SearchForm.read(page, given.without("page"), Sort.RELEVANCE, Listing.PAGE_SIZE);
            return of(page, form, Integer.parseInt(number), record);
        } catch (HttpError | Refusal unreadable) {
            return null;
        }
    }

    private static ResultBar of(Page page, SearchForm form, int expected, RecordKey record) {
        var links = new ResultLinks(page, form.parameters());
        return page.index()
                .neighbours(form.request().page(expected - 1, 1), record)
                .map(found -> new ResultBar(
                        form.text(),
                        list(page, form, found.number()) + "#result-" + found.number(),
                        page.text("seek.place", found.number(), found.total()),
                        found.previous()
                                .map(hit -> links.to(hit, found.number() - 1))
                                .orElse(null),
                        found.next()
                                .map(hit -> links.to(hit, found.number() + 1))
                                .orElse(null)))
                .orElseGet(() -> new ResultBar(form.text(), list(page, form, expected), "", null, null));
    }

    private static String list(Page page, SearchForm form, int result) {
        int number = Math.ceilDiv(result, form.size());
        Parameters search = number == 1 ? form.parameters() : form.parameters().with("page", String.valueOf(number));
        return page.link("/search") + search.query();
    }
}
