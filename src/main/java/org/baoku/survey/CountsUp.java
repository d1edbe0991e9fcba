package org.baoku.survey;

/** Watches whether a column's cells only count up. A new page or sheet may start the count again. */
final class CountsUp {
    private static final int MOST_DIGITS = 9;

    private long next = -1;
    private long inStep;
    private long highest;

    void see(String text) {
        if (text.length() > MOST_DIGITS || !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return;
        }
        long number = Long.parseLong(text);
        if (number == next || (number <= 1 && next != number + 1)) {
            inStep++;
        }
        next = next < 0 && number > 1 ? -1 : number + 1;
        highest = Math.max(highest, number);
    }

    boolean holds(long cells) {
        return cells > 1 && inStep >= 0.95 * cells && highest >= Math.min(cells - 1, 10);
    }
}
