package org.baoku.web.site.search;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.baoku.search.Count;

/** Counts by year, in few enough bars to tap and to tab through. A bar of several years leads to a finer histogram. */
public final class Histogram {
    /** More years than there can be. */
    public static final int ALL_YEARS = 10_000;

    private static final int MOST_BARS = 26;
    private static final int MOST_LABELS = 7;

    /** One bar, whose height is from 0 to 100. */
    public record Bar(int firstYear, String years, int records, int height, boolean isLabelled, String href) {}

    private Histogram() {}

    /**
     * Empty if there are not two years to compare.
     *
     * @param years in order of time
     * @param link gives the link for 1969, or for 1965-1969
     */
    public static List<Bar> of(List<Count> years, UnaryOperator<String> link) {
        if (years.size() < 2) {
            return List.of();
        }
        int first = year(years.getFirst());
        int last = year(years.getLast());
        int step = IntStream.of(1, 5, 20, 100)
                .filter(each -> last / each - first / each < MOST_BARS)
                .findFirst()
                .orElse(500);
        int[] records = new int[last / step - first / step + 1];
        years.forEach(count -> records[year(count) / step - first / step] += count.records());
        long tallest = IntStream.of(records).max().orElseThrow();
        return IntStream.range(0, records.length)
                .mapToObj(i -> {
                    int from = (first / step + i) * step;
                    String value = step == 1 ? String.valueOf(from) : from + "-" + (from + step - 1);
                    int height = records[i] == 0 ? 0 : (int) Math.max(3, records[i] * 100L / tallest);
                    boolean labelled = i % Math.ceilDiv(records.length, MOST_LABELS) == 0;
                    return new Bar(from, value.replace('-', '–'), records[i], height, labelled, link.apply(value));
                })
                .toList();
    }

    private static int year(Count count) {
        return Integer.parseInt(count.value());
    }
}
