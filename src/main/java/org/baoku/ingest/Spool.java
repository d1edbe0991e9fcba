package org.baoku.ingest;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.baoku.ledger.LedgerFailure;
import org.baoku.ledger.Sql;
import org.baoku.model.Row;
import org.sqlite.SQLiteConfig;

/**
 * A whole source on disk, grouped by id. The rows of one record may be far apart, and a source may fail at its very
 * end, so all of it is read before the ledger is touched.
 */
final class Spool implements AutoCloseable {
    private static final int PAGE = 1000;

    private record Entry(long order, String id, String places) {}

    private final RowFile rows = new RowFile();
    private final Sql index;

    Spool() {
        var config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        config.setCacheSize(-32_768);
        config.setGetGeneratedKeys(false);
        try {
            // An empty name makes a temporary database, which spills to disk and vanishes when closed.
            index = new Sql(config.createConnection("jdbc:sqlite:file:"));
        } catch (SQLException e) {
            throw new LedgerFailure(e);
        }
        index.execute("CREATE TABLE records (id TEXT UNIQUE, places TEXT)");
        index.begin();
    }

    void add(String id, Row row) {
        var place = rows.add(row);
        index.update(
                "INSERT INTO records VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET places = places || excluded.places",
                id,
                place.offset() + " " + place.size() + " ");
    }

    /** Forgets the rows that an id has so far. Unless more follow, the source has deleted that record. */
    void delete(String id) {
        index.update("INSERT INTO records VALUES (?, '') ON CONFLICT (id) DO UPDATE SET places = ''", id);
    }

    boolean has(String id) {
        return index.number("SELECT count(*) FROM records WHERE id = ?", id) > 0;
    }

    long size() {
        return index.number("SELECT max(rowid) FROM records");
    }

    /** Gives each id with its rows, in the order that the ids first came. A deleted record has no rows. */
    void forEach(BiConsumer<String, List<Row>> action) {
        for (var page = after(0); !page.isEmpty(); page = after(page.getLast().order)) {
            page.forEach(entry -> action.accept(entry.id, rowsAt(entry.places)));
        }
    }

    private List<Entry> after(long order) {
        return index.list(
                "SELECT rowid, id, places FROM records WHERE rowid > ? ORDER BY rowid LIMIT " + PAGE,
                row -> new Entry(row.getLong(1), row.getString(2), row.getString(3)),
                order);
    }

    private List<Row> rowsAt(String places) {
        String[] numbers = places.split(" ", -1);
        var found = new ArrayList<Row>();
        for (int i = 0; i + 1 < numbers.length; i += 2) {
            found.add(rows.get(new RowFile.Place(Long.parseLong(numbers[i]), Integer.parseInt(numbers[i + 1]))));
        }
        return found;
    }

    @Override
    public void close() {
        try (rows;
                index) {
            index.commit();
        }
    }
}
