package org.baoku.web.data;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.files.FileStore;
import org.baoku.rdf.Iris;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.PublicPage;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Routes;

/**
 * Open scans and photos: the original, or with {@code ?size=thumb} or {@code ?size=web} a smaller JPEG of its first
 * page, or of the one that {@code &page=} numbers.
 */
public record FileRoutes(Archive archive) {
    public void addTo(Routes routes) {
        var files = new OpenFiles(archive);
        routes.get("/files/<file>", ctx -> send(ctx, files));
    }

    private void send(Context ctx, OpenFiles files) throws IOException {
        List<String> segments = Routes.segments(ctx);
        var key = Routes.key(segments.subList(1, segments.size() - 1));
        PublicFile file = files.require(key, segments.getLast());
        String size = ctx.queryParam("size");
        // Rights can close at any time, so a cache must ask again before each use.
        ctx.header("Cache-Control", "no-cache");
        if (size == null) {
            sendOriginal(ctx, file);
        } else {
            sendCopy(ctx, file, size, OpenFiles.page(file, ctx.queryParam("page")));
        }
    }

    private void sendOriginal(Context ctx, PublicFile file) throws IOException {
        if (!file.originalOpen()) {
            throw HttpError.of(404, "http.originalClosed");
        }
        String name = Iris.segment(file.name().replaceFirst(".*[/\\\\]", ""));
        ctx.header("Content-Disposition", "inline; filename*=UTF-8''" + name);
        new FileResponse(archive.files().original(file.sha256()), file.mediaType(), file.sha256()).send(ctx);
    }

    private void sendCopy(Context ctx, PublicFile file, String size, PublicPage page) throws IOException {
        FileStore store = archive.files();
        var path = switch (size) {
            case "thumb" -> store.thumbnail(file.sha256(), page.number());
            case "web" -> store.webCopy(file.sha256(), page.number());
            default -> throw HttpError.of(400, "http.badSize");
        };
        // A copy can be made again, and then need not have the same bytes.
        String version = file.sha256() + "-" + size + "-" + page.number() + "-" + Files.size(path);
        new FileResponse(path, "image/jpeg", version).send(ctx);
    }
}
