package org.baoku.source.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.util.CellRangeAddress;
import org.baoku.source.rows.Limits;
import org.baoku.source.table.Line;
import org.jspecify.annotations.Nullable;

/** Gives a cell that is merged downwards to each of its rows. One merged across stays in its first column. */
final class MergedCells {
    private record Merge(int column, long lastRow) {}

    private record Value(
            long lastRow, String text, @Nullable String link) {}

    private final Map<Long, List<Merge>> byFirstRow = new HashMap<>();
    private final Map<Integer, Value> open = new HashMap<>();

    /** Rows count from 1, and columns from 0. */
    void add(long firstRow, long lastRow, int column) {
        if (lastRow > firstRow && column >= 0 && column < Limits.COLUMNS) {
            byFirstRow.computeIfAbsent(firstRow, row -> new ArrayList<>()).add(new Merge(column, lastRow));
        }
    }

    void add(CellRangeAddress range) {
        add(range.getFirstRow() + 1L, range.getLastRow() + 1L, range.getFirstColumn());
    }

    /** Takes the lines in order. One with nothing of its own stays blank, since it only makes the row above taller. */
    Line fill(Line line) {
        open.values().removeIf(value -> value.lastRow < line.number());
        Line filled = open.isEmpty() || line.extent() == 0 ? line : withOpenValues(line);
        for (Merge merge : Objects.requireNonNullElse(byFirstRow.remove(line.number()), List.<Merge>of())) {
            if (!line.trimmed(merge.column).isEmpty()) {
                open.put(
                        merge.column,
                        new Value(
                                merge.lastRow,
                                line.texts().get(merge.column),
                                line.links().get(merge.column)));
            }
        }
        return filled;
    }

    private Line withOpenValues(Line line) {
        var texts = new ArrayList<>(line.texts());
        var links = new HashMap<>(line.links());
        open.forEach((column, value) -> {
            while (texts.size() <= column) {
                texts.add("");
            }
            texts.set(column, value.text);
            if (value.link != null) {
                links.put(column, value.link);
            }
        });
        return new Line(line.number(), texts, links);
    }
}
