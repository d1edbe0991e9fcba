package org.baoku.web.site.browse;

import java.util.List;
import org.baoku.web.http.Routes;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.search.Listing;
import org.baoku.web.site.search.Sort;

/** The records under one of the union catalogue's paths. */
public record PathView(Branch branch, Listing listing) {
    public static void showTree(Page page) {
        page.send("paths", Branch.root(page));
    }

    public static void show(Page page) {
        List<String> levels = Routes.segments(page.ctx()).stream()
                .skip(1)
                .filter(level -> !level.isEmpty())
                .toList();
        Branch branch = Branch.root(page)
                .below(levels)
                .filter(found -> !levels.isEmpty())
                .orElseThrow(() -> page.refuse(404, "site.nothingIsFiledUnder"));
        page.send("path", new PathView(branch, Listing.of(page, branch.filter(), Sort.RELEVANCE)));
    }
}
