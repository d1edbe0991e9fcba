package org.baoku.web.site.search;

import java.util.ArrayList;
import java.util.List;
import org.baoku.model.Internal;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;

/** The conditions of a search in words, for a page that shows the search in another way than as a list. */
@Internal
public final class ConditionLinks {
    private ConditionLinks() {}

    /** For each of the shown conditions, the link to this page with all of its parameters but that one. */
    public static List<Link> of(Page page, Parameters all, Parameters shown) {
        var links = new ArrayList<Link>();
        for (var each : shown.list()) {
            String without = page.here(all.without(each));
            Condition.named(each.name())
                    .map(condition ->
                            Link.to(without, condition.show(page, each.value())).noting(condition.label(page)))
                    .or(() -> FieldFilter.named(page, each.name())
                            .map(field ->
                                    Link.to(without, field.show(each.value())).noting(field.label(page))))
                    .ifPresent(links::add);
        }
        return links;
    }
}
