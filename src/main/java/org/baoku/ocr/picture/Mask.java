package org.baoku.ocr.picture;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;

/** A picture of one bit a pixel. Only {@link #add} and {@link #remove} change it. */
final class Mask {
    final int width;
    final int height;
    private final BitSet[] rows;

    /** Takes a row's stretch of set pixels, up to but without {@code to}. */
    interface Runs {
        void accept(int y, int from, int to);
    }

    Mask(int width, int height) {
        this.width = width;
        this.height = height;
        this.rows = new BitSet[height];
        Arrays.setAll(rows, y -> new BitSet(width));
    }

    static Mask of(Grey page, int inkFrom) {
        var ink = new Mask(page.width, page.height);
        for (int y = 0; y < page.height; y++) {
            for (int x = 0; x < page.width; x++) {
                if (page.at(x, y) >= inkFrom) {
                    ink.rows[y].set(x);
                }
            }
        }
        return ink;
    }

    void add(int y, int from, int to) {
        rows[y].set(from, to);
    }

    void remove(Rectangle area) {
        Rectangle part = area.intersection(new Rectangle(width, height));
        for (int y = part.y; y < part.y + part.height && part.width > 0; y++) {
            rows[y].clear(part.x, part.x + part.width);
        }
    }

    void forEachRun(Runs runs) {
        for (int y = 0; y < height; y++) {
            int from = rows[y].nextSetBit(0);
            while (from >= 0) {
                int to = rows[y].nextClearBit(from);
                runs.accept(y, from, to);
                from = rows[y].nextSetBit(to);
            }
        }
    }

    /** The share of an area's pixel rows that have anything set in it. */
    double shareOfRows(Rectangle area) {
        Rectangle part = area.intersection(new Rectangle(width, height));
        int touched = 0;
        for (int y = part.y; y < part.y + part.height; y++) {
            int first = rows[y].nextSetBit(part.x);
            touched += first >= 0 && first < part.x + part.width ? 1 : 0;
        }
        return (double) touched / Math.max(1, part.height);
    }

    Mask transposed() {
        var turned = new Mask(height, width);
        forEachRun((y, from, to) -> {
            for (int x = from; x < to; x++) {
                turned.rows[x].set(y);
            }
        });
        return turned;
    }

    Mask not() {
        return with(this, (row, same) -> row.flip(0, width));
    }

    Mask and(Mask other) {
        return with(other, BitSet::and);
    }

    Mask or(Mask other) {
        return with(other, BitSet::or);
    }

    Mask without(Mask other) {
        return with(other, BitSet::andNot);
    }

    private Mask with(Mask other, BiConsumer<BitSet, BitSet> operation) {
        var result = new Mask(width, height);
        for (int y = 0; y < height; y++) {
            result.rows[y].or(rows[y]);
            operation.accept(result.rows[y], other.rows[y]);
        }
        return result;
    }

    /** Only the stretches across that are at least so long. */
    Mask longAcross(double length) {
        var kept = new Mask(width, height);
        forEachRun((y, from, to) -> {
            if (to - from >= length) {
                kept.add(y, from, to);
            }
        });
        return kept;
    }

    /** Only the stretches across that share a pixel with another mask. */
    Mask runsTouching(Mask other) {
        var kept = new Mask(width, height);
        forEachRun((y, from, to) -> {
            int first = other.rows[y].nextSetBit(from);
            if (first >= 0 && first < to) {
                kept.add(y, from, to);
            }
        });
        return kept;
    }

    /** With the gaps across filled, if they are shorter than this. */
    Mask bridgedAcross(double gap) {
        var bridged = new Mask(width, height);
        forEachRun((y, from, to) -> {
            int last = bridged.rows[y].length();
            bridged.add(y, last > 0 && from - last < gap ? last : from, to);
        });
        return bridged;
    }

    /** Only the stretches down that are at least so long. */
    Mask longDown(double length) {
        return spread((int) length, 1, BitSet::and).spread((int) length, -1, BitSet::or);
    }

    /** With the gaps down filled, if they are shorter than this. */
    Mask bridgedDown(double gap) {
        return or(spread((int) gap, -1, BitSet::or).spread((int) gap, 1, BitSet::and));
    }

    /** Combines each row with those that follow it in a direction, doubling the reach at each step. */
    private Mask spread(int length, int direction, BiConsumer<BitSet, BitSet> operation) {
        Mask result = or(this);
        var outside = new BitSet();
        for (int reach = 1; reach < length; reach *= 2) {
            int step = Math.min(reach, length - reach) * direction;
            for (int i = 0; i < height; i++) {
                int y = direction > 0 ? i : height - 1 - i;
                operation.accept(result.rows[y], y + step >= 0 && y + step < height ? result.rows[y + step] : outside);
            }
        }
        return result;
    }
}
