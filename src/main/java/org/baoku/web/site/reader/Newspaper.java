package org.baoku.web.site.reader;

import java.util.ArrayList;
import java.util.List;
import org.baoku.format.Publication;
import org.baoku.rdf.Terms;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.web.scans.ShownPages;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;

/**
 * The issues of one collection that have one publisher.
 *
 * @param name empty for all the collection's issues
 */
record Newspaper(String collection, String name) {
    static Newspaper of(Publication issue) {
        return new Newspaper(
                issue.key().collection(),
                issue.graph().text(Terms.dc("publisher")).orElse(""));
    }

    Filter issues(Filter... narrower) {
        var all = new ArrayList<>(List.of(narrower));
        all.add(Filter.is(Facet.COLLECTION, collection));
        all.add(Filter.is(Facet.TYPE, ShownPages.ISSUE));
        if (!name.isEmpty()) {
            all.add(Filter.is(Facet.PAPER, name));
        }
        return new Filter.AllOf(all);
    }

    /** A link to its calendar, at a year, a month or a day, or at its start if the date is empty. */
    String calendar(Page page, String date) {
        return page.link("/calendar/" + collection)
                + Parameters.NONE
                        .with("paper", name)
                        .with("date", date)
                        .keeping(parameter -> !parameter.value().isEmpty())
                        .query();
    }
}
