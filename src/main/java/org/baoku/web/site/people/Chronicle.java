package org.baoku.web.site.people;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.rdf.Terms;
import org.baoku.search.Count;
import org.baoku.search.Facet;
import org.baoku.search.Hit;
import org.baoku.search.SearchRequest;
import org.baoku.search.SearchResult;
import org.baoku.web.site.page.Card;
import org.baoku.web.site.page.Kind;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.record.Description;
import org.baoku.web.site.record.Fact;
import org.baoku.web.site.search.Listing;
import org.baoku.web.site.search.Sort;

/**
 * The timeline of events.
 *
 * @param all counts every event, so that the form offers the same choices whatever is chosen
 */
public record Chronicle(Listing listing, SearchResult all) {
    private static final int PAGE_SIZE = 50;
    private static final int MOST_CHOICES = 300;

    public record Event(Card card, Description description) {
        public List<Fact> facts() {
            return description.factsExcept(List.of(Terms.DATE, Terms.dc("identifier")));
        }
    }

    public static void show(Page page) {
        var everyEvent = SearchRequest.everything().where(Kind.EVENT.filter()).page(0, 0);
        page.send(
                "chronicle",
                new Chronicle(
                        Listing.withoutFacets(page, Kind.EVENT.filter(), Sort.OLDEST, PAGE_SIZE),
                        page.index().search(everyEvent.counting(MOST_CHOICES, Facet.SUBJECT, Facet.PERSON))));
    }

    public List<Event> events() {
        return listing.result().hits().stream().map(this::event).toList();
    }

    public List<String> categories() {
        return choices(Facet.SUBJECT, "subject");
    }

    public List<String> people() {
        return choices(Facet.PERSON, "named");
    }

    private List<String> choices(Facet facet, String parameter) {
        return Stream.concat(all.counts(facet).stream().map(Count::value), listing.parameters().all(parameter).stream())
                .distinct()
                .toList();
    }

    private Event event(Hit hit) {
        return new Event(
                Card.of(listing.page(), hit),
                Description.of(listing.page(), hit.graph(), hit.graph().iri()));
    }
}
