package org.baoku.web.site.people;

import java.util.List;
import org.apache.jena.graph.Node;
import org.baoku.model.DateSpan;
import org.baoku.search.Hit;
import org.baoku.web.site.page.Card;
import org.baoku.web.site.page.Kind;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.When;
import org.baoku.web.site.page.Words;
import org.baoku.web.site.search.Listing;
import org.baoku.web.site.search.Sort;

/** The list of the people who have an entry. */
public record WhosWho(Listing listing) {
    private static final int PAGE_SIZE = 60;

    /** One person, with years such as 1921–1998, or none. */
    public record Entry(Card card, String years, Words otherNames) {}

    public static void show(Page page) {
        page.send("people", new WhosWho(Listing.withoutFacets(page, Kind.PERSON.filter(), Sort.TITLE, PAGE_SIZE)));
    }

    public List<Entry> entries() {
        return listing.result().hits().stream().map(this::entry).toList();
    }

    private Entry entry(Hit hit) {
        String years = year(hit, PersonView.BORN) + "–" + year(hit, PersonView.DIED);
        return new Entry(
                Card.of(listing.page(), hit),
                years.equals("–") ? "" : years,
                Words.of(String.join("、", hit.graph().texts(PersonView.OTHER_NAME))));
    }

    /** With a question mark if the date leaves the year in doubt. */
    private String year(Hit hit, Node property) {
        return hit.graph()
                .text(property)
                .flatMap(DateSpan::parse)
                .filter(DateSpan::hasYear)
                .map(date -> When.shortYear(date.year(), listing.page().language())
                        + (date.edtf().matches("[\\d-]+") ? "" : "?"))
                .orElse("");
    }
}
