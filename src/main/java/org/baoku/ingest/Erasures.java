package org.baoku.ingest;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Cell;
import org.baoku.model.RecordKey;
import org.baoku.model.Row;
import org.baoku.model.Submission;
import org.baoku.model.Text;
import org.baoku.profile.Column;

/** Counts, for each column, the records that have values in it and are about to have none. A default is no value. */
final class Erasures {
    private final Collection collection;
    private final ColumnBinding binding;
    private final Set<String> inSource;
    private final Map<String, Boolean> unused = new HashMap<>();
    private final Map<RecordKey, Set<String>> expected = new HashMap<>();
    private final Map<String, Long> counts = new LinkedHashMap<>();

    Erasures(Collection collection, List<String> headingsOfSource) {
        this.collection = collection;
        this.binding = new ColumnBinding(collection);
        this.inSource = filled(List.of(new Row(
                0,
                headingsOfSource.stream()
                        .map(heading -> new Cell(heading, heading))
                        .toList())));
    }

    /** Notes what a record will lose, for {@link #settle} to count. */
    void expect(RecordKey key, List<Submission> before, List<Row> after) {
        var lost = new LinkedHashSet<String>();
        before.forEach(submission -> lost.addAll(filled(submission.rows())));
        Set<String> remaining = filled(after);
        Set<String> headings = remaining.stream().map(Text::headingKey).collect(Collectors.toSet());
        lost.removeIf(name -> remaining.contains(name) || (isUnused(name) && headings.contains(Text.headingKey(name))));
        if (!lost.isEmpty()) {
            expected.put(key, lost);
        }
    }

    /** A held row is yet to be mended, so its blank cells do not count. The columns that its source lacks do. */
    void settle(Outcome outcome) {
        for (String name : Objects.requireNonNullElse(expected.remove(outcome.key()), Set.<String>of())) {
            if (outcome.result() != Outcome.Result.HELD || !inSource.contains(name)) {
                counts.merge(name, 1L, Long::sum);
            }
        }
    }

    Map<String, Long> counts() {
        return counts;
    }

    boolean anyThatTheSourceLacks() {
        return !inSource.containsAll(counts.keySet());
    }

    /** The names of the columns, and then the unused headings, that have a value. */
    private Set<String> filled(List<Row> rows) {
        var names = new LinkedHashSet<String>();
        for (Row row : rows) {
            Map<String, List<String>> cells = binding.cells(row);
            for (Column column : collection.profile().columns()) {
                if (cells.getOrDefault(column.name(), List.of()).stream().anyMatch(Erasures::isValue)) {
                    names.add(column.name());
                }
            }
            row.cells().stream()
                    .filter(cell -> isUnused(cell.heading()) && isValue(cell.text()))
                    .forEach(cell -> names.add(cell.heading()));
        }
        return names;
    }

    private boolean isUnused(String heading) {
        return unused.computeIfAbsent(heading, fresh -> !binding.knows(fresh));
    }

    private static boolean isValue(String cell) {
        return ColumnBinding.valueOf(cell).isPresent();
    }
}
