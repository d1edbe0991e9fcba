package org.baoku.model;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that was given for one record, by a table, a harvest or a form.
 *
 * @param files those of the files named in the rows that were supplied
 * @param dateOrder what the rest of the source showed, if a date in these rows cannot be read without it
 */
public record Submission(
        List<Row> rows, List<StoredFile> files, @Nullable DateOrder dateOrder) {
    public Submission {
        rows = List.copyOf(rows);
        files = List.copyOf(files);
    }

    /** The same for the same content, wherever its rows stand in the source and in whatever order its columns do. */
    public String digest() {
        var digest = new Digest().add(String.valueOf(dateOrder));
        for (Row row : rows) {
            digest.add("");
            row.cells().stream()
                    .filter(cell -> !cell.text().isEmpty())
                    .sorted(Comparator.comparing(Cell::heading))
                    .forEach(cell -> digest.add(cell.heading()).add(cell.text()));
        }
        files.forEach(file -> digest.add(file.name()).add(file.sha256()));
        return digest.hex();
    }
}
