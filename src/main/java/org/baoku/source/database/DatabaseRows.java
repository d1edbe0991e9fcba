package org.baoku.source.database;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;
import org.baoku.source.rows.Values;
import org.baoku.source.table.Table;
import org.jspecify.annotations.Nullable;

/** Turns a database's values into rows of text. A list of values gives repeated cells. */
final class DatabaseRows {
    private final String name;
    private final Output out;
    private final RowBuilder rows;
    private final List<String> headings = new ArrayList<>();
    private final Set<String> binaryColumns = new LinkedHashSet<>();

    DatabaseRows(String name, Output out) {
        this.name = name;
        this.out = out;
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
        out.row(rows.row());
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

    void finish() {
        binaryColumns.forEach(heading -> out.detected("binary values in \"" + heading + "\" left out"));
        out.headings(headings);
    }
}
