package org.baoku.ingest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Text;

/** Finds a few headings whose cells tell all of a source's records apart. */
final class KeyFinder {
    /** Each costs eight bytes of memory for every record. */
    private static final int MOST_TRIED = 12;

    private KeyFinder() {}

    /**
     * Takes the heading that tells most records apart, and then the one that adds most, until no two are alike. Cells
     * are compared by their hashes, so a key may be missed or longer than it need be, but is never wrong.
     */
    static Optional<List<String>> among(List<String> headings, Spool spool) {
        Map<String, long[]> hashes = hashes(headings.stream().limit(MOST_TRIED).toList(), spool);
        var key = new ArrayList<String>();
        long[] together = new long[Math.toIntExact(spool.size())];
        long told = 0;
        while (key.isEmpty() || told < together.length) {
            String best = null;
            long[] before = together;
            for (var each : hashes.entrySet()) {
                long[] with = new long[before.length];
                Arrays.setAll(with, i -> mix(before[i], each.getValue()[i]));
                long distinct = LongStream.of(with).sorted().distinct().count();
                if (distinct > told) {
                    best = each.getKey();
                    together = with;
                    told = distinct;
                }
            }
            if (best == null) {
                return Optional.empty();
            }
            key.add(best);
            hashes.remove(best);
        }
        return Optional.of(key);
    }

    private static Map<String, long[]> hashes(List<String> headings, Spool spool) {
        var hashes = new LinkedHashMap<String, LongStream.Builder>();
        headings.forEach(heading -> hashes.put(heading, LongStream.builder()));
        var keys = new HashMap<String, String>();
        Function<String, String> keyOf = heading -> keys.computeIfAbsent(heading, Text::headingKey);
        spool.forEach((id, rows) -> hashes.forEach((heading, column) -> column.add(rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> keyOf.apply(cell.heading()).equals(keyOf.apply(heading)))
                .flatMap(cell -> ColumnBinding.valueOf(cell.text()).stream())
                .findFirst()
                .orElse("")
                .chars()
                .asLongStream()
                .reduce(0, KeyFinder::mix))));
        var built = new LinkedHashMap<String, long[]>();
        hashes.forEach((heading, column) -> built.put(heading, column.build().toArray()));
        return built;
    }

    private static long mix(long hash, long more) {
        return Long.rotateLeft(hash * 0x9E3779B97F4A7C15L, 29) + more + 1;
    }
}
