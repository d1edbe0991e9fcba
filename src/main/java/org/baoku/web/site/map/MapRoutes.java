package org.baoku.web.site.map;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.baoku.format.Xml;
import org.baoku.model.Area;
import org.baoku.model.Internal;
import org.baoku.model.Position;
import org.baoku.search.Filter;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.baoku.web.site.page.DegreeWords;
import org.baoku.web.site.page.Json;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.search.AreaCondition;
import org.baoku.web.site.search.SearchForm;
import org.baoku.web.site.search.Sort;

/** The map's page, and what its script asks for: the clusters in view, and tiles of the land. */
@Internal
public record MapRoutes(Services services) {
    /** No screen shows more pixels. A larger area is clustered at a lower zoom, which bounds the answer. */
    private static final int WIDEST = 4096;

    private static final int USUAL_WIDTH = 1024;

    public void addTo(Routes routes) {
        routes.get(MapView.PATH, ctx -> MapView.show(Page.of(services, ctx)));
        routes.get("/api/map", ctx -> clusters(Page.of(services, ctx)));
        routes.get("/map/land/{zoom}/{x}/{y}", MapRoutes::land);
    }

    /** GeoJSON (RFC 7946), with the zoom and the graticule as foreign members. */
    private static void clusters(Page page) {
        var form = SearchForm.read(page, Sort.RELEVANCE, 1);
        form.ignored().stream()
                .filter(name -> !name.equals("bbox") && !name.equals("zoom"))
                .findFirst()
                .ifPresent(name -> {
                    throw page.refuse(400, "http.noParameter", name);
                });
        Optional<Area> box = page.parameters().first("bbox").map(text -> AreaCondition.read(page, text));
        List<Position> positions =
                page.index().positions(form.request().where(new Filter.Within(box.orElse(Area.WORLD))));
        Area area = box.or(() -> Area.around(positions)).orElse(Area.WORLD);
        int zoom = page.parameters()
                .first("zoom")
                .map(text -> Viewport.zoomToFit(area, WIDEST, zoom(page, text)))
                .orElseGet(() -> Viewport.zoomToFit(area, USUAL_WIDTH, Viewport.DEEPEST));

        ObjectNode json = Json.object()
                .put("type", "FeatureCollection")
                .put("total", positions.size())
                .put("zoom", zoom);
        ArrayNode features = json.putArray("features");
        Cluster.of(positions, zoom).forEach(cluster -> write(page, cluster, features.addObject()));
        var graticule = Graticule.of(area, zoom);
        write(graticule.longitudes(), line -> DegreeWords.longitude(page, line), json.putArray("meridians"));
        write(graticule.latitudes(), line -> DegreeWords.latitude(page, line), json.putArray("parallels"));
        page.ctx().header("Cache-Control", "no-cache");
        Json.send(page.ctx(), "application/geo+json", json);
    }

    private static void write(Page page, Cluster cluster, ObjectNode json) {
        Area area = cluster.area();
        ArrayNode box = json.put("type", "Feature").putArray("bbox");
        IntStream.of(area.west(), area.south(), area.east(), area.north())
                .forEach(edge -> box.add(Position.degrees(edge)));
        json.putObject("geometry")
                .put("type", "Point")
                .putArray("coordinates")
                .add(Position.degrees(cluster.marker().longitude()))
                .add(Position.degrees(cluster.marker().latitude()));
        json.putObject("properties")
                .put("count", cluster.records())
                .put("label", page.records(cluster.records()))
                .put("area", area.text());
    }

    private static void write(List<Integer> lines, IntFunction<String> label, ArrayNode json) {
        lines.forEach(
                line -> json.addObject().put("degrees", Position.degrees(line)).put("label", label.apply(line)));
    }

    private static int zoom(Page page, String text) {
        if (!text.matches("\\d\\d?") || Integer.parseInt(text) > Viewport.DEEPEST) {
            throw page.refuse(400, "map.badZoom", Viewport.DEEPEST);
        }
        return Integer.parseInt(text);
    }

    /** The land is translucent, so that one tile serves by day and by night. */
    private static void land(Context ctx) {
        int zoom = number(ctx, "zoom", Land.DEEPEST + 1);
        var tile = Viewport.tile(zoom, number(ctx, "x", 1 << zoom), number(ctx, "y", 1 << zoom));
        ctx.header("Cache-Control", "max-age=604800");
        Responses.send(ctx, "image/svg+xml", out -> {
            try (var xml = new Xml(out)) {
                xml.open("svg")
                        .attribute("xmlns", "http://www.w3.org/2000/svg")
                        .attribute("viewBox", "0 0 " + Viewport.TILE + " " + Viewport.TILE);
                xml.open("path")
                        .attribute("d", Land.path(tile))
                        .attribute("fill", "#b9ab8c")
                        .attribute("fill-opacity", "0.3")
                        .attribute("fill-rule", "evenodd")
                        .attribute("stroke", "#938872")
                        .attribute("stroke-linejoin", "round")
                        .end();
                xml.end();
            }
        });
    }

    private static int number(Context ctx, String name, int limit) {
        String text = ctx.pathParam(name);
        if (!text.matches("\\d{1,4}") || Integer.parseInt(text) >= limit) {
            throw HttpError.of(404, "map.noTile");
        }
        return Integer.parseInt(text);
    }
}
