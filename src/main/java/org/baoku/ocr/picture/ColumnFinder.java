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

    /** Wide enough for two marks in a row. */
    private static final double WIDEST_GAP = 2.8;

    /** A shorter blob may as well be a piece of a line across. */
    private static final double SURE_LENGTH = 4.2;

    private static final double SHORTEST_LINE = 2.6;

    private ColumnFinder() {}

    /** Looks for the body text first, and then for ever larger headlines in the ink that is left. */
    static List<Column> find(Mask ink, double size) {
        var columns = new ArrayList<Column>();
        Mask rest = ink.or(ink);
        for (int times : List.of(1, 2, 4)) {
            List<Column> found = ofSize(Print.of(rest, times * size), times * size).stream()
                    .filter(larger -> columns.stream()
                            .allMatch(column -> Direction.covered(column.box(), List.of(larger.box())) < 0.5))
                    .toList();
            found.forEach(column -> rest.remove(Sheet.withEdge(column.box())));
            columns.addAll(found);
        }
        return columns;
    }

    private static List<Column> ofSize(Print print, double size) {
        List<Column> found = lines(print, size);
        if (found.stream().noneMatch(ColumnFinder::isLong)) {
            return List.of();
        }
        Print turned = print.transposed();
        List<Column> rows =
                lines(turned, size).stream().filter(ColumnFinder::isLong).toList();
        List<Column> down = Direction.down(found, print.characters(), rows, turned.characters());
        List<Rectangle> across = rows.stream().map(Direction::transposed).toList();
        List<Column> sure = down.stream()
                .filter(column -> column.height() >= SURE_LENGTH * column.width()
                        || (isLong(column) && Direction.covered(column.box(), across) < 0.3))
                .toList();
        return down.stream()
                .filter(column ->
                        sure.contains(column) || sure.stream().anyMatch(other -> areNeighbours(column, other)))
                .toList();
    }

    private static List<Column> lines(Print print, double size) {
        Mask barriers = print.rules().or(gapsBetweenTiers(print.characters(), size));
        // Dropping what is short parts two lines that touch at a stroke.
        Mask smeared =
                print.characters().bridgedDown(SMEAR * size).without(barriers).longDown(0.6 * size);
        var pieces = new ArrayList<Blob>();
        Blob.forEach(smeared, blob -> {
            if (blob.box().width >= 0.5 * size && blob.box().width <= 3.5 * size && blob.fill() > 0.25) {
                pieces.add(blob);
            }
        });
        return joined(pieces, barriers).stream().map(Column::of).toList();
    }

    /** White bands that cut through several lines at the same height, each as far as it stays white. */
    private static Mask gapsBetweenTiers(Mask characters, double size) {
        Mask sure = characters
                .or(cellsOfMarks(characters, size))
                .not()
                .longAcross(4 * size)
                .longDown(0.45 * size)
                .and(characters.bridgedDown((WIDEST_GAP + 0.5) * size))
                .bridgedAcross(2.5 * size)
                .longAcross(4.5 * size);
        return characters.not().longDown(0.45 * size).runsTouching(sure);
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
        double width = Math.max(upper.width(), lower.width());
        double offset = upper.leftAt(lower.top()) - lower.left() + (upper.width() - lower.width()) / 2;
        // A piece of a character or two may be narrow without being in smaller type.
        double unlike = Math.min(upper.height(), lower.height()) < SHORTEST_LINE * width ? 0.45 : 0.2;
        return gap > -width
                && gap < WIDEST_GAP * width
                && Math.abs(offset) < 0.2 * width
                && Math.abs(upper.width() - lower.width()) < unlike * width
                && barriers.shareOfRows(new Rectangle((int) lower.left(), end, (int) lower.width(), gap)) == 0;
    }

    private static boolean isLong(Column column) {
        return column.height() >= SHORTEST_LINE * column.width();
    }

    /** As the short last line of a paragraph is to the one before it. */
    private static boolean areNeighbours(Column brief, Column other) {
        return brief.height() > 0.8 * brief.width()
                && brief.width() < 1.3 * other.width()
                && Math.abs(other.left() - brief.left()) < 2.6 * other.width()
                && Math.abs(other.top() - brief.top()) < 0.6 * other.width();
    }
}
