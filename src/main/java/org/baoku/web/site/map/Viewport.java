package org.baoku.web.site.map;

import org.baoku.model.Area;
import org.baoku.model.Position;

/** A window on the Web Mercator world, in the pixels of a zoom level. At zoom 0 the world is one tile. */
record Viewport(int zoom, double left, double top, double width, double height) {
    static final int TILE = 256;
    static final int DEEPEST = 19;

    /** Where the projection's square ends. What lies nearer a pole is drawn at its edge. */
    private static final double LAST_LATITUDE = 85.051129;

    private static final double EQUATOR_METRES = 40_075_016.686;

    static Viewport tile(int zoom, int x, int y) {
        return new Viewport(zoom, (double) x * TILE, (double) y * TILE, TILE, TILE);
    }

    /** A square with an area in its middle. */
    static Viewport around(Area area, int zoom, int side) {
        var world = tile(zoom, 0, 0);
        return new Viewport(
                zoom,
                (world.x(area.west()) + world.x(area.east()) - side) / 2,
                (world.y(area.south()) + world.y(area.north()) - side) / 2,
                side,
                side);
    }

    /** The deepest zoom, up to a limit, at which an area fits in a square of so many pixels. */
    static int zoomToFit(Area area, int side, int deepest) {
        var world = tile(0, 0, 0);
        double size =
                Math.max(world.x(area.east()) - world.x(area.west()), world.y(area.south()) - world.y(area.north()));
        return (int) Math.clamp(Math.floor(Math.log(side / size) / Math.log(2)), 0, deepest);
    }

    /** From the window's left edge, of a longitude in millionths of a degree. */
    double x(double longitude) {
        return (longitude / Position.DEGREE + 180) / 360 * world() - left;
    }

    double y(double latitude) {
        double sine = Math.sin(Math.toRadians(Math.clamp(latitude / Position.DEGREE, -LAST_LATITUDE, LAST_LATITUDE)));
        return (0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI)) * world() - top;
    }

    /** What is at a pixel, or at the nearest one that is on the world. */
    Position at(double x, double y) {
        double across = Math.clamp((x + left) / world(), 0, 1);
        double down = Math.clamp((y + top) / world(), 0, 1);
        double latitude = Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * down))));
        return new Position(
                (int) Math.round(latitude * Position.DEGREE), (int) Math.round((across * 360 - 180) * Position.DEGREE));
    }

    Area area() {
        return Area.of(at(0, 0)).including(at(width, height));
    }

    /** In the window's middle. */
    double metresToAPixel() {
        double latitude = (double) at(width / 2, height / 2).latitude() / Position.DEGREE;
        return EQUATOR_METRES * Math.cos(Math.toRadians(latitude)) / world();
    }

    double world() {
        return Math.scalb((double) TILE, zoom);
    }
}
