package org.baoku.ingest.earlier;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Row;
import org.baoku.profile.Column;

/**
 * Says which stored row each of a source's rows continues, so that a caption follows its scan when the scans are put in
 * another order.
 *
 * @param clues the columns that the source gives, of the repeating groups that it gives only in part
 */
record RowPairing(ColumnBinding binding, List<Column> clues) {
    static final int NONE = -1;

    /** For each row, the index of a stored one: that agrees in all the clues, or else in one, or else is next. */
    int[] partners(List<Row> rows, List<Row> stored) {
        int[] partners = new int[rows.size()];
        Arrays.fill(partners, NONE);
        var free = IntStream.range(0, stored.size()).boxed().collect(Collectors.toCollection(LinkedHashSet::new));
        pairAlike(clues, rows, stored, partners, free);
        for (Column clue : clues) {
            pairAlike(List.of(clue), rows, stored, partners, free);
        }
        for (int i = 0; i < partners.length && !free.isEmpty(); i++) {
            if (partners[i] == NONE) {
                partners[i] = free.removeFirst();
            }
        }
        return partners;
    }

    /** A value that two of the stored rows or two of the source's share tells nothing. */
    private void pairAlike(List<Column> columns, List<Row> rows, List<Row> stored, int[] partners, Set<Integer> free) {
        var waiting = byValues(columns, stored, free.stream());
        byValues(
                        columns,
                        rows,
                        IntStream.range(0, rows.size())
                                .filter(i -> partners[i] == NONE)
                                .boxed())
                .forEach((values, alike) -> {
                    List<Integer> found = waiting.getOrDefault(values, List.of());
                    if (alike.size() == 1
                            && found.size() == 1
                            && !values.stream().allMatch(List::isEmpty)) {
                        partners[alike.getFirst()] = found.getFirst();
                        free.remove(found.getFirst());
                    }
                });
    }

    private Map<List<List<String>>, List<Integer>> byValues(
            List<Column> columns, List<Row> rows, Stream<Integer> chosen) {
        return chosen.collect(Collectors.groupingBy(i -> columns.stream()
                .map(column -> binding.values(rows.get(i), column))
                .toList()));
    }
}
