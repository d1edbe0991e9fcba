package org.baoku.web.data;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.rdf.Iris;
import org.baoku.rdf.PublicFile;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Lookups;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;
import org.jspecify.annotations.Nullable;

/** Open scans and photos: the original, or with {@code ?size=thumb} or {@code ?size=web} a smaller JPEG. */
public record FileRoutes(Archive archive) {
    public void addTo(Routes routes) {
        routes.get("/files/<file>", this::file);
    }

    private void file(Context ctx) throws IOException {
        List<String> segments = Routes.segments(ctx);
        var key = Routes.key(segments.subList(1, segments.size() - 1));
        PublicFile file = PublicFile.of(Lookups.published(archive, key).graph()).stream()
                .filter(each -> each.name().equals(segments.getLast()))
                .findFirst()
                .orElseThrow(() -> HttpError.notFound("The record " + key + " has no such open file."));
        String size = ctx.queryParam("size");
        Path path = pathOf(file, size);
        // Rights can close at any time, so a cache must ask again before each use.
        ctx.header("Cache-Control", "no-cache");
        if (!Responses.isNotModified(ctx, file.sha256() + (size == null ? "" : "-" + size))) {
            if (size == null) {
                String name = Iris.segment(file.name().replaceFirst(".*[/\\\\]", ""));
                ctx.header("Content-Disposition", "inline; filename*=UTF-8''" + name);
            }
            ctx.contentType(size == null ? file.mediaType() : "image/jpeg")
                    .header("Content-Length", String.valueOf(Files.size(path)))
                    .disableCompression()
                    .result(Files.newInputStream(path));
        }
    }

    private Path pathOf(PublicFile file, @Nullable String size) {
        if (size == null) {
            return archive.files().original(file.sha256());
        }
        if (!file.hasPicture()) {
            throw HttpError.notFound("That file is no picture, so it has no smaller copy.");
        }
        return switch (size) {
            case "thumb" -> archive.files().thumbnail(file.sha256());
            case "web" -> archive.files().webCopy(file.sha256());
            default -> throw HttpError.badRequest("size is thumb or web.");
        };
    }
}
