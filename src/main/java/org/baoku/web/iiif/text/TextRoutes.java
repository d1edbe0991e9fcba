package org.baoku.web.iiif.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.util.List;
import org.baoku.format.Publication;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Lookups;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.baoku.web.scans.ShownPage;
import org.baoku.web.scans.ShownPages;
import org.baoku.web.site.page.Page;

/** They read a record's public graph, which has the text of its open scans and of no others. */
@Internal
public record TextRoutes(Services services) {
    /** Must come before the manifest's route, which takes all else under {@code /iiif}. */
    public void addTo(Routes routes) {
        routes.get("/iiif/<record>/search", ctx -> {
            new ContentSearch(Page.of(services, ctx), record(ctx, 1)).send();
            revalidate(ctx);
        });
        routes.get("/iiif/<record>/text/{number}.xml", ctx -> {
            ShownPage page = page(ctx);
            Responses.send(ctx, "application/xml", new AltoWriter(page, textOf(page))::write);
            revalidate(ctx);
        });
        routes.get("/iiif/<record>/text/{number}.txt", ctx -> {
            Responses.send(ctx, "text/plain", (textOf(page(ctx)).plain() + "\n").getBytes(UTF_8));
            revalidate(ctx);
        });
    }

    /** No cache may give a text again without asking, since its scan may have been closed. */
    private static void revalidate(Context ctx) {
        ctx.header("Cache-Control", "no-cache");
    }

    private Publication record(Context ctx, int segmentsAfter) {
        List<String> segments = Routes.segments(ctx);
        return Lookups.published(services.archive(), Routes.key(segments.subList(1, segments.size() - segmentsAfter)));
    }

    private ShownPage page(Context ctx) {
        Publication record = record(ctx, 2);
        String number = ctx.pathParam("number");
        List<ShownPage> pages = ShownPages.of(services, record);
        if (!number.matches("[1-9][0-9]{0,5}") || Integer.parseInt(number) > pages.size()) {
            throw HttpError.of(404, "scantext.noOpenPage", record.key(), number);
        }
        return pages.get(Integer.parseInt(number) - 1);
    }

    private static PageText textOf(ShownPage page) {
        return page.text()
                .orElseThrow(() -> HttpError.of(404, "scantext.noText", page.holder(), page.numberInHolder()));
    }
}
