package org.baoku.web.site.machines;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.format.Xml;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.Selection;
import org.baoku.rdf.Terms;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;

/**
 * robots.txt and the site map (sitemaps.org 0.9). Each part holds the records whose sequence falls in one range, so
 * neither the index nor a late part reads through the ledger.
 */
public record Sitemaps(Archive archive) {
    private static final int RANGE = 5000;
    private static final List<String> PAGES = List.of("/", "/dates", "/paths", "/people", "/chronicle", "/developers");

    /** Endless or costly to crawl. */
    private static final List<String> NOT_FOR_ROBOTS =
            List.of("/admin", "/search", "/api/", "/sparql", "/feeds/search", "/catalog/", "/reconcile", "/suggest/");

    private static final List<String> FILTERED =
            List.of("/collections/", "/names/", "/dates/", "/paths/", "/chronicle", "/chart", "/map");

    public void addTo(Routes routes) {
        routes.get("/robots.txt", this::robots);
        routes.get("/sitemap.xml", this::index);
        // A part may list only what is in its own folder or below, so the index names those at the root.
        routes.get("/sitemap-{part}", this::part);
        routes.get("/sitemaps/{part}", this::part);
    }

    private void robots(Context ctx) {
        var text = new StringBuilder("User-agent: *\n");
        Stream.concat(NOT_FOR_ROBOTS.stream(), FILTERED.stream().map(path -> path + "*?"))
                .forEach(path -> text.append("Disallow: " + archive.settings().basePath() + path + "\n"));
        text.append("\nSitemap: " + url("/sitemap.xml") + "\n");
        Responses.send(ctx, "text/plain", text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private void index(Context ctx) {
        Stream<String> ranges = Stream.iterate(
                        firstRangeFrom(0), Optional::isPresent, range -> firstRangeFrom(range.orElseThrow() + 1))
                .map(Optional::orElseThrow)
                .filter(this::hasPages)
                .map(String::valueOf);
        send(
                ctx,
                "sitemapindex",
                xml -> Stream.concat(Stream.of("pages"), ranges)
                        .forEach(name -> xml.open("sitemap")
                                .element("loc", url("/sitemap-" + name + ".xml"))
                                .end()));
    }

    private void part(Context ctx) {
        String name = ctx.pathParam("part");
        if (name.equals("pages.xml")) {
            send(
                    ctx,
                    "urlset",
                    xml -> Stream.concat(
                                    PAGES.stream().map(this::url),
                                    collections().stream().map(archive.iris()::collection))
                            .forEach(url -> xml.open("url").element("loc", url).end()));
            return;
        }
        long range = Optional.of(name)
                .filter(file -> file.matches("\\d{1,12}\\.xml"))
                .map(file -> Long.parseLong(file.replace(".xml", "")))
                .filter(this::hasPages)
                .orElseThrow(() -> HttpError.of(404, "http.noSitemapPart"));
        send(
                ctx,
                "urlset",
                xml -> pagesIn(range)
                        .forEach(record -> xml.open("url")
                                .element("loc", archive.iris().page(record.key()))
                                .element("lastmod", record.header().datestamp().toString())
                                .end()));
    }

    /** A {@code urlset} may not be empty. A range's first record nearly always settles it. */
    private boolean hasPages(long range) {
        return archive.ledger().published().page(selection(range), 1).stream().anyMatch(Sitemaps::hasPage)
                || pagesIn(range).findAny().isPresent();
    }

    private Stream<PublicRecord> pagesIn(long range) {
        return archive.ledger().published().all(selection(range)).filter(Sitemaps::hasPage);
    }

    private Selection selection(long range) {
        return new Selection(Selection.of(collections()).scopes(), range * RANGE, (range + 1) * RANGE);
    }

    /** The first range from this one on that is not empty. */
    private Optional<Long> firstRangeFrom(long range) {
        return archive.ledger().published().page(Selection.of(collections()).after(range * RANGE), 1).stream()
                .findFirst()
                .map(record -> (record.header().sequence() - 1) / RANGE);
    }

    private static boolean hasPage(PublicRecord record) {
        return !record.isWithdrawn()
                && record.graph().text(Terms.dcterms("isReplacedBy")).isEmpty();
    }

    private List<String> collections() {
        return archive.collections().stream().map(Collection::name).toList();
    }

    private String url(String path) {
        return archive.iris().base() + path;
    }

    private static void send(Context ctx, String root, Consumer<Xml> entries) {
        Responses.send(ctx, "application/xml", out -> {
            try (var xml = new Xml(out)) {
                entries.accept(xml.open(root).attribute("xmlns", "http://www.sitemaps.org/schemas/sitemap/0.9"));
                xml.end();
            }
        });
    }
}
