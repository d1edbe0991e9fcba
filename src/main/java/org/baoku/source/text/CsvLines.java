package org.baoku.source.text;

import java.util.Map;
import org.baoku.model.Refusal;
import org.baoku.source.file.TextFile;
import org.baoku.source.table.Line;
import org.baoku.source.table.Lines;
import org.jspecify.annotations.Nullable;

/** A text table's lines, without what was put around their cells for a spreadsheet's sake. */
final class CsvLines implements Lines {
    private final SplitRows rows;
    private final TextFile text;
    private int width;
    private long rowsOfThatWidth;
    private boolean ragged;

    CsvLines(SplitRows rows, TextFile text) {
        this.rows = rows;
        this.text = text;
    }

    @Override
    public @Nullable Line next() {
        Line line = rows.next();
        if (line == null) {
            return null;
        }
        if (line.extent() > 0) {
            refuseIfCutOff(line);
        }
        var plain = new Line(
                line.number(), line.texts().stream().map(CsvLines::unwrapped).toList());
        if (!text.isMarkedUtf8()) {
            return plain;
        }
        return new Line(
                plain.number(), plain.texts().stream().map(CellGuard::remove).toList(), plain.extent(), Map.of());
    }

    private static String unwrapped(String cell) {
        if (cell.length() >= 3 && cell.startsWith("=\"") && cell.endsWith("\"")) {
            String inner = cell.substring(2, cell.length() - 1);
            if (inner.replace("\"\"", "").indexOf('"') < 0) {
                return inner.replace("\"\"", "\"");
            }
        }
        return cell;
    }

    /** A file is cut off if its rows were all of one width, and it stops short within the last. */
    private void refuseIfCutOff(Line line) {
        int size = line.texts().size();
        if (size < width && !rows.lineEnded() && !ragged && rowsOfThatWidth > 1) {
            throw Refusal.of("source.endsMidRow", text.file().name(), line.number(), size, width);
        }
        ragged = size <= width && (ragged || size < width);
        rowsOfThatWidth = size > width ? 1 : rowsOfThatWidth + 1;
        width = Math.max(width, size);
    }
}
