package org.baoku.upkeep;

import java.util.ArrayList;
import java.util.List;

/**
 * What a check found.
 *
 * @param problems a sentence each, with its remedy
 */
public record CheckReport(long records, long files, List<String> problems) {
    /** The form in which a server gives it to the command line. */
    public String toText() {
        var lines = new ArrayList<>(List.of(String.valueOf(records), String.valueOf(files)));
        problems.forEach(problem -> lines.add(problem.replaceAll("\\R", " ")));
        return String.join("\n", lines);
    }

    public static CheckReport parse(String text) {
        List<String> lines = text.lines().toList();
        return new CheckReport(
                Long.parseLong(lines.get(0)), Long.parseLong(lines.get(1)), lines.subList(2, lines.size()));
    }
}
