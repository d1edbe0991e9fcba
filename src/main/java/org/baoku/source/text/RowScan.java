package org.baoku.source.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.baoku.source.rows.Limits;
import org.baoku.source.text.TextLines.TextLine;
import org.jspecify.annotations.Nullable;

/**
 * One row's cells as RFC 4180 has them, from a line and from as many more as its quotes take in. It also takes
 * {@code ="…"} as a quoted cell, even with a separator inside. No line is used up, so the row can be scanned again.
 */
final class RowScan {
    /** Why the quotes cannot be read. */
    enum Fault {
        NEVER_CLOSED,
        CLOSED_WITHIN_A_CELL,
        TOO_LONG
    }

    private final TextLines lines;
    private final int offset;
    private final char separator;
    private final boolean oneLine;
    private final List<String> cells = new ArrayList<>();
    private TextLine line;
    private int position;
    private int lineCount = 1;
    private int quotedCells;
    private boolean doubledQuotes;
    private @Nullable Fault fault;

    private RowScan(TextLines lines, int offset, char separator, boolean oneLine) throws IOException {
        this.lines = lines;
        this.offset = offset;
        this.separator = separator;
        this.oneLine = oneLine;
        this.line = Objects.requireNonNull(lines.peek(offset));
    }

    /** The row that starts on the next line. */
    static RowScan of(TextLines lines, char separator) throws IOException {
        return new RowScan(lines, 0, separator, false).scan();
    }

    /** One line as a row. A quote that is not closed at the end of a cell of that line is text. */
    static RowScan ofLine(TextLines lines, int offset, char separator) throws IOException {
        return new RowScan(lines, offset, separator, true).scan();
    }

    /** Up to the fault, if there is one. */
    List<String> cells() {
        return cells;
    }

    int lineCount() {
        return lineCount;
    }

    String lineEnd() {
        return line.end();
    }

    @Nullable
    Fault fault() {
        return fault;
    }

    /** Whether every cell is quoted, as only a program does, which never leaves a quote open. */
    boolean isAllQuoted() {
        return fault == null && quotedCells == cells.size() && quotedCells > 1;
    }

    boolean hasDoubledQuotes() {
        return doubledQuotes;
    }

    private RowScan scan() throws IOException {
        long characters = 0;
        do {
            cells.add(cell());
            characters += cells.getLast().length();
        } while (fault == null
                && cells.size() <= Limits.COLUMNS
                && characters <= Limits.ROW_CHARACTERS
                && skip(separator));
        return this;
    }

    private String cell() throws IOException {
        int start = position;
        skipSpaces();
        if (separator != '=') {
            skip('=');
        }
        if (!skip('"')) {
            return unquotedFrom(start);
        }
        String opening = line.text().substring(start, position);
        int linesBefore = lineCount;
        String quoted = quoted();
        int closed = position;
        if (fault == null) {
            skipSpaces();
            if (position == line.text().length() || line.text().charAt(position) == separator) {
                quotedCells++;
                return quoted;
            }
            if (lineCount == linesBefore && quoted.indexOf(separator) < 0) {
                // The quotes were part of the text, as in: "Hello" he said
                return opening + quoted + '"' + unquotedFrom(closed);
            }
            fault = Fault.CLOSED_WITHIN_A_CELL;
        }
        if (oneLine) {
            fault = null;
            return unquotedFrom(start);
        }
        return "";
    }

    private String unquotedFrom(int start) {
        int end = line.text().indexOf(separator, start);
        position = end < 0 ? line.text().length() : end;
        return line.text().substring(start, position);
    }

    private String quoted() throws IOException {
        var cell = new StringBuilder();
        while (cell.length() <= Limits.CELL_CHARACTERS) {
            int quote = line.text().indexOf('"', position);
            if (quote >= 0) {
                cell.append(line.text(), position, quote);
                position = quote + 1;
                if (!skip('"')) {
                    return cell.toString();
                }
                cell.append('"');
                doubledQuotes = true;
                continue;
            }
            TextLine next = oneLine ? null : lines.peek(offset + lineCount);
            if (next == null) {
                fault = Fault.NEVER_CLOSED;
                return "";
            }
            cell.append(line.text(), position, line.text().length()).append(line.end());
            line = next;
            lineCount++;
            position = 0;
        }
        fault = Fault.TOO_LONG;
        return "";
    }

    private void skipSpaces() {
        while (separator != ' ' && line.text().startsWith(" ", position)) {
            position++;
        }
    }

    private boolean skip(char expected) {
        boolean found = position < line.text().length() && line.text().charAt(position) == expected;
        position += found ? 1 : 0;
        return found;
    }
}
