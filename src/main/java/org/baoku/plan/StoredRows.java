package org.baoku.plan;

import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.source.RowSink;
import org.baoku.source.Source;
import org.baoku.source.SourceReport;

/** A collection's rows as the ledger has them, so that its columns can be planned anew with no table at hand. */
@Internal
public record StoredRows(Archive archive, Collection collection) implements Source {

    @Override
    public String describe() {
        return collection.settings().title();
    }

    @Override
    public SourceReport read(RowSink sink) {
        archive.ledger()
                .holdings()
                .latest(collection.name())
                .forEach(version -> version.submission().rows().forEach(row -> sink.row(asInTable(row))));
        List<String> headings = collection.profile().columns().stream()
                .flatMap(column -> column.options().headings().own().stream())
                .distinct()
                .toList();
        return new SourceReport(headings, List.of());
    }

    /** The cells that the edit form added are no column of the table. */
    private static Row asInTable(Row row) {
        return new Row(
                row.number(),
                row.cells().stream()
                        .filter(cell -> !cell.heading().startsWith("baoku:"))
                        .toList());
    }
}
