package org.baoku.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A box on the globe with its edges, in the units of {@link Position}. It does not cross the 180th meridian. */
@Internal
public record Area(int west, int south, int east, int north) {
    public static final Area WORLD =
            new Area(-180 * Position.DEGREE, -90 * Position.DEGREE, 180 * Position.DEGREE, 90 * Position.DEGREE);

    public static Area of(Position spot) {
        return new Area(spot.longitude(), spot.latitude(), spot.longitude(), spot.latitude());
    }

    /** The least that holds them all. Empty if there are none. */
    public static Optional<Area> around(List<Position> spots) {
        if (spots.isEmpty()) {
            return Optional.empty();
        }
        Area area = of(spots.getFirst());
        for (Position spot : spots) {
            area = area.including(spot);
        }
        return Optional.of(area);
    }

    /** Reads what {@link #text} writes. */
    public static Optional<Area> parse(String text) {
        String[] edges = text.split(",", -1);
        List<Integer> read = IntStream.range(0, edges.length)
                .boxed()
                .flatMap(i -> Position.millionths(edges[i], i % 2 == 0 ? 180 : 90).stream())
                .toList();
        return edges.length == 4 && read.size() == 4
                ? Optional.of(new Area(read.get(0), read.get(1), read.get(2), read.get(3)))
                        .filter(area -> area.west <= area.east && area.south <= area.north)
                : Optional.empty();
    }

    public Area including(Position spot) {
        return new Area(
                Math.min(west, spot.longitude()),
                Math.min(south, spot.latitude()),
                Math.max(east, spot.longitude()),
                Math.max(north, spot.latitude()));
    }

    public boolean isSpot() {
        return west == east && south == north;
    }

    /** West, south, east and north in degrees, as in GeoJSON: {@code 120.1,22.9,120.3,23.1}. */
    public String text() {
        return Stream.of(west, south, east, north)
                .map(edge -> Position.degrees(edge).toString())
                .collect(Collectors.joining(","));
    }
}
