package org.baoku.plan;

import java.nio.file.Path;
import java.util.Optional;
import org.baoku.archive.Collection;
import org.baoku.ingest.RecordedSource;
import org.baoku.lift.ColumnBinding;
import org.baoku.source.RowSink;
import org.baoku.source.Source;
import org.baoku.source.SourceReport;

/**
 * A table whose ids now come from other cells. It first gives up the ids that its rows had, so that no record stays
 * under both.
 *
 * @param before the collection as it was
 */
record Renumbered(RecordedSource rows, Collection before) implements Source {
    @Override
    public Optional<Path> filesFolder() {
        return rows.filesFolder();
    }

    @Override
    public String describe() {
        return rows.describe();
    }

    @Override
    public SourceReport read(RowSink sink) {
        var binding = new ColumnBinding(before);
        rows.forEachRow(row -> binding.idOf(row).ifPresent(sink::deleted));
        return rows.read(sink);
    }
}
