package org.baoku.ocr.picture;

import java.awt.Rectangle;
import java.util.List;

/** Chinese is set on a grid, so it lines up both ways. It runs the way in which its characters are closer. */
final class Direction {
    private record Row(Rectangle box, double closeness) {}

    private Direction() {}

    /**
     * The columns that are not pieces of lines across.
     *
     * @param rows the columns of the transposed page
     */
    static List<Column> down(List<Column> columns, Mask ink, List<Column> rows, Mask transposedInk) {
        List<Row> rivals = rows.stream()
                .map(row -> new Row(transposed(row), closeness(row, transposedInk)))
                .toList();
        List<Column> closer = columns.stream()
                .filter(column -> {
                    double closeness = closeness(column, ink);
                    return !liesIn(
                            column,
                            ink,
                            rivals.stream()
                                    .filter(row -> row.closeness > closeness)
                                    .map(Row::box)
                                    .toList());
                })
                .toList();
        // A line with many commas wins or loses by chance, so a row counts only if the winners leave it unexplained.
        List<Rectangle> boxes = closer.stream().map(Column::box).toList();
        boolean fewWin = area(boxes) < 0.1 * area(rivals.stream().map(Row::box).toList());
        List<Rectangle> across = rivals.stream()
                .filter(row -> fewWin || covered(row.box, boxes) < 0.5 * row.closeness)
                .map(Row::box)
                .toList();
        return columns.stream().filter(column -> !liesIn(column, ink, across)).toList();
    }

    /** The box on the page of a column of the transposed page. */
    static Rectangle transposed(Column row) {
        Rectangle box = row.box();
        return new Rectangle(box.y, box.x, box.height, box.width);
    }

    /** The share of its length that has ink. A gap is counted after its last character too, or short lines would win. */
    private static double closeness(Column line, Mask ink) {
        return ink.shareOfRows(line.box()) * line.height() / (line.height() + 0.4 * line.width());
    }

    private static double area(List<Rectangle> boxes) {
        return boxes.stream().mapToDouble(box -> box.getWidth() * box.height).sum();
    }

    private static boolean liesIn(Column column, Mask ink, List<Rectangle> rows) {
        return covered(column.box(), rows) > 0.5 * closeness(column, ink);
    }

    /** The share of a box that lies in others. */
    static double covered(Rectangle box, List<Rectangle> by) {
        return by.stream()
                        .filter(box::intersects)
                        .map(box::intersection)
                        .mapToDouble(both -> both.getWidth() * both.height)
                        .sum()
                / (box.getWidth() * box.height);
    }
}
