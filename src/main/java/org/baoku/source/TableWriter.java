package org.baoku.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.baoku.source.text.CellGuard;

/**
 * Streams a table as CSV that Excel opens as it was written, and in which no cell is a formula. {@link Sources} reads
 * back the same cells, except that it skips a row whose cells are all empty.
 */
public final class TableWriter implements Closeable, Flushable {
    private final Writer out;
    private final int width;

    /** Writes the byte-order mark and the headings. A heading may repeat. */
    public TableWriter(OutputStream out, List<String> headings) throws IOException {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        this.width = headings.size();
        this.out.write('\uFEFF');
        row(headings);
    }

    /** Writes one row, with a cell for each heading. */
    public void row(List<String> cells) throws IOException {
        if (cells.size() != width) {
            throw new IllegalArgumentException("%s cells for %s headings".formatted(cells.size(), width));
        }
        for (int i = 0; i < width; i++) {
            out.write(i == 0 ? "\"" : ",\"");
            out.write(CellGuard.add(cells.get(i)).replace("\"", "\"\""));
            out.write('"');
        }
        out.write("\r\n");
    }

    /** Enough to finish a table on a stream that must stay open. */
    @Override
    public void flush() throws IOException {
        out.flush();
    }

    /** Closes the stream too. */
    @Override
    public void close() throws IOException {
        out.close();
    }
}
