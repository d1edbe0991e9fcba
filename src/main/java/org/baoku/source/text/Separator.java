package org.baoku.source.text;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.table.Header;
import org.baoku.source.table.Line;

/**
 * What parts a text table's cells.
 *
 * @param declarationLength the length of the {@code sep=} line that names it, or 0 if there is none
 */
record Separator(char character, int declarationLength) {
    private static final String USUAL = ",\t;|";
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\r\n\"])\"?[,;\t]*(?:\r\n?|\n)");

    /** How well one separator splits the first lines. */
    private record Trial(char character, int knownHeadings, int evenRows, int width) {}

    /** The separator that the text declares, or else the one that gives expected headings and rows of one width. */
    static Separator of(String start, Predicate<String> known) {
        var declared = DECLARATION.matcher(start);
        if (declared.lookingAt()) {
            return new Separator(declared.group(1).charAt(0), declared.end());
        }
        char best = USUAL.chars()
                .mapToObj(character -> trial(start, (char) character, known))
                .max(Comparator.comparingInt(Trial::knownHeadings)
                        .thenComparingInt(Trial::evenRows)
                        .thenComparingInt(Trial::width)
                        .thenComparingInt(trial -> -USUAL.indexOf(trial.character())))
                .orElseThrow()
                .character();
        return new Separator(best, 0);
    }

    Bilingual label() {
        return switch (character) {
            case '\t' -> Texts.both("source.tabs");
            case ';' -> Texts.both("source.semicolons");
            default -> Texts.both("common.quoted", character);
        };
    }

    private static Trial trial(String start, char character, Predicate<String> known) {
        List<Line> lines = firstLines(start, character);
        int headings = lines.stream()
                .mapToInt(line -> Header.knownIn(line, known))
                .max()
                .orElse(0);
        List<Integer> widths = lines.stream()
                .map(line -> line.texts().size())
                .filter(size -> size > 1)
                .toList();
        if (widths.isEmpty() || widths.size() * 3 < lines.size()) {
            return new Trial(character, headings, 0, 1);
        }
        int width = Collections.max(widths, Comparator.comparingInt(size -> Collections.frequency(widths, size)));
        return new Trial(character, headings, Collections.frequency(widths, width), width);
    }

    private static List<Line> firstLines(String start, char character) {
        var parser = new CsvParser(new StringReader(start), character, "");
        var lines = new ArrayList<Line>();
        try {
            for (Line line = parser.next(); line != null && lines.size() < Header.SEARCHED; line = parser.next()) {
                if (line.extent() > 0) {
                    lines.add(line);
                }
            }
            return lines;
        } catch (Refusal wrongSeparatorOrEndOfSample) {
            return lines;
        }
    }
}
