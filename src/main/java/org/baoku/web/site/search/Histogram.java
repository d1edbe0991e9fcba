package org.baoku.web.site.search;

import java.time.Year;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.baoku.search.Count;

/** Counts by year, in few enough bars to tap and to tab through. A bar of several years leads to a finer histogram. */
public final class Histogram {
    /** More years than an archive has. */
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
        int step = step(first, last);
        int firstBar = Math.floorDiv(first, step);
        int[] records = new int[Math.floorDiv(last, step) - firstBar + 1];
        years.forEach(count -> records[Math.floorDiv(year(count), step) - firstBar] += count.records());
        long tallest = IntStream.of(records).max().orElseThrow();
        return IntStream.range(0, records.length)
                .mapToObj(i -> {
                    int from = Math.max(Year.MIN_VALUE, (firstBar + i) * step);
                    int to = Math.min(Year.MAX_VALUE, (firstBar + i + 1) * step - 1);
                    String value = step == 1 ? String.valueOf(from) : from + "-" + to;
                    int height = records[i] == 0 ? 0 : (int) Math.max(3, records[i] * 100L / tallest);
                    boolean labelled = i % Math.ceilDiv(records.length, MOST_LABELS) == 0;
                    return new Bar(from, label(value), records[i], height, labelled, link.apply(value));
                })
                .toList();
    }

    /** A year or a range of years in print: 1965–1969, or −220–−201. */
    static String label(String years) {
        return years.replaceFirst("(?<=\\d)-", "–").replace('-', '−');
    }

    /** The years to a bar: 1, 5, 20, 100, 500, 2,000 and so on. */
    private static int step(int first, int last) {
        int step = 1;
        for (int i = 0; Math.floorDiv(last, step) - Math.floorDiv(first, step) >= MOST_BARS; i++) {
            step *= i % 3 == 1 ? 4 : 5;
        }
        return step;
    }

    private static int year(Count count) {
        return Integer.parseInt(count.value());
    }
}
