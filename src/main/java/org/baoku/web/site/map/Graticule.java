package org.baoku.web.site.map;

import java.util.List;
import java.util.stream.IntStream;
import org.baoku.model.Area;
import org.baoku.model.Position;

/** The meridians and parallels that cross an area, in millionths of a degree. */
record Graticule(List<Integer> longitudes, List<Integer> latitudes) {
    private static final int LEAST_PIXELS = 110;

    static Graticule of(Area area, int zoom) {
        double least = 360.0
                * Position.DEGREE
                * LEAST_PIXELS
                / Viewport.tile(zoom, 0, 0).world();
        int step = least > 20 * Position.DEGREE
                ? (least > 30 * Position.DEGREE ? 60 : 30) * Position.DEGREE
                : (int) roundUp(least);
        return new Graticule(lines(area.west(), area.east(), step), lines(area.south(), area.north(), step));
    }

    /** The least of 1, 2 and 5 times a power of ten that is no less. */
    static long roundUp(double least) {
        long round = 1;
        for (int i = 0; round < least; i++) {
            round = i % 3 == 1 ? round * 5 / 2 : round * 2;
        }
        return round;
    }

    private static List<Integer> lines(int from, int to, int step) {
        return IntStream.rangeClosed(Math.ceilDiv(from, step), Math.floorDiv(to, step))
                .mapToObj(i -> i * step)
                .toList();
    }
}
