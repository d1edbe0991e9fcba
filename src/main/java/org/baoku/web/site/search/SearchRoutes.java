package org.baoku.web.site.search;

import io.javalin.http.Context;
import java.util.List;
import org.baoku.feed.Feeds;
import org.baoku.format.Channel;
import org.baoku.format.Format;
import org.baoku.format.Publication;
import org.baoku.format.Xml;
import org.baoku.model.Text;
import org.baoku.web.http.DatestampGuard;
import org.baoku.web.http.FeedResponse;
import org.baoku.web.http.Language;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.baoku.web.site.page.Page;

/** The search page, the feed of a search, and the OpenSearch description of both. */
public record SearchRoutes(Services services) {
    public void addTo(Routes routes) {
        routes.get("/search", this::search);
        routes.get(AdvancedForm.PATH, ctx -> AdvancedForm.answer(Page.of(services, ctx)));
        routes.get("/feeds/search", this::feed);
        routes.get("/opensearch.xml", this::openSearch);
    }

    private void search(Context ctx) {
        var page = Page.of(services, ctx);
        page.parameters()
                .first("format")
                .filter(format -> !format.equals("html"))
                .ifPresentOrElse(
                        format -> ResultDownload.send(page, format),
                        () -> page.send("search", Listing.of(page, Listing.EVERYTHING, Sort.RELEVANCE)));
    }

    /** The matches that were published last come first, since a subscriber waits for new ones. */
    private void feed(Context ctx) {
        var page = new Page(services, ctx, Language.EN);
        Format format = FeedResponse.format(ctx);
        var form = SearchForm.read(page, Sort.PUBLISHED, Feeds.LATEST);
        SearchApi.refuseUnknown(
                form.ignored().stream().filter(name -> !name.equals("format")).toList());
        byte[] feed =
                new DatestampGuard(ctx, page.archive()).read(() -> FeedResponse.render(channel(page, form), format));
        Responses.send(ctx, format.mediaType(), feed);
    }

    private static Channel channel(Page page, SearchForm form) {
        List<Publication> items = page.index().search(form.request()).hits().stream()
                .flatMap(hit -> page.published(hit.graph().iri().getURI()).stream())
                .toList();
        return new Feeds(page.archive(), page.archive().collections())
                .channel(
                        ("搜尋 Search " + form.text()).strip(),
                        "符合這項搜尋的紀錄",
                        FeedResponse.self(page.ctx(), page.archive()),
                        page.url("/search") + form.parameters().query(),
                        items);
    }

    private void openSearch(Context ctx) {
        var settings = services.archive().settings();
        Responses.send(ctx, "application/opensearchdescription+xml", out -> {
            try (var xml = new Xml(out)) {
                xml.open("OpenSearchDescription").attribute("xmlns", "http://a9.com/-/spec/opensearch/1.1/");
                xml.element("ShortName", Text.cut(settings.name(), 16));
                xml.element("Description", "搜尋 Search " + settings.name());
                xml.element("InputEncoding", "UTF-8");
                url(xml, "text/html", settings.baseUrl() + "/search");
                url(xml, "application/rss+xml", settings.baseUrl() + "/feeds/search");
                url(xml, "application/json", settings.baseUrl() + "/api/search");
                xml.end();
            }
        });
    }

    private static void url(Xml xml, String type, String url) {
        xml.open("Url")
                .attribute("type", type)
                .attribute("template", url + "?q={searchTerms}&page={startPage?}")
                .end();
    }
}
