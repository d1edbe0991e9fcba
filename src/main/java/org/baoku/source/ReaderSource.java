package org.baoku.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.baoku.source.rows.FittingProfile;
import org.baoku.source.rows.RowReader;

/** A reader of any kind, as the {@link Source} that the rest of Baoku sees. */
record ReaderSource(RowReader reader) implements Source {
    @Override
    public String describe() {
        return reader.describe();
    }

    @Override
    public SourceReport read(RowSink sink) {
        var out = new ReportingOutput(describe(), sink);
        reader.read(out);
        return out.report();
    }

    @Override
    public List<String> sheets() {
        return reader.sheets();
    }

    @Override
    public List<String> tables() {
        return reader.tables();
    }

    @Override
    public Optional<Path> filesFolder() {
        return reader.filesFolder();
    }

    @Override
    public Optional<FittingProfile> fitting() {
        return reader.fitting();
    }
}
