package org.baoku.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.ledger.Version;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.source.TableWriter;

/** Writes a collection's stored rows, held and staff-only ones too, as a table that {@code ingest} reads back. */
@Internal
public final class RowTable {
    /** One column. A heading that repeats within a row has one for each time. */
    private record Slot(String heading, int occurrence) {}

    private final Map<Slot, Integer> places = new LinkedHashMap<>();

    private RowTable() {}

    /** Gives the number of records. The first pass finds the headings, which may differ from row to row. */
    public static long write(Supplier<Stream<Version>> versions, Collection collection, OutputStream out)
            throws IOException {
        var table = new RowTable();
        versions.get()
                .flatMap(version -> version.submission().rows().stream())
                .flatMap(row -> slots(row).stream())
                .forEach(slot -> table.places.putIfAbsent(slot, table.places.size()));
        List<String> headings = table.places.isEmpty()
                ? collection.profile().columnNames()
                : table.places.keySet().stream().map(Slot::heading).toList();
        long records = 0;
        var writer = new TableWriter(out, headings);
        for (var each = versions.get().iterator(); each.hasNext(); records++) {
            Version version = each.next();
            for (Row row : version.submission().rows()) {
                writer.row(table.cells(row));
            }
        }
        writer.flush();
        return records;
    }

    private List<String> cells(Row row) {
        var cells = new ArrayList<>(Collections.nCopies(places.size(), ""));
        List<Slot> slots = slots(row);
        for (int i = 0; i < slots.size(); i++) {
            Integer place = places.get(slots.get(i));
            if (place == null) {
                throw Refusal.of("delivery.gainedColumn");
            }
            cells.set(place, row.cells().get(i).text());
        }
        return cells;
    }

    private static List<Slot> slots(Row row) {
        var seen = new HashMap<String, Integer>();
        return row.cells().stream()
                .map(Cell::heading)
                .map(heading -> new Slot(heading, seen.merge(heading, 1, Integer::sum)))
                .toList();
    }
}
