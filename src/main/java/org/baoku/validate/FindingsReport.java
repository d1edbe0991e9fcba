package org.baoku.validate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.Report;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Texts;
import org.baoku.rdf.Terms;
import org.baoku.source.TableWriter;

/** Streams all that is wrong in some collections. It is for staff: it tells of closed values too. */
public record FindingsReport(Archive archive, List<Collection> collections) {
    public enum Form {
        TEXT,
        CSV,
        JSON,
        TTL
    }

    private static final List<String> HEADINGS = List.of(
            "collection", "id", "severity", "source", "row", "column", "field", "code", "message", "message-zh");

    private record Line(RecordKey key, Bilingual source, Finding finding) {
        List<String> cells() {
            var place = finding.place();
            return List.of(
                    key.collection(),
                    key.id(),
                    finding.holds() ? "held" : "warning",
                    source.en(),
                    place.rows().stream().map(String::valueOf).collect(Collectors.joining(" ")),
                    Objects.toString(place.column(), ""),
                    place.field() == null ? "" : Terms.iri(place.field()).getLocalName(),
                    finding.code(),
                    finding.message().en(),
                    finding.message().zh());
        }
    }

    /** Writes the report, and leaves the stream open. */
    public void write(Form form, OutputStream out) {
        write(form, out, Texts.ENGLISH);
    }

    /** The language is that of the text form. The others are for programs, and have both. */
    @Internal
    public void write(Form form, OutputStream out, Texts language) {
        Iterator<Line> lines = lines();
        try {
            switch (form) {
                case TEXT -> writeText(lines, new PrintStream(out, false, StandardCharsets.UTF_8), language);
                case CSV -> writeTable(lines, new TableWriter(out, HEADINGS));
                case JSON -> writeJson(lines, out);
                case TTL -> writeShacl(lines, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the report", e);
        }
    }

    /** What records lack for the union catalogue is counted, since every record of a large table may lack it. */
    private void writeText(Iterator<Line> lines, PrintStream out, Texts language) {
        lines.forEachRemaining(line -> {
            if (!line.finding.code().equals(Report.LACKS_FOR_CATALOG)) {
                out.println(language.text(
                        line.finding.holds() ? "finding.held" : "finding.warning",
                        line.finding.describe(line.source, line.key.toString(), language)));
            }
        });
        collections.stream()
                .flatMap(collection -> CatalogGaps.of(archive, collection).stream())
                .forEach(gaps -> out.println(language.of(gaps.describe())));
        collections.forEach(collection -> writeUnpublished(collection.name(), out, language));
        out.flush();
    }

    /** Nothing is wrong with drafts and waiting records, but they explain why fewer are published than were given. */
    private void writeUnpublished(String collection, PrintStream out, Texts language) {
        var holdings = archive.ledger().holdings();
        var counts = holdings.counts(collection);
        if (counts.drafts() > 0) {
            out.println(language.text("finding.drafts", collection, counts.drafts()));
        }
        holdings.nextOpening(collection)
                .ifPresent(day -> out.println(language.text("finding.waiting", collection, counts.waiting(), day)));
    }

    private static void writeTable(Iterator<Line> lines, TableWriter table) throws IOException {
        while (lines.hasNext()) {
            table.row(lines.next().cells());
        }
        table.flush();
    }

    private static void writeJson(Iterator<Line> lines, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).writeStartArray();
            while (lines.hasNext()) {
                Line line = lines.next();
                List<String> cells = line.cells();
                json.writeStartObject();
                for (int i = 0; i < HEADINGS.size(); i++) {
                    if (HEADINGS.get(i).equals("row")) {
                        long[] rows = line.finding.place().rows().stream()
                                .mapToLong(Long::longValue)
                                .toArray();
                        json.writeFieldName("rows");
                        json.writeArray(rows, 0, rows.length);
                    } else {
                        json.writeStringField(HEADINGS.get(i), cells.get(i));
                    }
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeRaw('\n');
        }
    }

    private void writeShacl(Iterator<Line> lines, OutputStream out) {
        try (var report = new ShaclReport(out)) {
            lines.forEachRemaining(line -> report.add(archive.iris().record(line.key), line.finding));
        }
    }

    private Iterator<Line> lines() {
        var ledger = archive.ledger();
        return ledger.holdings()
                .withFindings(collections.stream().map(Collection::name).toList())
                .flatMap(version -> version.report().findings().stream()
                        .map(finding -> new Line(version.key(), ledger.history().describeSourceOf(version), finding)))
                .iterator();
    }
}
