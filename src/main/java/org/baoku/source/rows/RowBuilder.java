package org.baoku.source.rows;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.baoku.model.Bilingual;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.model.Texts;

/** Builds rows from cells that come with their own headings, within the limits, and remembers every heading. */
@Internal
public final class RowBuilder {
    private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{2,8}){0,4}");

    private final String name;
    private final Set<String> headings = new LinkedHashSet<>();
    private final List<Cell> cells = new ArrayList<>();
    private long number;
    private long characters;

    public RowBuilder(String name, List<String> expectedHeadings) {
        this.name = name;
        this.headings.addAll(expectedHeadings);
    }

    /** The heading for values in a language: {@code title@en}. What is no language tag is left off. */
    public static String inLanguage(String heading, String language) {
        String tag = language.strip();
        return LANGUAGE.matcher(tag).matches() ? heading + "@" + tag.replace('_', '-') : heading;
    }

    public void begin(long number) {
        this.number = number;
        cells.clear();
        characters = 0;
    }

    public void add(String heading, String text) {
        headings.add(heading);
        cells.add(new Cell(heading, text));
        characters += text.length();
        if (text.length() > Limits.CELL_CHARACTERS) {
            throw Limits.cellTooLong(place());
        }
        if (characters > Limits.ROW_CHARACTERS) {
            throw Limits.rowTooLong(place());
        }
        if (cells.size() > Limits.VALUES) {
            throw Limits.tooManyValues(place());
        }
        if (headings.size() > Limits.COLUMNS) {
            throw Limits.tooManyColumns(place());
        }
    }

    public boolean has(String heading) {
        return cells.stream().anyMatch(cell -> cell.heading().equals(heading));
    }

    /** The cells in the order they were added. */
    public Row row() {
        return new Row(number, cells);
    }

    /** The cells in the order of these headings, each blank if it was not added, and then any others. */
    public Row rowWithAll(List<String> standard) {
        var ordered = new ArrayList<Cell>();
        for (String heading : standard) {
            var found = cells.stream()
                    .filter(cell -> cell.heading().equals(heading))
                    .toList();
            ordered.addAll(found.isEmpty() ? List.of(new Cell(heading, "")) : found);
        }
        cells.stream().filter(cell -> !standard.contains(cell.heading())).forEach(ordered::add);
        return new Row(number, ordered);
    }

    public long number() {
        return number;
    }

    public Bilingual place() {
        return Texts.both("source.placeRow", name, number);
    }

    public List<String> headings() {
        return List.copyOf(headings);
    }
}
