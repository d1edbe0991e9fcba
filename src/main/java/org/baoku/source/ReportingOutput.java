package org.baoku.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.baoku.model.Bilingual;
import org.baoku.model.Row;
import org.baoku.model.Texts;
import org.baoku.source.encoding.Encoding;
import org.baoku.source.encoding.PrivateCharacters;
import org.baoku.source.rows.Output;
import org.jspecify.annotations.Nullable;

/** Passes rows on to a sink, and gathers all else for the report. */
final class ReportingOutput implements Output {
    private final String name;
    private final RowSink sink;
    private final List<Bilingual> detected = new ArrayList<>();
    private final List<Bilingual> warnings = new ArrayList<>();
    private List<String> headings = List.of();
    private @Nullable String bookmark;
    private boolean whole = true;
    private @Nullable PrivateCharacters privateCharacters;

    ReportingOutput(String name, RowSink sink) {
        this.name = name;
        this.sink = sink;
    }

    @Override
    public void row(Row row) {
        sink.row(seen(row));
    }

    @Override
    public void wholeRecord(Row row) {
        sink.wholeRecord(seen(row));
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
    public void decodedFrom(Encoding encoding) {
        if (privateCharacters == null && !encoding.charset().equals(UTF_8)) {
            privateCharacters = new PrivateCharacters(name, encoding);
            detected(Texts.both("source.encoding", encoding.label()));
        }
    }

    @Override
    public void detected(Bilingual phrase) {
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

    private Row seen(Row row) {
        if (privateCharacters != null) {
            privateCharacters.see(row);
        }
        return row;
    }

    SourceReport report() {
        if (privateCharacters != null) {
            warnings.addAll(privateCharacters.warnings());
        }
        return SourceReport.of(headings, detected, bookmark, whole, warnings);
    }
}
