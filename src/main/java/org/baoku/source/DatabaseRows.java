package org.baoku.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a database's values into rows of text. A list of values gives repeated cells. */
final class DatabaseRows {
    private final String name;
    private final RowSink sink;
    private final RowBuilder rows;
    private final List<String> headings = new ArrayList<>();
    private final Set<String> binaryColumns = new LinkedHashSet<>();

    DatabaseRows(String name, RowSink sink) {
        this.name = name;
        this.sink = sink;
        this.rows = new RowBuilder(name, List.of());
    }

    void headings(List<String> columns) {
        columns.forEach(column -> headings.add(Table.heading(column, headings.size())));
    }

    void add(List<? extends @Nullable Object> values) {
        rows.begin(count() + 1);
        for (int i = 0; i < headings.size(); i++) {
            add(headings.get(i), values.get(i));
        }
        sink.row(rows.row());
    }

    private void add(String heading, @Nullable Object value) {
        if (value instanceof Object[] several) {
            add(heading, Arrays.asList(several));
        } else if (value instanceof List<?> several) {
            (several.isEmpty() ? List.of("") : several).forEach(one -> add(heading, one));
        } else {
            var text = Values.text(value);
            if (text.isEmpty()) {
                binaryColumns.add(heading);
            }
            rows.add(heading, text.orElse(""));
        }
    }

    long count() {
        return rows.number();
    }

    String nextPlace() {
        return name + " row " + (count() + 1);
    }

    SourceReport report(List<String> detected) {
        var phrases = new ArrayList<>(detected);
        binaryColumns.forEach(heading -> phrases.add("binary values in \"" + heading + "\" left out"));
        return new SourceReport(List.copyOf(headings), phrases);
    }
}
