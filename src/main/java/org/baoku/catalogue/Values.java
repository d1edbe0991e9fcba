package org.baoku.catalogue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.baoku.lift.ColumnBinding;
import org.baoku.profile.Column;

/** The clean values of some columns, by name. A column without values is absent. */
public record Values(Map<String, List<String>> byColumn) {
    public static final Values NONE = new Values(Map.of());

    public List<String> of(Column column) {
        return byColumn.getOrDefault(column.name(), List.of());
    }

    public Optional<String> first(Column column) {
        return of(column).stream().findFirst();
    }

    /** These values, with a column's replaced by what some boxes hold. A list is split, but no value that it has already. */
    public Values with(Column column, List<String> texts) {
        Set<String> known = Set.copyOf(of(column));
        return withExactly(
                column,
                texts.stream()
                        .flatMap(text -> column.values() == Column.Values.LIST && !known.contains(text)
                                ? column.reader().split(text).stream()
                                : Stream.of(text))
                        .flatMap(text -> ColumnBinding.valueOf(text).stream())
                        .toList());
    }

    /** These values, with a column's replaced by some that have been read already. */
    Values withExactly(Column column, List<String> values) {
        List<String> clean = values.stream().distinct().toList();
        var all = new HashMap<>(byColumn);
        all.remove(column.name());
        if (!clean.isEmpty()) {
            all.put(column.name(), clean);
        }
        return new Values(Map.copyOf(all));
    }

    /** These values, with more after a column's own. */
    public Values plus(Column column, List<String> texts) {
        return with(column, Stream.concat(of(column).stream(), texts.stream()).toList());
    }

    public boolean isEmpty() {
        return byColumn.isEmpty();
    }
}
