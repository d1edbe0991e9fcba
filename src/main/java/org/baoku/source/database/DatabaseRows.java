package org.baoku.source.database;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.baoku.model.Texts;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;
import org.baoku.source.rows.Values;
import org.baoku.source.table.Table;
import org.jspecify.annotations.Nullable;

/** Turns a database's values into rows of text. A list of values gives repeated cells. */
final class DatabaseRows {

    private final Output out;
    private final RowBuilder rows;
    private final List<String> headings = new ArrayList<>();
    private final Set<String> binaryColumns = new LinkedHashSet<>();

    DatabaseRows(String name, Output out) {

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
        for (var text : Values.each(value)) {
            if (text.isEmpty()) {
                binaryColumns.add(heading);
            }
            rows.add(heading, text.orElse(""));
        }
    }

    long count() {
        return rows.number();
    }

    void finish() {
        binaryColumns.forEach(heading -> out.detected(Texts.both("source.binaryLeftOut", heading)));
        out.headings(headings);
    }
}
