package org.baoku.web.site.search;

import java.util.ArrayList;
import java.util.List;
import org.baoku.model.Area;
import org.baoku.model.Internal;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;

/** The links from a search's results to their chart and their map, where those have something to show. */
@Internal
public final class OtherViews {
    private OtherViews() {}

    public static List<Link> of(Listing listing) {
        Page page = listing.page();
        Parameters search = listing.parameters().without("q", "sort", "size");
        String query = (listing.form().text().isEmpty()
                        ? search
                        : search.with("q", listing.form().text()))
                .query();
        var links = new ArrayList<Link>();
        if (!listing.result().counts(Facet.YEAR).isEmpty()) {
            links.add(Link.to(page.link("/chart") + query, page.text("chart.title")));
        }
        var placed = listing.form().request().where(new Filter.Within(Area.WORLD));
        if (page.index().search(placed.page(0, 0)).total() > 0) {
            links.add(Link.to(page.link("/map") + query, page.text("map.showResults")));
        }
        return links;
    }
}
