package org.baoku.source;

import java.util.List;
import org.baoku.source.rows.RowReader;

/** A reader of any kind, as the {@link Source} that the rest of Baoku sees. */
record ReaderSource(RowReader reader) implements Source {
    @Override
    public String describe() {
        return reader.describe();
    }

    @Override
    public SourceReport read(RowSink sink) {
        var out = new ReportingOutput(sink);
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
}
