package org.baoku.ocr.picture;

import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import org.baoku.model.Internal;

/** A column, cut out and brought to one width, and the ways to show it to a model that reads a line from the left. */
@Internal
public final class Strip {
    static final int CHARACTER = 40;
    static final int EDGE = 3;

    private static final int LEAD = 10;
    private static final int PITCH = 42;
    private static final int SHORTEST_CELL = 12;
    private static final int LONGEST_CELL = 56;

    /** What a cell of the wrong height costs, against a cut through an average amount of ink. */
    private static final double STRICTNESS = 6;

    private final Grey column;

    Strip(Grey column) {
        this.column = column;
    }

    /** Laid on its left side, which is how the vertical models were trained. */
    public Grey onItsSide(int height) {
        var line = new Grey(column.height + 2 * LEAD, height);
        int margin = (height - column.width) / 2;
        for (int y = 0; y < column.height; y++) {
            for (int x = 0; x < column.width; x++) {
                line.set(LEAD + y, margin + column.width - 1 - x, column.at(x, y));
            }
        }
        return line;
    }

    /**
     * Its characters, cut apart and set upright in a row, for the horizontal model.
     *
     * @param height at least 56
     * @param trim how many pixels to take off each side of a character
     */
    public Grey inARow(int height, int trim) {
        List<Integer> cuts = cuts();
        int width = column.width - 2 * trim;
        var line = new Grey((cuts.size() - 1) * width + 2 * LEAD, height);
        for (int i = 0; i + 1 < cuts.size(); i++) {
            var cell = new Rectangle(trim, cuts.get(i), width, cuts.get(i + 1) - cuts.get(i));
            line.paste(column, cell, LEAD + i * width, (height - cell.height) / 2);
        }
        return line;
    }

    /** The cheapest way from top to bottom, where a cut costs the ink that it goes through. */
    private List<Integer> cuts() {
        double[] ink = new double[column.height];
        for (int y = 0; y < column.height; y++) {
            for (int x = 0; x < column.width; x++) {
                ink[y] += column.at(x, y);
            }
        }
        double least = Arrays.stream(ink).min().orElse(0);
        double usual = Math.max(1, Arrays.stream(ink).average().orElse(0) - least);
        double[] cost = new double[column.height + 1];
        int[] before = new int[cost.length];
        Arrays.fill(cost, 1, cost.length, Double.POSITIVE_INFINITY);
        for (int y = SHORTEST_CELL; y < cost.length; y++) {
            double cut = y < ink.length ? (ink[y] - least) / usual : 0;
            for (int cell = SHORTEST_CELL; cell <= Math.min(y, LONGEST_CELL); cell++) {
                double odd = (double) (cell - PITCH) / PITCH;
                double total = cost[y - cell] + cut + STRICTNESS * odd * odd;
                if (total < cost[y]) {
                    cost[y] = total;
                    before[y] = y - cell;
                }
            }
        }
        var cuts = new ArrayDeque<Integer>();
        for (int y = column.height; y > 0; y = before[y]) {
            cuts.push(y);
        }
        cuts.push(0);
        return List.copyOf(cuts);
    }
}
