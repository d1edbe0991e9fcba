package org.baoku.ingest;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.baoku.disk.Scratch;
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

    private record Entry(long order, String id, RowFile.Place first, boolean hasMore) {}

    private final RowFile rows = new RowFile();
    private final Sql index;

    Spool() {
        Scratch.hostSqliteLibrary();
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
        // Most records have one row, whose place is beside the id. A size of 0 means that it was deleted.
        index.execute("CREATE TABLE records (id TEXT UNIQUE, start INTEGER, size INTEGER)");
        index.execute(
                "CREATE TABLE more (id TEXT, start INTEGER, size INTEGER, PRIMARY KEY (id, start)) WITHOUT ROWID");
        index.begin();
    }

    void add(String id, Row row) {
        var place = rows.add(row);
        if (index.update("INSERT OR IGNORE INTO records VALUES (?, ?, ?)", id, place.offset(), place.size()) == 0) {
            index.update("INSERT INTO more VALUES (?, ?, ?)", id, place.offset(), place.size());
        }
    }

    /** Forgets the rows that an id has so far. Unless more follow, the source has deleted that record. */
    void delete(String id) {
        index.update("INSERT INTO records VALUES (?, 0, 0) ON CONFLICT (id) DO UPDATE SET size = 0", id);
        index.update("DELETE FROM more WHERE id = ?", id);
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
            page.forEach(entry -> action.accept(entry.id, rowsOf(entry)));
        }
    }

    private List<Entry> after(long order) {
        return index.list(
                "SELECT start, size, rowid, id, EXISTS (SELECT 1 FROM more WHERE more.id = records.id) FROM records "
                        + "WHERE rowid > ? ORDER BY rowid LIMIT " + PAGE,
                row -> new Entry(row.getLong(3), row.getString(4), place(row), row.getBoolean(5)),
                order);
    }

    private List<Row> rowsOf(Entry entry) {
        List<RowFile.Place> more = entry.hasMore
                ? index.list("SELECT start, size FROM more WHERE id = ? ORDER BY start", Spool::place, entry.id)
                : List.of();
        return Stream.concat(Stream.of(entry.first).filter(first -> first.size() > 0), more.stream())
                .map(rows::get)
                .toList();
    }

    private static RowFile.Place place(ResultSet row) throws SQLException {
        return new RowFile.Place(row.getLong(1), row.getInt(2));
    }

    @Override
    public void close() {
        try (rows;
                index) {
            index.commit();
        }
    }
}
