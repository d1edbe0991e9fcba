package org.baoku.ledger;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.ledger.Differences.Difference;
import org.baoku.model.PageText;
import org.baoku.model.PageText.Line;
import org.baoku.model.StoredFile;
import org.baoku.model.Submission;
import org.baoku.model.Text;

/** Says what a version changed in the text of its scans: the lines that differ, or how a new text begins. */
final class TextDifferences {
    private static final int BEGINNING = 120;
    private static final int CHANGED_LINES = 4000;

    private TextDifferences() {}

    /** Each has a heading such as {@code 01.pdf#page=2}. A file that is new shows only its first text. */
    static List<Difference> between(Submission older, Submission newer) {
        var differences = new ArrayList<Difference>();
        for (StoredFile file : newer.files()) {
            Optional<StoredFile> before = older.files().stream()
                    .filter(other -> other.name().equals(file.name()))
                    .findFirst();
            Stream.concat(file.texts().stream(), before.stream().flatMap(it -> it.texts().stream()))
                    .map(PageText::page)
                    .distinct()
                    .sorted()
                    .limit(before.isPresent() ? Long.MAX_VALUE : 1)
                    .map(page -> difference(
                            file.name() + "#page=" + page,
                            lines(before.flatMap(it -> it.text(page))),
                            lines(file.text(page))))
                    .filter(difference -> !difference.before().equals(difference.after()))
                    .forEach(differences::add);
        }
        return differences;
    }

    private static Difference difference(String heading, List<String> before, List<String> after) {
        if (before.isEmpty() || after.isEmpty()) {
            return new Difference(heading, beginning(before), beginning(after));
        }
        int start = 0;
        int end = 0;
        int shorter = Math.min(before.size(), after.size());
        while (start < shorter && before.get(start).equals(after.get(start))) {
            start++;
        }
        while (start + end < shorter
                && before.reversed().get(end).equals(after.reversed().get(end))) {
            end++;
        }
        List<String> gone = before.subList(start, before.size() - end);
        List<String> come = after.subList(start, after.size() - end);
        boolean onlyMoved = new HashSet<>(gone).equals(new HashSet<>(come));
        return new Difference(
                heading, only(gone, onlyMoved ? List.of() : come), only(come, onlyMoved ? List.of() : gone));
    }

    private static String only(List<String> lines, List<String> others) {
        var shared = new HashSet<>(others);
        return Text.cut(
                lines.stream().filter(line -> !shared.contains(line)).collect(Collectors.joining("\n")), CHANGED_LINES);
    }

    private static String beginning(List<String> lines) {
        return Text.cut(String.join(" ", lines), BEGINNING);
    }

    private static List<String> lines(Optional<PageText> text) {
        return text.stream().flatMap(it -> it.lines().stream()).map(Line::text).toList();
    }
}
