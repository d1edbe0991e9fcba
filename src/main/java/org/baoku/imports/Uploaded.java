package org.baoku.imports;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.config.Intake;
import org.baoku.source.RowSink;
import org.baoku.source.Source;
import org.baoku.source.SourceReport;

/**
 * An uploaded table, which need not have every heading that its collection knows from other tables. Its columns were
 * matched from lists of its own headings, so one that it lacks is no slip of typing.
 */
record Uploaded(Source table, Intake settings) implements Source {
    @Override
    public String describe() {
        return table.describe();
    }

    @Override
    public SourceReport read(RowSink sink) {
        SourceReport report = table.read(sink);
        List<String> headings = Stream.concat(
                        report.headings().stream(),
                        settings.columns().values().stream().flatMap(List::stream))
                .distinct()
                .toList();
        return new SourceReport(headings, report.detected(), report.bookmark(), report.whole());
    }
}
