package org.baoku.web.site.reconcile;

import java.util.List;
import org.baoku.model.Internal;
import org.baoku.rdf.Authority;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;

/** An entity in a few lines, for a frame in another program's page. */
@Internal
public record Preview(
        String name, String href, String type, List<String> otherNames, String description, List<Link> links) {
    static final int WIDTH = 420;
    static final int HEIGHT = 170;

    /** It has no form and no script, so any site may frame it. */
    static void show(Page page, Entity entity) {
        String policy = page.ctx().res().getHeader("Content-Security-Policy");
        page.ctx().header("Content-Security-Policy", policy.replaceFirst(";? *frame-ancestors [^;]*", ""));
        page.send(
                "preview",
                new Preview(
                        entity.name(),
                        page.link("/" + entity.id()),
                        entity.types().getFirst().name(),
                        entity.names().subList(1, entity.names().size()),
                        entity.description(),
                        entity.graph().map(Authority::of).orElse(List.of()).stream()
                                .map(same -> Link.to(same.iri(), same.label()))
                                .toList()));
    }
}
