package org.baoku.source.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.Tally;
import org.baoku.source.table.Line;
import org.baoku.source.table.Lines;
import org.baoku.source.table.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows and cells. Where a stray quote would swallow whole rows it reads them as rows, and it refuses
 * any other quote that is never closed: general CSV libraries do neither.
 */
final class CsvParser implements Lines {
    private static final List<String> END_OF_FILE_IN_DOS = List.of("\u001A");
    private static final int SWALLOWED_ROWS_JUDGED = 20;

    private final TextLines lines;
    private final char separator;
    private final String splitter;
    private final String name;
    private final Tally strayQuotes = new Tally();
    private final Tally doubtfulQuotes = new Tally();
    private long row;
    private int widest;
    private int lastWidth;
    private String lineEnd = "";

    CsvParser(Reader in, char separator, String name) {
        this.lines = new TextLines(in, this::place);
        this.separator = separator;
        // String.split needs no regular expression for one character, bare or escaped.
        this.splitter = (Character.isLetterOrDigit(separator) ? "" : "\\") + separator;
        this.name = name;
    }

    @Override
    public @Nullable Line next() {
        row++;
        try {
            if (lines.peek(0) == null) {
                return null;
            }
            RowScan scan = likeliest(RowScan.of(lines, separator));
            refuseIfFaulty(scan);
            lines.drop(scan.lineCount());
            lineEnd = scan.lineEnd();
            lastWidth = scan.cells().size();
            widest = Math.max(widest, lastWidth);
            return lineEnd.isEmpty() && scan.cells().equals(END_OF_FILE_IN_DOS) ? null : new Line(row, scan.cells());
        } catch (IOException failure) {
            throw SourceFile.unreadable(place(), failure);
        }
    }

    /** The line break after the last row given, or empty text if it had none. */
    String lineEnd() {
        return lineEnd;
    }

    void warn(Output out) {
        strayQuotes.warn(out, name, Texts.both("source.quoteOpensCellAnd"));
        doubtfulQuotes.warn(out, name, Texts.both("source.quotedCellHoldsLines"));
    }

    /** The row as its quotes have it, or else its first line alone, if a stray quote has swallowed the rows after it. */
    private RowScan likeliest(RowScan quoted) throws IOException {
        if ((quoted.lineCount() == 1 && quoted.fault() == null) || quoted.isAllQuoted()) {
            return quoted;
        }
        RowScan alone = RowScan.ofLine(lines, 0, separator);
        int width = alone.cells().size();
        if (width < 2 || (width != widest && width != lastWidth)) {
            return quoted;
        }
        List<List<String>> swallowed = swallowedBy(quoted, width);
        boolean whole = swallowed.stream().allMatch(cells -> cells.size() == width);
        if (whole && isStray(quoted, alone, swallowed)) {
            strayQuotes.add(row);
            return alone;
        }
        boolean prose = swallowed.stream().flatMap(List::stream).anyMatch(cell -> cell.startsWith(" "));
        if ((whole && !prose && !swallowed.isEmpty() && quoted.cells().size() == width)
                || swallowed.stream().anyMatch(cells -> cells.size() == width && beginsAlike(alone, cells))) {
            doubtfulQuotes.add(row);
        }
        return quoted;
    }

    /** Prose may have a row's count of commas by chance, so quotes that can be read are overruled only on more. */
    private boolean isStray(RowScan quoted, RowScan alone, List<List<String>> swallowed) {
        int missing = alone.cells().size() - quoted.cells().size();
        if (swallowed.isEmpty()) {
            return quoted.fault() != null && missing > 0 && !alone.lineEnd().isEmpty();
        }
        if (quoted.fault() != null || missing > 0) {
            return true;
        }
        boolean tabs = separator == '\t' && missing == 0;
        boolean deliberate = quoted.hasDoubledQuotes()
                || swallowed.getLast().stream().anyMatch(cell -> cell.strip().startsWith("\""));
        return (missing < 0 || !deliberate)
                && swallowed.stream().allMatch(cells -> tabs ? !cells.getFirst().isBlank() : beginsAlike(alone, cells));
    }

    private static boolean beginsAlike(RowScan row, List<String> other) {
        return Shape.areLikeCodes(row.cells().getFirst(), other.getFirst());
    }

    private List<List<String>> swallowedBy(RowScan quoted, int width) throws IOException {
        var rows = new ArrayList<List<String>>();
        for (int i = 1; i < quoted.lineCount() && rows.size() < SWALLOWED_ROWS_JUDGED; i++) {
            List<String> cells = RowScan.ofLine(lines, i, separator).cells();
            List<String> typed =
                    List.of(Objects.requireNonNull(lines.peek(i)).text().split(splitter, -1));
            if (!cells.equals(List.of(""))) {
                rows.add(cells.size() == width ? cells : typed);
            }
        }
        return rows;
    }

    private void refuseIfFaulty(RowScan scan) {
        var fault = scan.fault();
        if (fault != null) {
            throw switch (fault) {
                case NEVER_CLOSED -> badQuote(Texts.both("source.quoteNeverClosed"));
                case CLOSED_WITHIN_A_CELL -> badQuote(Texts.both("source.quoteClosedEarly"));
                case TOO_LONG ->
                    Refusal.of(
                            "source.orCloseQuote", Limits.cellTooLong(place()).reason());
            };
        }
        long characters = 0;
        for (String cell : scan.cells()) {
            if (cell.length() > Limits.CELL_CHARACTERS) {
                throw Limits.cellTooLong(place());
            }
            characters += cell.length();
        }
        if (scan.cells().size() > Limits.COLUMNS) {
            throw Limits.tooManyColumns(place());
        }
        if (characters > Limits.ROW_CHARACTERS) {
            throw Limits.rowTooLong(place());
        }
    }

    private Refusal badQuote(Bilingual cause) {
        return Refusal.of("source.badQuote", place(), cause);
    }

    private Bilingual place() {
        return Texts.both("source.placeRow", name, row);
    }
}
