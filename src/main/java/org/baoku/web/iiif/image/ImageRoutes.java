package org.baoku.web.iiif.image;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.files.pixels.PixelSize;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.files.tiles.Busy;
import org.baoku.files.tiles.Grid;
import org.baoku.files.tiles.TileSource;
import org.baoku.files.tiles.Tiles;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.PublicPage;
import org.baoku.web.data.OpenFiles;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;

/** The IIIF Image API 3.0 at level 2, for each page of each open file, at {@code /iiif/C/ID/image/NAME/PAGE}. */
@Internal
public final class ImageRoutes {
    private static final String BASE = "/iiif/{collection}/{id}/image/{name}/{page}";
    private static final String PROFILE = "<http://iiif.io/api/image/3/level2.json>;rel=\"profile\"";

    private final Archive archive;
    private final Tiles tiles;
    private final OpenFiles files;
    private final Renderer renderer = new Renderer();

    private record Service(String id, TileSource source) {}

    public ImageRoutes(Archive archive, Tiles tiles) {
        this.archive = archive;
        this.tiles = tiles;
        this.files = new OpenFiles(archive);
    }

    /** Before any route that takes all of {@code /iiif/}. */
    public void addTo(Routes routes) {
        routes.get(BASE, ctx -> ctx.status(303).header("Location", find(ctx).id + "/info.json"));
        routes.get(BASE + "/info.json", this::sendInfo);
        routes.get(BASE + "/<request>", this::sendImage);
    }

    private void sendInfo(Context ctx) throws IOException {
        Service service = find(ctx);
        tiles.expect(service.source);
        ctx.header("Link", PROFILE);
        new ImageInfo(service.id, new Grid(service.source.size())).send(ctx);
    }

    private void sendImage(Context ctx) throws IOException {
        Service service = find(ctx);
        List<String> segments = Routes.segments(ctx);
        if (segments.size() != 10) {
            throw HttpError.of(400, "image.badRequest");
        }
        var request = ImageRequest.parse(segments.subList(6, 10), service.source.size());
        String canonical = request.canonical(service.source.size());
        try {
            send(ctx, service.source, request, tiles.version(service.source) + "-" + canonical.replace(',', '_'));
        } catch (Busy e) {
            ctx.header("Retry-After", "5");
            throw HttpError.of(503, "image.busy");
        } catch (UnreadablePage e) {
            throw HttpError.of(500, "image.unreadable");
        }
        ctx.header("Link", "<" + service.id + "/" + canonical + ">;rel=\"canonical\", " + PROFILE);
    }

    private void send(Context ctx, TileSource source, ImageRequest request, String version) throws IOException {
        if (Responses.isNotModifiedExactly(ctx, version)) {
            return;
        }
        Optional<byte[]> tile =
                request.isPlainJpeg() ? tiles.tile(source, request.area(), request.size()) : Optional.empty();
        if (tile.isPresent()) {
            ctx.header("Content-Length", String.valueOf(tile.get().length)).result(tile.get());
        } else {
            FileChannel answer = renderer.render(request, tiles.drawing(source, request.area(), request.size()));
            ctx.header("Content-Length", String.valueOf(answer.size())).result(Channels.newInputStream(answer));
        }
        ctx.contentType(request.format().mediaType()).disableCompression();
    }

    private Service find(Context ctx) {
        // Rights can close at any time, so a cache must ask again before each use.
        ctx.header("Cache-Control", "no-cache");
        List<String> segments = Routes.segments(ctx);
        RecordKey key = Routes.key(segments.subList(1, 3));
        PublicFile file = files.require(key, segments.get(4));
        if (!segments.get(5).matches("[1-9][0-9]{0,8}")) {
            throw HttpError.of(404, "http.noSuchPage", segments.get(5));
        }
        PublicPage page = OpenFiles.page(file, segments.get(5));
        String id = archive.iris().image(key, file.name(), page.number());
        var size = new PixelSize(page.width(), page.height());
        return new Service(id, new TileSource(file.sha256(), page.number(), size, file.originalOpen()));
    }
}
