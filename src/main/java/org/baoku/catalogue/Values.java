package org.baoku.catalogue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** These values, with a column's replaced by what some cells or boxes hold, read as an ingest reads them. */
    public Values with(Column column, List<String> texts) {
        List<String> clean = texts.stream()
                .flatMap(text ->
                        column.values() == Column.Values.LIST ? Stream.of(text.split("[、；;]")) : Stream.of(text))
                .flatMap(text -> ColumnBinding.valueOf(text).stream())
                .distinct()
                .toList();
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
