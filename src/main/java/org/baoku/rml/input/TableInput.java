package org.baoku.rml.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.baoku.model.Bilingual;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.model.Text;
import org.baoku.source.RowSink;
import org.baoku.source.Source;

/** A text table or a sheet, as {@code ingest} reads it. A blank cell has no value. */
@Internal
public final class TableInput implements Input {
    private final String name;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> headings;
    private final Predicate<String> isNull;

    /** A cell that holds one of the {@code nulls} counts as blank. */
    public TableInput(Source table, List<String> nulls, Consumer<Bilingual> warnings) {
        this.name = table.describe();
        this.isNull = text -> Text.trim(text).isEmpty() || nulls.contains(text);
        var report = table.read(new RowSink() {
            @Override
            public void row(Row row) {
                rows.add(row);
            }

            @Override
            public void deleted(String id) {}
        });
        report.warnings().forEach(warnings);
        this.headings = report.headings();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public Reference reference(String expression) {
        String heading = Columns.find(name, headings, expression, Text::headingKey);
        return row -> rows.get(row).cells().stream()
                .filter(cell -> cell.heading().equals(heading))
                .map(Cell::text)
                .filter(isNull.negate())
                .toList();
    }
}
