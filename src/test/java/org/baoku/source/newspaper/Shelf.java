package org.baoku.source.newspaper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.baoku.files.Photos;
import org.baoku.model.Bilingual;
import org.baoku.model.Cell;
import org.baoku.model.Row;
import org.baoku.source.RowSink;
import org.baoku.source.SourceOptions;
import org.baoku.source.SourceReport;
import org.baoku.source.Sources;

/** A folder of small scans, and what reading it gives. */
record Shelf(Path folder) {
    record Read(List<Row> rows, SourceReport report) {
        List<String> cells(String... headings) {
            return rows.stream()
                    .map(row -> List.of(headings).stream()
                            .flatMap(heading -> row.cells().stream()
                                    .filter(cell -> cell.heading().equals(heading)))
                            .map(Cell::text)
                            .collect(Collectors.joining("|")))
                    .toList();
        }

        List<String> warnings() {
            return report.warnings().stream().map(Bilingual::en).toList();
        }
    }

    Shelf put(String... paths) throws IOException {
        for (String path : paths) {
            write(path, path.endsWith(".tif") ? Photos.tiff(List.of(Map.of())) : Photos.jpeg());
        }
        return this;
    }

    Shelf write(String path, byte[] content) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.write(folder.resolve(path), content);
        return this;
    }

    boolean isNewspaper() {
        return Sources.open(folder.toString(), SourceOptions.NONE).fitting().isPresent();
    }

    Read read() {
        var rows = new ArrayList<Row>();
        var report = Sources.open(folder.toString(), SourceOptions.NONE).read(new RowSink() {
            @Override
            public void row(Row row) {
                rows.add(row);
            }

            @Override
            public void deleted(String id) {
                throw new AssertionError(id);
            }
        });
        return new Read(rows, report);
    }
}
