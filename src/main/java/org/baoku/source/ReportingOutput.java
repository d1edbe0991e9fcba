package org.baoku.source;

import java.util.ArrayList;
import java.util.List;
import org.baoku.model.Bilingual;
import org.baoku.model.Row;
import org.baoku.source.rows.Output;
import org.jspecify.annotations.Nullable;

/** Passes rows on to a sink, and gathers all else for the report. */
final class ReportingOutput implements Output {
    private final RowSink sink;
    private final List<String> detected = new ArrayList<>();
    private final List<Bilingual> warnings = new ArrayList<>();
    private List<String> headings = List.of();
    private @Nullable String bookmark;
    private boolean whole = true;

    ReportingOutput(RowSink sink) {
        this.sink = sink;
    }

    @Override
    public void row(Row row) {
        sink.row(row);
    }

    @Override
    public void wholeRecord(Row row) {
        sink.wholeRecord(row);
    }

    @Override
    public void deleted(String id) {
        sink.deleted(id);
    }

    @Override
    public void headings(List<String> headings) {
        this.headings = List.copyOf(headings);
    }

    @Override
    public void detected(String phrase) {
        detected.add(phrase);
    }

    @Override
    public void warn(Bilingual warning) {
        warnings.add(warning);
    }

    @Override
    public void bookmark(String bookmark) {
        this.bookmark = bookmark;
    }

    @Override
    public void partial() {
        whole = false;
    }

    SourceReport report() {
        return new SourceReport(headings, List.copyOf(detected), bookmark, whole, List.copyOf(warnings));
    }
}
