package org.baoku.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.baoku.model.Bilingual;
import org.baoku.model.Cell;
import org.baoku.model.Row;
import org.baoku.source.rows.RowReader;

/** Everything that a source gave. */
public record Taken(List<Row> rows, List<String> deleted, SourceReport report) {
    public static Taken from(Path file) {
        return from(file.toString(), SourceOptions.NONE);
    }

    public static Taken from(Object location, SourceOptions options) {
        return from(Sources.open(location.toString(), options));
    }

    public static Taken from(RowReader reader) {
        return from(new ReaderSource(reader));
    }

    public static Taken from(Source source) {
        var rows = new ArrayList<Row>();
        var deleted = new ArrayList<String>();
        var report = source.read(new RowSink() {
            @Override
            public void row(Row row) {
                rows.add(row);
            }

            @Override
            public void deleted(String id) {
                deleted.add(id);
            }
        });
        return new Taken(rows, deleted, report);
    }

    /** Options with one of them set, named as on the command line. */
    public static SourceOptions option(String name, String value) {
        var given = Map.of(name, value);
        return new SourceOptions(
                given.get("table"),
                given.get("query"),
                given.get("sheet"),
                given.get("encoding"),
                given.get("set"),
                null,
                heading -> false);
    }

    public static SourceOptions expecting(String... headings) {
        Predicate<String> known = List.of(headings)::contains;
        return SourceOptions.NONE.withKnownHeadings(known);
    }

    public List<List<String>> texts() {
        return rows.stream()
                .map(row -> row.cells().stream().map(Cell::text).toList())
                .toList();
    }

    /** Every cell under a heading, row after row. */
    public List<String> column(String heading) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.heading().equals(heading))
                .map(Cell::text)
                .toList();
    }

    public List<String> warnings() {
        return report.warnings().stream().map(Bilingual::en).toList();
    }

    /** A row's cells that hold something, each as {@code heading=text}. */
    public List<String> cells(int index) {
        return rows.get(index).cells().stream()
                .filter(cell -> !cell.text().isEmpty())
                .map(cell -> cell.heading() + "=" + cell.text())
                .toList();
    }
}
