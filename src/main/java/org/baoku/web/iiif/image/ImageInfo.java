package org.baoku.web.iiif.image;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.baoku.files.pixels.PixelSize;
import org.baoku.files.tiles.Grid;
import org.baoku.web.http.Accept;
import org.baoku.web.http.Responses;

/** A page's {@code info.json} (§5). */
record ImageInfo(String id, Grid grid) {
    private static final String CONTEXT = "http://iiif.io/api/image/3/context.json";
    private static final String JSON = "application/json";
    private static final String JSON_LD = "application/ld+json";

    void send(Context ctx) {
        Responses.vary(ctx, "Accept");
        boolean plain =
                new Accept(ctx.header("Accept")).best(List.of(JSON_LD, JSON)).equals(Optional.of(JSON));
        byte[] body = toJson().toString().getBytes(StandardCharsets.UTF_8);
        if (!Responses.isNotModified(ctx, Integer.toHexString(Arrays.hashCode(body)) + (plain ? "" : "-ld"))) {
            ctx.contentType(plain ? JSON : JSON_LD + ";profile=\"" + CONTEXT + "\"")
                    .result(body);
        }
    }

    private ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("@context", CONTEXT)
                .put("id", id)
                .put("type", "ImageService3")
                .put("protocol", "http://iiif.io/api/image")
                .put("profile", "level2")
                .put("width", grid.size().width())
                .put("height", grid.size().height())
                .put("maxWidth", SizeParameter.MAX_SIDE)
                .put("maxHeight", SizeParameter.MAX_SIDE)
                .put("maxArea", SizeParameter.MAX_AREA);
        var sizes = json.putArray("sizes");
        var factors = json.putArray("tiles")
                .addObject()
                .put("width", Grid.TILE)
                .put("height", Grid.TILE)
                .putArray("scaleFactors");
        for (int level = 0; level < grid.levels(); level++) {
            factors.add(1 << level);
            PixelSize size = grid.sizeAt(level);
            if (SizeParameter.allows(size)) {
                sizes.insertObject(0).put("width", size.width()).put("height", size.height());
            }
        }
        json.putArray("extraQualities").add("color").add("gray").add("bitonal");
        json.putArray("extraFeatures")
                .add("canonicalLinkHeader")
                .add("mirroring")
                .add("profileLinkHeader");
        return json;
    }
}
