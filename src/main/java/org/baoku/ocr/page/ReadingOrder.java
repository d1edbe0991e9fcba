package org.baoku.ocr.page;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Orders the lines of a page that has columns: from the right within a block, and a block after those above it. */
final class ReadingOrder {
    /** The widest gap between two lines of a block, in lines. */
    private static final double WIDEST_GAP = 2.5;

    private record Block(List<Reading> lines, Rectangle box) {
        Block(Reading line) {
            this(new ArrayList<>(List.of(line)), new Rectangle(line.box()));
        }

        Rectangle last() {
            return lines.getLast().box();
        }

        boolean isAbove(Block other) {
            int shared = Math.min(box.x + box.width, other.box.x + other.box.width) - Math.max(box.x, other.box.x);
            return shared > 0 && box.getMaxY() < other.box.getCenterY() && box.getCenterY() < other.box.y;
        }
    }

    private ReadingOrder() {}

    /** The lines across are taken to be in order among themselves. */
    static List<Reading> of(List<Reading> lines) {
        List<Reading> down = lines.stream().filter(line -> !isAcross(line)).toList();
        List<Reading> across = lines.stream().filter(ReadingOrder::isAcross).toList();
        var blocks = new ArrayList<>(tiers(down));
        blocks.addAll(paragraphs(across));
        blocks.sort(
                letters(down) >= letters(across)
                        ? Comparator.comparingDouble(block -> -block.box.getMaxX())
                        : Comparator.comparingInt(block -> block.box.x));
        var ordered = new ArrayList<Reading>();
        while (!blocks.isEmpty()) {
            Block next = blocks.stream()
                    .filter(block -> blocks.stream().noneMatch(other -> other.isAbove(block)))
                    .findFirst()
                    .orElseThrow();
            blocks.remove(next);
            ordered.addAll(next.lines);
        }
        return ordered;
    }

    private static boolean isAcross(Reading line) {
        return line.box().width > 1.5 * line.box().height;
    }

    private static long letters(List<Reading> lines) {
        return lines.stream().mapToLong(Reading::letters).sum();
    }

    /** Each column goes on from the topmost block that ends just to its right. */
    private static List<Block> tiers(List<Reading> columns) {
        var blocks = new ArrayList<Block>();
        columns.stream()
                .sorted(Comparator.comparingDouble(column -> -column.box().getCenterX()))
                .forEachOrdered(column -> blocks.stream()
                        .filter(block -> follows(column.box(), block.last())
                                && columns.stream().noneMatch(rival -> outranks(rival.box(), column.box(), block)))
                        .min(Comparator.comparingDouble(block -> block.last().x + block.last().y / 4.0))
                        .ifPresentOrElse(block -> add(block, column), () -> blocks.add(new Block(column))));
        return blocks;
    }

    /** After a tall column comes the upper of the short ones beside it. */
    private static boolean outranks(Rectangle rival, Rectangle column, Block block) {
        return rival.getMaxY() < column.getCenterY()
                && rival.getMaxX() > column.x
                && rival.getCenterX() < column.getCenterX()
                && follows(rival, block.last());
    }

    private static boolean follows(Rectangle column, Rectangle before) {
        double shared = Math.min(column.getMaxY(), before.getMaxY()) - Math.max(column.y, before.y);
        return column.getCenterX() < before.x
                && before.x - column.getMaxX() < WIDEST_GAP * Math.min(column.width, before.width)
                && shared > 0.5 * Math.min(column.height, before.height);
    }

    private static List<Block> paragraphs(List<Reading> rows) {
        var blocks = new ArrayList<Block>();
        for (Reading row : rows) {
            if (!blocks.isEmpty() && isJustBelow(row.box(), blocks.getLast().last())) {
                add(blocks.getLast(), row);
            } else {
                blocks.add(new Block(row));
            }
        }
        return blocks;
    }

    private static boolean isJustBelow(Rectangle row, Rectangle before) {
        return row.y > before.y
                && row.y - before.getMaxY() < WIDEST_GAP * row.height
                && row.x < before.getMaxX()
                && before.x < row.getMaxX();
    }

    private static void add(Block block, Reading line) {
        block.lines.add(line);
        block.box.add(line.box());
    }
}
