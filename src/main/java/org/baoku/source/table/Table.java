package org.baoku.source.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.model.Text;
import org.baoku.model.Texts;
import org.baoku.source.rows.Candidate;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.Tally;
import org.jspecify.annotations.Nullable;

/** Reads lines as a person would: past the title rows to the header, then each row that is not blank. */
@Internal
public final class Table {
    private static final int ROWS_MEASURED = 2_000;

    private final Lines lines;
    private final Tally longRows = new Tally();
    private final Tally rowsOfSpaces = new Tally();
    private final List<Line> first;
    private final Header header;
    private final List<String> headings = new ArrayList<>();
    private final Links links;
    private final ExportedCells exported = new ExportedCells();

    private Table(Lines lines, String name, Predicate<String> known) {
        this.lines = () -> noted(lines.next());
        this.first = firstLines(this.lines);
        if (first.isEmpty()) {
            throw Refusal.of("source.empty", name);
        }
        this.header = Header.among(first, known);
        header.names().forEach(typed -> headings.add(heading(typed, headings.size())));
        this.links = new Links(first.subList(header.last() + 1, first.size()));
    }

    public static void read(Lines lines, String name, Predicate<String> known, Output out) {
        var table = new Table(lines, name, known);
        table.records().forEach(line -> out.row(table.row(line)));
        table.report(name, out);
    }

    /** Reads enough of a table that is not empty to weigh it against others. */
    public static Candidate measure(Lines lines, String name, Predicate<String> known) {
        var table = new Table(lines, name, known);
        var cells = table.records().limit(ROWS_MEASURED).mapToInt(Line::filled).summaryStatistics();
        return new Candidate(name, table.headings, cells.getCount(), cells.getSum());
    }

    /** A heading without the spaces around it. An unnamed column goes by its letter. */
    public static String heading(String typed, int column) {
        String heading = Text.trim(typed);
        return heading.isEmpty() ? "column " + CellReference.convertNumToColString(column) : heading;
    }

    /** A row of spaces is skipped as blank, but other programs count it, so the summary names it. */
    private @Nullable Line noted(@Nullable Line line) {
        if (line != null && line.extent() == 0 && !line.texts().stream().allMatch(String::isEmpty)) {
            rowsOfSpaces.add(line.number());
        }
        return line;
    }

    private static List<Line> firstLines(Lines lines) {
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

    private Stream<Line> records() {
        var rest = Stream.generate(() -> Optional.ofNullable(lines.nextFilled()))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
        return Stream.concat(first.stream().skip(header.last() + 1L), rest);
    }

    private Row row(Line line) {
        int size = Math.max(header.names().size(), line.extent());
        if (size > header.names().size()) {
            longRows.add(line.number());
        }
        while (headings.size() < size) {
            headings.add(heading("", headings.size()));
        }
        var cells = new ArrayList<Cell>(size);
        for (int i = 0; i < size; i++) {
            cells.add(exported.cell(
                    headings.get(i), i < line.texts().size() ? line.texts().get(i) : "", line.number()));
        }
        if (!line.links().isEmpty()) {
            links.addTo(cells, line);
        }
        return new Row(line.number(), cells);
    }

    private void report(String name, Output out) {
        long row = first.get(header.first()).number();
        if (header.last() > header.first()) {
            out.detected(Texts.both("source.headerInRows", row, row + 1));
        } else if (row > 1) {
            out.detected(Texts.both("source.headerInRow", row));
        }
        longRows.tell(out, "source.moreCells");
        rowsOfSpaces.tell(out, "source.skippedBlank");
        links.warn(out, name);
        exported.warn(out, name);
        out.headings(Stream.concat(headings.stream(), links.headings().stream()).toList());
    }
}
