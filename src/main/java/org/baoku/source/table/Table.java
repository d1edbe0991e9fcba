package org.baoku.source.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.ss.util.CellReference;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.model.Text;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.Output;
import org.jspecify.annotations.Nullable;

/** Reads lines as a person would: past the title rows to the header, then each row that is not blank. */
@Internal
public final class Table {
    private final Lines lines;
    private final List<String> headings = new ArrayList<>();
    private int width;
    private final Tally longRows = new Tally("more cells than headings in");
    private final Tally rowsOfSpaces = new Tally("skipped blank");

    /** The rows with one oddity, for the summary. */
    private static final class Tally {
        private final String oddity;
        private long first;
        private long count;

        Tally(String oddity) {
            this.oddity = oddity;
        }

        void add(Line line) {
            first = count++ == 0 ? line.number() : first;
        }

        void tell(Output out) {
            if (count > 0) {
                out.detected(oddity + " row " + first + (count > 1 ? " and %s more".formatted(count - 1) : ""));
            }
        }
    }

    private Table(Lines lines) {
        this.lines = () -> noted(lines.next());
    }

    /** A row of spaces is skipped as blank, but other programs count it, so the summary names it. */
    private @Nullable Line noted(@Nullable Line line) {
        if (line != null && line.extent() == 0 && !line.texts().stream().allMatch(String::isEmpty)) {
            rowsOfSpaces.add(line);
        }
        return line;
    }

    public static void read(Lines lines, String name, Predicate<String> known, Output out) {
        var table = new Table(lines);
        List<Line> first = table.firstLines();
        if (first.isEmpty()) {
            throw new Refusal(name + " is empty. A table needs a row of headings, and then a row for each record.");
        }
        int place = Header.among(first, known);
        Line header = first.get(place);
        table.takeHeadings(header);
        first.subList(place + 1, first.size()).forEach(line -> out.row(table.row(line)));
        for (Line line = table.lines.nextFilled(); line != null; line = table.lines.nextFilled()) {
            out.row(table.row(line));
        }
        table.report(header, out);
    }

    private List<Line> firstLines() {
        var first = new ArrayList<Line>();
        long characters = 0;
        while (first.size() < Header.SEARCHED && characters < Limits.ROW_CHARACTERS) {
            Line line = lines.nextFilled();
            if (line == null) {
                break;
            }
            first.add(line);
            characters += line.texts().stream().mapToLong(String::length).sum();
        }
        return first;
    }

    private void takeHeadings(Line header) {
        width = header.extent();
        for (String text : header.texts().subList(0, width)) {
            headings.add(heading(text, headings.size()));
        }
    }

    /** A heading without the spaces around it. An unnamed column goes by its letter. */
    public static String heading(String typed, int column) {
        String heading = Text.trim(typed);
        return heading.isEmpty() ? "column " + CellReference.convertNumToColString(column) : heading;
    }

    private Row row(Line line) {
        int size = Math.max(width, line.extent());
        if (size > width) {
            longRows.add(line);
        }
        while (headings.size() < size) {
            headings.add(heading("", headings.size()));
        }
        var cells = new Cell[size];
        for (int i = 0; i < size; i++) {
            cells[i] = new Cell(
                    headings.get(i), i < line.texts().size() ? line.texts().get(i) : "");
        }
        return new Row(line.number(), List.of(cells));
    }

    private void report(Line header, Output out) {
        if (header.number() > 1) {
            out.detected("header in row " + header.number());
        }
        longRows.tell(out);
        rowsOfSpaces.tell(out);
        out.headings(headings);
    }
}
