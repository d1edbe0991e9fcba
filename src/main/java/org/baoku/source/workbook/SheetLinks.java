package org.baoku.source.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.apache.poi.ss.util.CellRangeAddress;

/** The links that a sheet keeps apart from its cells. Each covers a range, mostly of one cell. */
final class SheetLinks {
    private record Link(CellRangeAddress range, String target) {}

    private final PriorityQueue<Link> coming =
            new PriorityQueue<>(Comparator.comparingInt(link -> link.range.getFirstRow()));
    private final List<Link> open = new ArrayList<>();

    /** @param place the part of the address after its {@code #}, which a workbook keeps apart */
    void add(CellRangeAddress range, String address, String place) {
        if (!address.isBlank()) {
            coming.add(new Link(range, address.strip() + (place.isEmpty() ? "" : "#" + place)));
        }
    }

    /** The targets in a row, by column. Rows are asked for in order, and count from 1. */
    Map<Integer, String> in(long row, List<String> texts) {
        while (!coming.isEmpty() && coming.element().range.getFirstRow() < row) {
            open.add(coming.remove());
        }
        open.removeIf(link -> link.range.getLastRow() + 1 < row);
        var targets = new HashMap<Integer, String>();
        for (Link link : open) {
            for (int i = Math.max(0, link.range.getFirstColumn());
                    i <= link.range.getLastColumn() && i < texts.size();
                    i++) {
                if (!texts.get(i).isEmpty()) {
                    targets.put(i, link.target);
                }
            }
        }
        return targets;
    }
}
