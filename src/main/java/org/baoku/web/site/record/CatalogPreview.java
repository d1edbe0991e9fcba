package org.baoku.web.site.record;

import java.util.List;
import org.baoku.format.CatalogEntry;
import org.baoku.format.Format;
import org.baoku.format.Publication;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;
import org.baoku.rdf.Terms;
import org.baoku.validate.CatalogGaps;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Lookups;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Words;

/** A record as the union catalogue will show it. */
public record CatalogPreview(
        Publication publication, CatalogEntry entry, Link source, List<Scan> pictures, String citation) {
    public static void addTo(Routes routes, Services services) {
        routes.get("/catalog/<record>", ctx -> {
            var page = Page.of(services, ctx);
            page.send("catalog", of(page, Lookups.published(services.archive(), Routes.key(ctx))));
        });
    }

    static String path(RecordKey key) {
        return "/catalog/" + Iris.segment(key.collection()) + "/" + Iris.segment(key.id());
    }

    public String title() {
        return publication.graph().text(Terms.TITLE).orElse(publication.key().id());
    }

    private static CatalogPreview of(Page page, Publication publication) {
        if (!publication.collection().profile().unionCatalog()) {
            throw page.refuse(404, "site.thisRecordDoesNot");
        }
        if (!publication.isAvailableIn(Format.DAC)) {
            throw HttpError.notFound(page.language()
                    .say(CatalogGaps.of(page.archive(), publication.collection(), publication.record())
                            .cause()));
        }
        var entry = CatalogEntry.of(publication);
        return new CatalogPreview(
                publication,
                entry,
                source(page, publication, entry.hyperlink()),
                Scan.of(page, publication).stream()
                        .filter(scan -> scan.file().hasPicture())
                        .toList(),
                Citations.of(page, publication).text());
    }

    private static Link source(Page page, Publication publication, String url) {
        if (url.equals(publication.page())) {
            return Link.to(page.links().page(publication.key()), url);
        }
        return Values.isOnTheWeb(url) ? Link.to(url, url) : Link.plain(Words.of(url));
    }
}
