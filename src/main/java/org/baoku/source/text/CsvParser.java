package org.baoku.source.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.baoku.model.Refusal;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.Limits;
import org.baoku.source.table.Line;
import org.baoku.source.table.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows and cells as RFC 4180 says. It also takes {@code ="…"} as a quoted cell, even with a separator
 * inside, and refuses a quote that is never closed: general CSV libraries do neither.
 */
final class CsvParser implements Lines {
    private static final int END = -1;
    private static final List<String> END_OF_FILE_IN_DOS = List.of("\u001A");

    private final Reader in;
    private final char separator;
    private final String name;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder cell = new StringBuilder();
    private int position;
    private int limit;
    private long row;
    private boolean lineEnded = true;

    CsvParser(Reader in, char separator, String name) {
        this.in = in;
        this.separator = separator;
        this.name = name;
    }

    @Override
    public @Nullable Line next() {
        row++;
        try {
            if (peek() == END) {
                return null;
            }
            List<String> cells = cells();
            return !lineEnded && cells.equals(END_OF_FILE_IN_DOS) ? null : new Line(row, cells);
        } catch (IOException failure) {
            throw SourceFile.unreadable(place(), failure);
        }
    }

    /** Whether the last row given had a line end after it. */
    boolean lineEnded() {
        return lineEnded;
    }

    private List<String> cells() throws IOException {
        var cells = new ArrayList<String>();
        long characters = 0;
        do {
            String text = cell();
            cells.add(text);
            characters += text.length();
            if (cells.size() > Limits.COLUMNS) {
                throw Limits.tooManyColumns(place());
            }
            if (characters > Limits.ROW_CHARACTERS) {
                throw Limits.rowTooLong(place());
            }
        } while (skip(separator));
        boolean carriageReturn = skip('\r');
        lineEnded = skip('\n') || carriageReturn;
        return cells;
    }

    private String cell() throws IOException {
        cell.setLength(0);
        takeSpaces();
        if (skip('=')) {
            cell.append('=');
        }
        if (!skip('"')) {
            return takeUnquoted();
        }
        String before = cell.toString();
        String quoted = takeQuoted();
        cell.setLength(0);
        takeSpaces();
        if (peek() == END || endsCell((char) peek())) {
            return quoted;
        }
        if (quoted.chars().anyMatch(c -> endsCell((char) c))) {
            throw badQuote("a quote that opens a cell is not closed at the cell's end");
        }
        // The quotes were part of the text, as in: "Hello" he said
        cell.insert(0, before + '"' + quoted + '"');
        return takeUnquoted();
    }

    private void takeSpaces() throws IOException {
        while (cell.length() <= Limits.CELL_CHARACTERS && skip(' ')) {
            cell.append(' ');
        }
    }

    private String takeUnquoted() throws IOException {
        while (peek() != END) {
            int start = position;
            int end = start;
            while (end < limit && !endsCell(buffer[end])) {
                end++;
            }
            position = end;
            if (end < limit && cell.isEmpty()) {
                return new String(buffer, start, end - start);
            }
            if (cell.append(buffer, start, end - start).length() > Limits.CELL_CHARACTERS) {
                throw Limits.cellTooLong(place());
            }
            if (end < limit) {
                break;
            }
        }
        return cell.toString();
    }

    private String takeQuoted() throws IOException {
        cell.setLength(0);
        while (peek() != END) {
            int start = position;
            int end = start;
            while (end < limit && buffer[end] != '"') {
                end++;
            }
            position = end;
            if (cell.append(buffer, start, end - start).length() > Limits.CELL_CHARACTERS) {
                throw new Refusal(Limits.cellTooLong(place()).getMessage() + " Or close the quote that opens it.");
            }
            if (end < limit) {
                position++;
                if (!skip('"')) {
                    return cell.toString();
                }
                cell.append('"');
            }
        }
        throw badQuote("a quote is never closed, so the file may be cut off");
    }

    private boolean endsCell(char c) {
        return c == separator || c == '\n' || c == '\r';
    }

    private boolean skip(char expected) throws IOException {
        if (peek() != expected) {
            return false;
        }
        position++;
        return true;
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(in.read(buffer), 0);
        }
        return position < limit ? buffer[position] : END;
    }

    private Refusal badQuote(String cause) {
        return new Refusal(
                "%s: %s. Close the quote, and write each quote within a cell twice (\"\").".formatted(place(), cause));
    }

    private String place() {
        return name + " row " + row;
    }
}
