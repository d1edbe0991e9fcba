package org.baoku.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.ss.util.CellReference;
import org.baoku.model.Cell;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.model.Text;
import org.jspecify.annotations.Nullable;

/** Reads lines as a person would: past the title rows to the header, then each row that is not blank. */
final class Table {
    private final Lines lines;
    private final List<String> headings = new ArrayList<>();
    private int width;
    private long longRows;
    private long firstLongRow;

    private Table(Lines lines) {
        this.lines = lines;
    }

    /** The report begins with the phrases already detected. */
    static SourceReport read(Lines lines, String name, Predicate<String> known, List<String> detected, RowSink sink) {
        var table = new Table(lines);
        List<Line> first = table.firstLines();
        if (first.isEmpty()) {
            throw new Refusal(name + " is empty. A table needs a row of headings, and then a row for each record.");
        }
        int place = Header.among(first, known);
        Line header = first.get(place);
        table.takeHeadings(header);
        first.subList(place + 1, first.size()).forEach(line -> sink.row(table.row(line)));
        for (Line line = table.nextFilled(); line != null; line = table.nextFilled()) {
            sink.row(table.row(line));
        }
        return table.report(header, detected);
    }

    private List<Line> firstLines() {
        var first = new ArrayList<Line>();
        long characters = 0;
        while (first.size() < Header.SEARCHED && characters < Limits.ROW_CHARACTERS) {
            Line line = nextFilled();
            if (line == null) {
                break;
            }
            first.add(line);
            characters += line.texts().stream().mapToLong(String::length).sum();
        }
        return first;
    }

    private @Nullable Line nextFilled() {
        Line line = lines.next();
        while (line != null && line.extent() == 0) {
            line = lines.next();
        }
        return line;
    }

    private void takeHeadings(Line header) {
        width = header.extent();
        for (String text : header.texts().subList(0, width)) {
            String heading = Text.trim(text);
            headings.add(heading.isEmpty() ? nextUnnamed() : heading);
        }
    }

    private String nextUnnamed() {
        return "column " + CellReference.convertNumToColString(headings.size());
    }

    private Row row(Line line) {
        int size = Math.max(width, line.extent());
        if (size > width && longRows++ == 0) {
            firstLongRow = line.number();
        }
        while (headings.size() < size) {
            headings.add(nextUnnamed());
        }
        var cells = new Cell[size];
        for (int i = 0; i < size; i++) {
            cells[i] = new Cell(
                    headings.get(i), i < line.texts().size() ? line.texts().get(i) : "");
        }
        return new Row(line.number(), List.of(cells));
    }

    private SourceReport report(Line header, List<String> detected) {
        var phrases = new ArrayList<>(detected);
        if (header.number() > 1) {
            phrases.add("header in row " + header.number());
        }
        if (longRows > 0) {
            String more = longRows > 1 ? " and %s more".formatted(longRows - 1) : "";
            phrases.add("more cells than headings in row " + firstLongRow + more);
        }
        return new SourceReport(List.copyOf(headings), List.copyOf(phrases));
    }
}
