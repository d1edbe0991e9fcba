package org.baoku.web.site.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The years that a chart spans. A mistyped 1, or a 9999 that stands for "unknown", would squeeze the others into a line.
 *
 * @param drawn in order: every year that has records, and the empty ones between, except where half a century is empty
 * @param strays those that have records and lie outside
 */
record Years(List<Integer> drawn, List<Integer> strays) {
    private static final int LONGEST_GAP = 50;
    private static final int FEWEST_YEARS = 3;
    private static final int SMALLEST_PART = 100;

    /**
     * Years that lie further from the longest run than it is long are strays if they are only one or two, or hold under
     * 1% of the records.
     */
    static Years of(NavigableMap<Integer, Integer> records) {
        List<NavigableMap<Integer, Integer>> runs = runs(records);
        var main = runs.stream()
                .max(Comparator.<NavigableMap<Integer, Integer>>comparingInt(Map::size)
                        .thenComparing(run -> run.firstKey() > 1000 && run.lastKey() < 3000)
                        .thenComparingLong(Years::sum));
        var kept = runs.stream()
                .filter(run -> isNear(run, main.orElseThrow())
                        || (run.size() >= FEWEST_YEARS && sum(run) * SMALLEST_PART >= sum(records)))
                .toList();
        var drawn = new TreeSet<Integer>();
        for (var run : runs) {
            if (run.firstKey() >= kept.getFirst().firstKey()
                    && run.lastKey() <= kept.getLast().lastKey()) {
                // The empty year on either side takes a line of counts down to nothing.
                int from = Math.max(run.firstKey() - 1, kept.getFirst().firstKey());
                int to = Math.min(run.lastKey() + 1, kept.getLast().lastKey());
                IntStream.rangeClosed(from, to).forEach(drawn::add);
            }
        }
        return new Years(
                List.copyOf(drawn),
                records.keySet().stream().filter(year -> !drawn.contains(year)).toList());
    }

    private static List<NavigableMap<Integer, Integer>> runs(NavigableMap<Integer, Integer> records) {
        var runs = new ArrayList<NavigableMap<Integer, Integer>>();
        records.forEach((year, count) -> {
            if (runs.isEmpty() || year - runs.getLast().lastKey() > LONGEST_GAP) {
                runs.add(new TreeMap<>());
            }
            runs.getLast().put(year, count);
        });
        return runs;
    }

    private static boolean isNear(NavigableMap<Integer, Integer> run, NavigableMap<Integer, Integer> main) {
        int distance = Math.max(run.firstKey() - main.lastKey(), main.firstKey() - run.lastKey());
        return distance <= main.lastKey() - main.firstKey();
    }

    private static long sum(Map<Integer, Integer> records) {
        return records.values().stream().mapToLong(Integer::longValue).sum();
    }
}
