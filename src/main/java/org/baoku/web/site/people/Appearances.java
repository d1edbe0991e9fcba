package org.baoku.web.site.people;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.baoku.search.Filter;
import org.baoku.search.Order;
import org.baoku.search.SearchRequest;
import org.baoku.web.site.page.Card;
import org.baoku.web.site.page.Kind;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;
import org.baoku.web.site.page.Shelf;

/** Where a person appears: in events, in the fields of records, and in their text alone. */
final class Appearances {
    private static final int SHOWN = 8;

    private Appearances() {}

    /** Looks for all of the person's names, of which {@code name} is one. */
    static List<Shelf> of(Page page, String name, Set<String> names) {
        var few = SearchRequest.everything().orderedBy(Order.OLDEST).page(0, SHOWN);
        var named = few.where(new Filter.Names(names));
        var byName = Parameters.NONE.with("sort", "oldest").with("named", name);
        var events = page.index().search(named.where(Kind.EVENT.filter()));
        return Stream.of(
                        new Shelf(
                                page.text("site.inChronicleAppearances"),
                                Card.of(page, events.hits()),
                                events.total(),
                                page.link("/chronicle") + byName.without("sort").query()),
                        Shelf.of(
                                page,
                                page.text("site.recordsThatNameThis"),
                                named.where(new Filter.Not(Kind.EVENT.filter())),
                                byName),
                        Shelf.of(
                                page,
                                page.text("site.mentionedOnlyInText"),
                                few.where(Filter.onlyMentions(names)).where(new Filter.Not(new Filter.EntryFor(name))),
                                byName.without("named").with("mentions", name)))
                .filter(shelf -> !shelf.cards().isEmpty())
                .toList();
    }
}
