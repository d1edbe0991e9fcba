package org.baoku.ocr.picture;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Pixels of a mask that touch one another. */
final class Blob {
    private int[] runs = new int[6];
    private int used;
    private int left = Integer.MAX_VALUE;
    private int top = Integer.MAX_VALUE;
    private int right;
    private int bottom;
    private long area;
    private Blob mergedInto = this;
    private int lastRow;

    private record Run(int from, int to, Blob blob) {}

    /** Hands over each blob as soon as it ends, so that the dots of a halftone are never all in memory. */
    static void forEach(Mask mask, Consumer<Blob> blobs) {
        var scan = new Scan(blobs);
        mask.forEachRun(scan::add);
        scan.moveTo(mask.height + 1);
    }

    private static final class Scan {
        private final Consumer<Blob> blobs;
        private List<Run> above = new ArrayList<>();
        private List<Run> current = new ArrayList<>();
        private int row;
        private int next;

        Scan(Consumer<Blob> blobs) {
            this.blobs = blobs;
        }

        void add(int y, int from, int to) {
            moveTo(y);
            while (next < above.size() && above.get(next).to < from) {
                next++;
            }
            Blob blob = null;
            for (int i = next; i < above.size() && above.get(i).from <= to; i++) {
                Blob touched = above.get(i).blob.root();
                blob = blob == null ? touched : merged(blob, touched);
            }
            blob = blob == null ? new Blob() : blob;
            blob.add(y, from, to);
            blob.lastRow = y;
            current.add(new Run(from, to, blob));
        }

        void moveTo(int y) {
            for (; row < y; row++) {
                for (Run run : above) {
                    Blob blob = run.blob.root();
                    if (blob.lastRow < row) {
                        blob.lastRow = Integer.MAX_VALUE;
                        blobs.accept(blob);
                    }
                }
                above = current;
                current = new ArrayList<>();
                next = 0;
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private Blob root() {
        Blob root = this;
        while (root.mergedInto != root) {
            root = root.mergedInto;
        }
        return root;
    }

    /** The larger of two blobs, which now has the other's pixels too. */
    static Blob merged(Blob one, Blob other) {
        if (one.equals(other)) {
            return one;
        }
        Blob larger = one.used >= other.used ? one : other;
        Blob smaller = one.used >= other.used ? other : one;
        smaller.forEachRun(larger::add);
        smaller.mergedInto = larger;
        return larger;
    }

    private void add(int y, int from, int to) {
        if (used == runs.length) {
            runs = Arrays.copyOf(runs, 2 * used);
        }
        runs[used++] = y;
        runs[used++] = from;
        runs[used++] = to;
        left = Math.min(left, from);
        right = Math.max(right, to);
        top = Math.min(top, y);
        bottom = Math.max(bottom, y + 1);
        area += to - from;
    }

    void forEachRun(Mask.Runs each) {
        for (int i = 0; i < used; i += 3) {
            each.accept(runs[i], runs[i + 1], runs[i + 2]);
        }
    }

    Rectangle box() {
        return new Rectangle(left, top, right - left, bottom - top);
    }

    int longSide() {
        return Math.max(right - left, bottom - top);
    }

    int shortSide() {
        return Math.min(right - left, bottom - top);
    }

    long area() {
        return area;
    }

    /** The share of its box that it covers. */
    double fill() {
        return (double) area / longSide() / shortSide();
    }
}
