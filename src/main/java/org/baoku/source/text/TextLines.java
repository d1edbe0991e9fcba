package org.baoku.source.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.baoku.model.Bilingual;
import org.baoku.source.rows.Limits;
import org.jspecify.annotations.Nullable;

/** A text's lines as an editor shows them, with room to look ahead. */
final class TextLines {
    /** @param end the line break after it, or empty text if the file ends there */
    record TextLine(String text, String end) {}

    private final Reader in;
    private final Supplier<Bilingual> place;
    private final char[] buffer = new char[1 << 16];
    private final List<TextLine> ahead = new ArrayList<>();
    private int first;
    private int position;
    private int limit;

    TextLines(Reader in, Supplier<Bilingual> place) {
        this.in = in;
        this.place = place;
    }

    /** The line so many after the next one, or null past the last. */
    @Nullable
    TextLine peek(int offset) throws IOException {
        while (first + offset >= ahead.size()) {
            if (!hasMore()) {
                return null;
            }
            ahead.add(read());
        }
        return ahead.get(first + offset);
    }

    void drop(int count) {
        first += count;
        if (first * 2 >= ahead.size()) {
            ahead.subList(0, first).clear();
            first = 0;
        }
    }

    private TextLine read() throws IOException {
        var text = new StringBuilder();
        while (hasMore()) {
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            if (position < limit && text.isEmpty()) {
                return new TextLine(new String(buffer, start, position - start), lineEnd());
            }
            if (text.append(buffer, start, position - start).length() > 2 * Limits.ROW_CHARACTERS) {
                throw Limits.rowTooLong(place.get());
            }
            if (position < limit) {
                return new TextLine(text.toString(), lineEnd());
            }
        }
        return new TextLine(text.toString(), "");
    }

    private String lineEnd() throws IOException {
        if (buffer[position++] == '\n') {
            return "\n";
        }
        if (hasMore() && buffer[position] == '\n') {
            position++;
            return "\r\n";
        }
        return "\r";
    }

    private boolean hasMore() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(in.read(buffer), 0);
        }
        return position < limit;
    }
}
