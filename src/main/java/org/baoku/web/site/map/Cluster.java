package org.baoku.web.site.map;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.baoku.model.Area;
import org.baoku.model.Position;

/**
 * The records in one square of a grid over the map.
 *
 * @param area the least that holds them, which holds no other cluster's
 * @param marker their middle, moved if need be so that their marker covers no neighbour's
 */
record Cluster(int records, Area area, Position marker) {
    /** In pixels. */
    private static final int CELL = 64;

    private static final int MARKER_RADIUS = 21;

    private record Cell(int column, int row) {
        Cell beside(int across, int down) {
            return new Cell(column + across, row + down);
        }
    }

    private static final class Sum {
        int records;
        double x;
        double y;
        Area area;

        Sum(Position first) {
            area = Area.of(first);
        }
    }

    /** From the north-west, row by row. */
    static List<Cluster> of(List<Position> positions, int zoom) {
        var world = Viewport.tile(zoom, 0, 0);
        var cells = new HashMap<Cell, Sum>();
        for (Position position : positions) {
            double x = world.x(position.longitude());
            double y = world.y(position.latitude());
            Sum sum = cells.computeIfAbsent(new Cell((int) x / CELL, (int) y / CELL), cell -> new Sum(position));
            sum.records++;
            sum.x += x;
            sum.y += y;
            sum.area = sum.area.including(position);
        }
        return cells.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column)))
                .map(each -> new Cluster(
                        each.getValue().records,
                        each.getValue().area,
                        marker(world, each.getKey(), each.getValue(), cells.keySet())))
                .toList();
    }

    /** A marker for one spot is never moved. */
    private static Position marker(Viewport world, Cell cell, Sum sum, Set<Cell> taken) {
        if (sum.area.isSpot()) {
            return new Position(sum.area.south(), sum.area.west());
        }
        return world.at(
                within(
                        sum.x / sum.records,
                        cell.column,
                        side -> IntStream.of(-1, 0, 1).anyMatch(i -> taken.contains(cell.beside(side, i)))),
                within(
                        sum.y / sum.records,
                        cell.row,
                        side -> IntStream.of(-1, 0, 1).anyMatch(i -> taken.contains(cell.beside(i, side)))));
    }

    private static double within(double pixel, int cell, IntPredicate hasNeighbour) {
        return Math.clamp(
                pixel,
                (double) cell * CELL + (hasNeighbour.test(-1) ? MARKER_RADIUS : 0),
                (cell + 1.0) * CELL - (hasNeighbour.test(1) ? MARKER_RADIUS : 0));
    }
}
