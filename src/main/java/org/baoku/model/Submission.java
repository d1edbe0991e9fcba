package org.baoku.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that was given for one record, by a table, a harvest or a form.
 *
 * @param files those of the files named in the rows that were supplied
 * @param dateOrder what the rest of the source showed, if a date in these rows cannot be read without it
 * @param draft staff have saved it as unfinished, so it is held whether or not it passes its checks
 */
public record Submission(
        List<Row> rows,
        List<StoredFile> files,
        @Nullable DateOrder dateOrder,

        @Internal @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        boolean draft) {
    @Internal
    public Submission {
        rows = List.copyOf(rows);
        files = List.copyOf(files);
    }

    public Submission(List<Row> rows, List<StoredFile> files, @Nullable DateOrder dateOrder) {
        this(rows, files, dateOrder, false);
    }

    @Internal
    public Submission asDraft() {
        return new Submission(rows, files, dateOrder, true);
    }

    /** With each of its files passed through a function. */
    @Internal
    public Submission withFiles(UnaryOperator<StoredFile> change) {
        return new Submission(rows, files.stream().map(change).toList(), dateOrder, draft);
    }

    /** About how much memory the texts of its scans take. */
    @Internal
    public long textBytes() {
        return files.stream()
                .flatMap(file -> file.texts().stream())
                .flatMap(text -> text.lines().stream())
                .mapToLong(line ->
                        120 + 2L * line.text().length() + 16L * line.stretches().size())
                .sum();
    }

    /** The same for the same content, wherever its rows stand in the source and in whatever order its columns do. */
    public String digest() {
        var digest = new Digest().add(dateOrder + (draft ? " draft" : ""));
        for (Row row : rows) {
            digest.add("");
            row.cells().stream()
                    .filter(cell -> !cell.text().isEmpty())
                    .sorted(Comparator.comparing(Cell::heading))
                    .forEach(cell -> digest.add(cell.heading()).add(cell.text()));
        }
        files.forEach(file -> file.addTo(digest));
        return digest.hex();
    }
}
