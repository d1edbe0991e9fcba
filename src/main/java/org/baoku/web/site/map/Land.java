package org.baoku.web.site.map;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.Position;
import org.baoku.web.site.page.Assets;

/** The world's land at 1:50,000,000, from Natural Earth's TopoJSON in the jar. It is read when it is first drawn. */
final class Land {
    /** Its coasts can be some kilometres out, so any closer they would put a harbour's records in the sea. */
    static final int DEEPEST = 9;

    private static final int MARGIN = 2;
    private static final Viewport WORLD = Viewport.tile(0, 0, 0);
    private static final List<Ring> RINGS = read();

    /** In the pixels of zoom 0. */
    private record Ring(List<Point2D> points, Rectangle2D bounds) {}

    private Land() {}

    /** As SVG's path data, to be filled by the even-odd rule. */
    static String path(Viewport view) {
        var path = new StringBuilder();
        double scale = view.world() / WORLD.world();
        var window = new Rectangle2D.Double(
                (view.left() - MARGIN) / scale,
                (view.top() - MARGIN) / scale,
                (view.width() + 2 * MARGIN) / scale,
                (view.height() + 2 * MARGIN) / scale);
        for (Ring ring : view.zoom() > DEEPEST ? List.<Ring>of() : RINGS) {
            if (ring.bounds.intersects(window) && ring.bounds.getWidth() * scale >= 1) {
                path.append(shown(ring.points, window, 1 / scale).stream()
                        .map(point -> tenths(point.getX() * scale - view.left()) + " "
                                + tenths(point.getY() * scale - view.top()))
                        .collect(Collectors.joining(" ", "M", "z")));
            }
        }
        return path.toString();
    }

    /** Less the points that change nothing in the window: those within a pixel of the last, and those beyond an edge. */
    private static List<Point2D> shown(List<Point2D> points, Rectangle2D window, double pixel) {
        var shown = new ArrayList<>(List.of(points.getFirst()));
        for (int i = 1; i < points.size() - 1; i++) {
            Point2D point = points.get(i);
            int beyond = window.outcode(shown.getLast()) & window.outcode(point) & window.outcode(points.get(i + 1));
            if (beyond == 0 && point.distance(shown.getLast()) >= pixel) {
                shown.add(point);
            }
        }
        return shown;
    }

    private static double tenths(double pixels) {
        return Math.round(pixels * 10) / 10.0;
    }

    private static List<Ring> read() {
        try {
            JsonNode topology = new ObjectMapper().readTree(Assets.resource("map/land-50m.json"));
            var rings = new ArrayList<Ring>();
            for (JsonNode polygon : topology.at("/objects/land/geometries/0/arcs")) {
                for (JsonNode arcs : polygon) {
                    var points = new ArrayList<Point2D>();
                    arcs.forEach(arc -> points.addAll(arc(topology, arc.asInt())));
                    rings.addAll(flattened(points));
                }
            }
            return List.copyOf(rings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An arc is a list of steps on a grid, and the complement of its number stands for it backwards. */
    private static List<Point2D> arc(JsonNode topology, int number) {
        JsonNode scale = topology.at("/transform/scale");
        JsonNode origin = topology.at("/transform/translate");
        double longitude = origin.get(0).asDouble();
        double latitude = origin.get(1).asDouble();
        var points = new ArrayList<Point2D>();
        for (JsonNode step : topology.get("arcs").get(number < 0 ? ~number : number)) {
            longitude += step.get(0).asInt() * scale.get(0).asDouble();
            latitude += step.get(1).asInt() * scale.get(1).asDouble();
            points.add(new Point2D.Double(WORLD.x(longitude * Position.DEGREE), WORLD.y(latitude * Position.DEGREE)));
        }
        return number < 0 ? points.reversed() : points;
    }

    /** A ring that crosses the 180th meridian is drawn on both sides, and one that goes round the pole is closed there. */
    private static List<Ring> flattened(List<Point2D> ring) {
        double side = WORLD.world();
        var points = new ArrayList<>(List.of(ring.getFirst()));
        for (Point2D point : ring.subList(1, ring.size())) {
            double turns = Math.rint((points.getLast().getX() - point.getX()) / side);
            points.add(new Point2D.Double(point.getX() + turns * side, point.getY()));
        }
        if (points.getLast().distance(points.getFirst()) > side / 2) {
            points.add(new Point2D.Double(points.getLast().getX(), side));
            points.add(new Point2D.Double(points.getFirst().getX(), side));
            points.add(points.getFirst());
        }
        return Stream.of(-side, 0.0, side)
                .map(shift -> shifted(points, shift))
                .filter(copy -> copy.bounds.getMaxX() > 0.01 && copy.bounds.getMinX() < side - 0.01)
                .toList();
    }

    private static Ring shifted(List<Point2D> ring, double shift) {
        List<Point2D> points = ring.stream()
                .<Point2D>map(point -> new Point2D.Double(point.getX() + shift, point.getY()))
                .toList();
        var bounds = new Rectangle2D.Double(
                points.getFirst().getX(), points.getFirst().getY(), 0, 0);
        points.forEach(bounds::add);
        return new Ring(points, bounds);
    }
}
