package org.baoku.source.rows;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Row;

/** Builds rows from cells that come with their own headings, within the limits, and remembers every heading. */
@Internal
public final class RowBuilder {
    private final String name;
    private final Set<String> headings = new LinkedHashSet<>();
    private final List<Cell> cells = new ArrayList<>();
    private long number;
    private long characters;

    public RowBuilder(String name, List<String> expectedHeadings) {
        this.name = name;
        this.headings.addAll(expectedHeadings);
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
        if (Math.max(cells.size(), headings.size()) > Limits.COLUMNS) {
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

    public String place() {
        return name + " row " + number;
    }

    public List<String> headings() {
        return List.copyOf(headings);
    }
}
