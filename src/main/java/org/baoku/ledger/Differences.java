package org.baoku.ledger;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.model.Submission;

/** Says what a version changed. */
public final class Differences {
    /** One heading's cells, in all of a record's rows, one file's checksum, or a part of one page's text. Empty text means none. */
    public record Difference(String heading, String before, String after) {}

    private Differences() {}

    /**
     * Compares a version with the last before it that had rows. A first version and a withdrawal have no differences.
     *
     * @param earlier the record's older versions, newest first
     */
    public static List<Difference> of(Version version, List<Version> earlier) {
        return earlier.stream()
                .filter(older -> older.status() != Status.WITHDRAWN && version.status() != Status.WITHDRAWN)
                .findFirst()
                .map(older -> between(older.submission(), version.submission()))
                .orElse(List.of());
    }

    public static List<Difference> between(Submission older, Submission newer) {
        Map<String, String> before = byHeading(older);
        Map<String, String> after = byHeading(newer);
        Stream<Difference> ofCells = Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .map(heading ->
                        new Difference(heading, before.getOrDefault(heading, ""), after.getOrDefault(heading, "")))
                .filter(difference -> !difference.before.equals(difference.after));
        return Stream.concat(ofCells, TextDifferences.between(older, newer).stream())
                .toList();
    }

    private static Map<String, String> byHeading(Submission submission) {
        var texts = new LinkedHashMap<String, String>();
        submission.rows().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.text().isEmpty())
                .forEach(cell -> texts.merge(cell.heading(), cell.text(), (first, next) -> first + "\n" + next));
        submission
                .files()
                .forEach(
                        file -> texts.put(file.name(), "sha256 " + file.sha256().substring(0, 12)));
        return texts;
    }
}
