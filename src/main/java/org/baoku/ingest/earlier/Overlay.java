package org.baoku.ingest.earlier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Cell;
import org.baoku.model.DateOrder;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.model.Submission;
import org.baoku.model.TaggedHeading;
import org.baoku.model.Text;
import org.baoku.profile.Column;
import org.jspecify.annotations.Nullable;

/** Lays a source's rows over a record's stored ones, so that what the source has no heading for stays. */
@Internal
public final class Overlay {
    /** The start of a heading whose cells the edit form has put in place of all of a column's others. */
    private static final String EDITED = "baoku:";

    private final Collection collection;
    private final ColumnBinding binding;
    private final Set<String> headings;
    private final Map<Column, List<String>> given = new HashMap<>();
    private final Map<String, List<Column>> fed = new HashMap<>();
    private final RowPairing pairing;

    public Overlay(Collection collection, List<String> headingsOfSource) {
        this.collection = collection;
        this.binding = new ColumnBinding(collection);
        this.headings = keys(headingsOfSource.stream());
        List<Column> columns = collection.profile().columns();
        for (Column column : columns) {
            List<String> feeding = binding.headingsFeeding(column, headingsOfSource);
            if (!feeding.isEmpty()) {
                given.put(column, feeding);
            }
        }
        Set<String> unfinishedGroups = columns.stream()
                .filter(column -> !given.containsKey(column))
                .map(Column::group)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        this.pairing = new RowPairing(
                binding,
                columns.stream()
                        .filter(column -> given.containsKey(column) && unfinishedGroups.contains(column.group()))
                        .toList());
    }

    /** The rows together, without files; or nothing, if the source replaces every stored value. */
    public Optional<Submission> over(Submission stored, String id, List<Row> rows, @Nullable DateOrder order) {
        Set<String> staying = staying(stored.rows());
        List<List<Cell>> kept = stored.rows().stream()
                .map(row -> row.cells().stream()
                        .filter(cell -> staying.contains(cell.heading()))
                        .toList())
                .toList();
        if (kept.stream().noneMatch(Overlay::hasValue)) {
            return Optional.empty();
        }
        var merged = new ArrayList<Row>();
        var paired = new HashSet<Integer>();
        int[] partners = pairing.partners(rows, stored.rows());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            paired.add(partners[i]);
            merged.add(
                    partners[i] == RowPairing.NONE
                            ? row
                            : row(row.number(), row.cells().stream(), kept.get(partners[i])));
        }
        for (int i = 0; i < kept.size(); i++) {
            if (!paired.contains(i) && hasValue(kept.get(i))) {
                merged.add(row(
                        rows.getLast().number(),
                        repeated(rows.getFirst(), stored.rows().get(i)),
                        kept.get(i)));
            }
        }
        return Optional.of(new Submission(merged, List.of(), dateOrder(stored, staying, id, order)));
    }

    /** The stored headings whose cells the source does not replace. */
    private Set<String> staying(List<Row> stored) {
        Set<String> all = stored.stream()
                .flatMap(row -> row.cells().stream())
                .map(Cell::heading)
                .collect(Collectors.toSet());
        Set<String> storedKeys = keys(all.stream());
        return all.stream()
                .filter(heading -> !headings.contains(Text.headingKey(heading)))
                .filter(heading -> fedBy(heading).stream().noneMatch(column -> isReplaced(heading, column, storedKeys)))
                .collect(Collectors.toSet());
    }

    /**
     * Whether the source replaces what a stored heading gave a column. In a column of several values, a heading stays
     * beside others that the record has too, and beside other languages. Any other new heading renames the column.
     */
    private boolean isReplaced(String heading, Column column, Set<String> storedKeys) {
        List<String> feeding = given.get(column);
        if (feeding == null || column.values() == Column.Values.ONE || heading.startsWith(EDITED)) {
            return feeding != null;
        }
        String language = TaggedHeading.of(heading).language();
        return !storedKeys.containsAll(keys(feeding.stream()))
                && feeding.stream()
                        .map(it -> TaggedHeading.of(it).language())
                        .anyMatch(it -> it.isEmpty() || it.equals(language));
    }

    /** What a stored row that has no partner takes from the source: the id, and what it repeated from the first row. */
    private Stream<Cell> repeated(Row first, Row stored) {
        return first.cells().stream()
                .filter(cell -> identifies(cell.heading())
                        || (stored.cells().contains(cell)
                                && fedBy(cell.heading()).stream().allMatch(column -> column.group() == null)));
    }

    private @Nullable DateOrder dateOrder(
            Submission stored, Set<String> staying, String id, @Nullable DateOrder order) {
        boolean keepsDates = staying.stream()
                .flatMap(heading -> fedBy(heading).stream())
                .anyMatch(column -> column.kind() instanceof Column.Kind.Date);
        if (!keepsDates || stored.dateOrder() == null) {
            return order;
        }
        if (order != null && order != stored.dateOrder()) {
            throw Refusal.of("ingest.otherDateOrder", collection.key(id));
        }
        return stored.dateOrder();
    }

    private boolean identifies(String heading) {
        return given.getOrDefault(collection.profile().idColumn(), List.of()).contains(heading)
                || keys(collection.intake().key().stream()).contains(Text.headingKey(heading));
    }

    private List<Column> fedBy(String heading) {
        return fed.computeIfAbsent(
                heading,
                fresh -> collection.profile().columns().stream()
                        .filter(column ->
                                !binding.headingsFeeding(column, List.of(fresh)).isEmpty())
                        .toList());
    }

    private static Row row(long number, Stream<Cell> fromSource, List<Cell> kept) {
        return new Row(number, Stream.concat(fromSource, kept.stream()).toList());
    }

    private static boolean hasValue(List<Cell> cells) {
        return cells.stream().anyMatch(cell -> !cell.text().isBlank());
    }

    private static Set<String> keys(Stream<String> headings) {
        return headings.map(Text::headingKey).collect(Collectors.toSet());
    }
}
