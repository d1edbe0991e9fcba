package org.baoku.ocr.picture;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the lines that run down a page, however its tiers and headlines interlock: ink is smeared downwards until the
 * characters of a line are one blob. All lengths are in characters.
 */
final class ColumnFinder {
    /** Wide enough for the gap that a comma leaves. */
    private static final double SMEAR = 1.1;

    /** Wide enough for a blank character. */
    private static final double WIDEST_GAP = 2.2;

    /** A shorter blob may as well be a piece of a line across. */
    private static final double SURE_LENGTH = 2.6;

    private static final double HEADLINE_SIZE = 2.5;

    private ColumnFinder() {}

    /** Looks for the body text first, and then for headlines in the ink that is left. */
    static List<Column> find(Mask ink, double size) {
        var columns = new ArrayList<>(ofSize(Print.of(ink, size), size));
        Mask rest = ink.or(ink);
        columns.forEach(column -> rest.remove(Sheet.withEdge(column.box())));
        ofSize(Print.of(rest, HEADLINE_SIZE * size), HEADLINE_SIZE * size).stream()
                .filter(headline -> columns.stream().allMatch(column -> covered(column.box(), headline.box()) < 0.5))
                .toList()
                .forEach(columns::add);
        return columns;
    }

    private static List<Column> ofSize(Print print, double size) {
        Print turned = print.transposed();
        List<Rectangle> rows = lines(turned, size).stream()
                .filter(ColumnFinder::isLong)
                .map(Column::box)
                .toList();
        List<Column> found = lines(print, size).stream()
                .filter(column -> !runsAcross(column.box(), print, rows, turned))
                .toList();
        List<Column> sure = found.stream().filter(ColumnFinder::isLong).toList();
        return found.stream()
                .filter(column -> isLong(column) || sure.stream().anyMatch(other -> areNeighbours(column, other)))
                .toList();
    }

    /** Chinese is set on a grid, so it lines up both ways. It runs the way in which its characters are closer. */
    private static boolean runsAcross(Rectangle column, Print print, List<Rectangle> rows, Print turned) {
        var flipped = new Rectangle(column.y, column.x, column.height, column.width);
        double closeness = print.characters().shareOfRows(column);
        double inCloserRows = rows.stream()
                .filter(row -> row.intersects(flipped) && turned.characters().shareOfRows(row) > closeness)
                .mapToDouble(row -> covered(flipped, row))
                .sum();
        return inCloserRows > 0.5 * closeness;
    }

    private static List<Column> lines(Print print, double size) {
        Mask barriers = print.rules().or(gapsBetweenTiers(print.characters(), size));
        // Dropping what is short parts two lines that touch at a stroke.
        Mask smeared =
                print.characters().bridgedDown(SMEAR * size).without(barriers).longDown(0.6 * size);
        var pieces = new ArrayList<Blob>();
        Blob.forEach(smeared, blob -> {
            if (blob.box().width >= 0.55 * size && blob.box().width <= 6 * size && blob.fill() > 0.25) {
                pieces.add(blob);
            }
        });
        return joined(pieces, barriers).stream().map(Column::of).toList();
    }

    /** White bands that cut through several lines at the same height. */
    private static Mask gapsBetweenTiers(Mask characters, double size) {
        return characters
                .or(cellsOfMarks(characters, size))
                .not()
                .longAcross(4 * size)
                .longDown(0.3 * size)
                .and(characters.bridgedDown((WIDEST_GAP + 0.5) * size))
                .bridgedAcross(2.5 * size)
                .longAcross(2.2 * size)
                .without(characters);
    }

    /** The white above and below a comma or a 一 belongs to its line, even where several stand side by side. */
    private static Mask cellsOfMarks(Mask characters, double size) {
        var cells = new Mask(characters.width, characters.height);
        Blob.forEach(characters.bridgedDown(0.2 * size).bridgedAcross(0.15 * size), blob -> {
            Rectangle mark = blob.box();
            if (mark.height < 0.55 * size && mark.width < 1.5 * size && mark.width > 0.12 * size) {
                int bottom = Math.min(cells.height, (int) (mark.getMaxY() + 0.8 * size));
                for (int y = Math.max(0, (int) (mark.y - 0.6 * size)); y < bottom; y++) {
                    cells.add(y, mark.x, mark.x + mark.width);
                }
            }
        });
        return cells;
    }

    /** Joins the pieces of a line that has a blank in it. */
    private static List<Blob> joined(List<Blob> pieces, Mask barriers) {
        pieces.sort(Comparator.comparingInt(piece -> piece.box().y));
        var lines = new ArrayList<Blob>();
        var shapes = new ArrayList<Column>();
        for (Blob piece : pieces) {
            Column shape = Column.of(piece);
            int index = shapes.size() - 1;
            while (index >= 0 && !goesOn(shapes.get(index), shape, barriers)) {
                index--;
            }
            if (index < 0) {
                lines.add(piece);
                shapes.add(shape);
            } else {
                lines.set(index, Blob.merged(lines.get(index), piece));
                shapes.set(index, Column.of(lines.get(index)));
            }
        }
        return lines;
    }

    private static boolean goesOn(Column upper, Column lower, Mask barriers) {
        int end = upper.top() + upper.height();
        int gap = lower.top() - end;
        double tolerance = 0.2 * upper.width();
        return gap > -upper.width()
                && gap < WIDEST_GAP * upper.width()
                && Math.abs(upper.leftAt(lower.top()) - lower.left()) < tolerance
                && Math.abs(upper.width() - lower.width()) < tolerance
                && barriers.shareOfRows(new Rectangle((int) lower.left(), end, (int) lower.width(), gap)) == 0;
    }

    private static boolean isLong(Column column) {
        return column.height() >= SURE_LENGTH * column.width();
    }

    /** As the short last line of a paragraph is to the one before it. */
    private static boolean areNeighbours(Column brief, Column other) {
        return brief.height() > 0.8 * brief.width()
                && brief.width() < 1.3 * other.width()
                && Math.abs(other.left() - brief.left()) < 2.6 * other.width()
                && Math.abs(other.top() - brief.top()) < 0.6 * other.width();
    }

    /** The share of a box that lies in another. */
    private static double covered(Rectangle box, Rectangle by) {
        Rectangle both = box.intersection(by);
        return both.isEmpty() ? 0 : (double) both.width * both.height / box.width / box.height;
    }
}
