package org.baoku.ocr.picture;

import java.awt.Rectangle;
import java.util.Arrays;
import org.baoku.model.Internal;

/**
 * One line of characters that runs down a {@link Sheet}.
 *
 * @param left its edge at its top
 * @param lean how far it moves to the right with each pixel down, as it does where the paper was not flat
 */
@Internal
public record Column(double left, int top, double width, int height, double lean) {
    /** A stray stroke or a speck at the side does not count towards the width. */
    private static final double STRAY_SHARE = 0.01;

    static Column of(Blob blob) {
        Rectangle box = blob.box();
        double lean = box.height > 6 * box.width ? leanOf(blob, box) : 0;
        int slack = (int) Math.ceil(Math.abs(lean) * box.height) + 1;
        int[] profile = new int[box.width + 2 * slack];
        blob.forEachRun((y, from, to) -> {
            int shift = slack - box.x - (int) Math.round(lean * (y - box.y));
            for (int x = from; x < to; x++) {
                profile[x + shift]++;
            }
        });
        Arrays.parallelPrefix(profile, Integer::sum);
        int first = firstOver(profile, STRAY_SHARE * (double) blob.area());
        int last = firstOver(profile, (1 - STRAY_SHARE) * (double) blob.area());
        return new Column(box.x - slack + first, box.y, last - first + 1, box.height, lean);
    }

    /** The slope of the least-squares line through its pixels. */
    private static double leanOf(Blob blob, Rectangle box) {
        var sums = new Object() {
            double x;
            double y;
            double xy;
            double yy;
        };
        blob.forEachRun((row, from, to) -> {
            double x = (from + to) / 2.0 - box.x;
            double y = row - box.y;
            sums.x += (to - from) * x;
            sums.y += (to - from) * y;
            sums.xy += (to - from) * x * y;
            sums.yy += (to - from) * y * y;
        });
        double area = (double) blob.area();
        return (area * sums.xy - sums.x * sums.y) / (area * sums.yy - sums.y * sums.y);
    }

    private static int firstOver(int[] rising, double level) {
        int index = 0;
        while (rising[index] <= level) {
            index++;
        }
        return index;
    }

    /** Its left edge at any height. */
    double leftAt(double y) {
        return left + lean * (y - top);
    }

    public Rectangle box() {
        double drift = lean * height;
        return new Rectangle(
                (int) Math.round(left + Math.min(0, drift)), top, (int) Math.round(width + Math.abs(drift)), height);
    }
}
