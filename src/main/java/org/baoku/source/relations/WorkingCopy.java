package org.baoku.source.relations;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.disk.Scratch;
import org.baoku.model.Refusal;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.Values;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/**
 * The tables that are followed, copied as text to a temporary file. Joining them there asks the real database for each
 * table just once, and works alike whatever its kind, its types and its indexes.
 */
final class WorkingCopy implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final TypeReference<List<List<String>>> CELLS = new TypeReference<>() {};

    /**
     * A row that a branch reaches.
     *
     * @param root the number of the main table's row
     * @param above the number of the row just above it on the way
     * @param cells each column's values
     */
    record Reached(long root, long above, long number, List<List<String>> cells) {}

    /** The rows that one branch reaches, in the order of the main table's. */
    static final class Cursor {
        private final ResultSet result;
        private boolean more;

        private Cursor(ResultSet result) throws SQLException {
            this.result = result;
            this.more = result.next();
        }

        List<Reached> takeFor(long root) throws SQLException, IOException {
            var taken = new ArrayList<Reached>();
            for (; more && result.getLong(1) == root && taken.size() <= Limits.VALUES; more = result.next()) {
                taken.add(new Reached(
                        root, result.getLong(2), result.getLong(3), JSON.readValue(result.getBytes(4), CELLS)));
            }
            return taken;
        }
    }

    private record Key(String table, List<String> columns) {}

    private final Connection sqlite;
    private final List<String> tables = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();
    private final Set<String> binaryColumns = new LinkedHashSet<>();

    WorkingCopy() throws SQLException {
        Scratch.hostSqliteLibrary();
        var config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        config.setCacheSize(-32_768);
        config.setGetGeneratedKeys(false);
        // An empty name makes a temporary database, which spills to disk and vanishes when closed.
        sqlite = config.createConnection("jdbc:sqlite:file:");
    }

    void load(Database database, Branch root) throws SQLException {
        root.all()
                .forEach(above -> above.branches()
                        .forEach(branch -> Stream.of(
                                        new Key(above.table().name(), branch.from()),
                                        new Key(branch.table().name(), branch.to()))
                                .filter(key -> !keys.contains(key))
                                .forEach(keys::add)));

        sqlite.setAutoCommit(false);
        execute("CREATE TABLE copies (source INTEGER, number INTEGER, cells BLOB, UNIQUE (source, number))");
        execute(
                "CREATE TABLE keys (kind INTEGER, number INTEGER, value TEXT, PRIMARY KEY (kind, number)) WITHOUT ROWID");
        for (TableInfo table : root.all().map(Branch::table).distinct().toList()) {
            tables.add(table.name());
            copy(database, table);
        }
        execute("CREATE INDEX by_value ON keys (kind, value, number)");
    }

    /** Each as {@code table.column}. Their values were left out. */
    Set<String> binaryColumns() {
        return binaryColumns;
    }

    /** @param path from the root to the branch that is wanted */
    Cursor follow(List<Branch> path) throws SQLException {
        int last = path.size() - 1;
        var joins = new StringBuilder();
        for (int i = 1; i <= last; i++) {
            int from = keys.indexOf(
                    new Key(path.get(i - 1).table().name(), path.get(i).from()));
            int to =
                    keys.indexOf(new Key(path.get(i).table().name(), path.get(i).to()));
            joins.append(" CROSS JOIN keys f%1$s ON f%1$s.kind = %3$s AND f%1$s.number = t%2$s.number"
                    .formatted(i, i - 1, from));
            joins.append(" CROSS JOIN keys t%1$s INDEXED BY by_value ON t%1$s.kind = %2$s AND t%1$s.value = f%1$s.value"
                    .formatted(i, to));
        }
        String sql = """
                SELECT t0.number, t%s.number, found.number, found.cells FROM copies t0%s
                CROSS JOIN copies found ON found.source = %s AND found.number = t%s.number
                WHERE t0.source = 0 ORDER BY t0.number
                """.formatted(
                        Math.max(last - 1, 0),
                        joins,
                        tables.indexOf(path.getLast().table().name()),
                        last);
        return new Cursor(sqlite.createStatement().executeQuery(sql));
    }

    private void copy(Database database, TableInfo table) throws SQLException {
        var kinds = IntStream.range(0, keys.size())
                .filter(kind -> keys.get(kind).table.equals(table.name()))
                .toArray();
        var count = new AtomicLong();
        try (var addRow = sqlite.prepareStatement("INSERT INTO copies VALUES (?, ?, ?)");
                var addKey = sqlite.prepareStatement("INSERT INTO keys VALUES (?, ?, ?)")) {
            database.scan(table, values -> {
                try {
                    insert(
                            addRow,
                            tables.size() - 1,
                            count.incrementAndGet(),
                            JSON.writeValueAsBytes(texts(table, values)));
                    for (int kind : kinds) {
                        String value = keys.get(kind).columns.stream()
                                .map(column ->
                                        keyText(values.get(table.columns().indexOf(column))))
                                .collect(Collectors.joining("\u001F"));
                        if (!value.isBlank()) {
                            insert(addKey, kind, count.get(), value);
                        }
                    }
                } catch (SQLException | IOException failure) {
                    throw failed(failure);
                }
            });
        }
    }

    private List<List<String>> texts(TableInfo table, List<@Nullable Object> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> Values.each(values.get(i)).stream()
                        .map(text -> text.orElseGet(() -> {
                            binaryColumns.add(
                                    table.name() + "." + table.columns().get(i));
                            return "";
                        }))
                        .toList())
                .toList();
    }

    private static String keyText(@Nullable Object value) {
        return value instanceof byte[] bytes
                ? HexFormat.of().formatHex(bytes)
                : Values.text(value).orElse("").strip();
    }

    private static void insert(PreparedStatement statement, int kind, long number, Object value) throws SQLException {
        statement.setInt(1, kind);
        statement.setLong(2, number);
        statement.setObject(3, value);
        statement.executeUpdate();
    }

    private void execute(String sql) throws SQLException {
        try (var statement = sqlite.createStatement()) {
            statement.execute(sql);
        }
    }

    static Refusal failed(Exception failure) {
        return Refusal.because(failure, "source.noRoomForCopy", failure.getMessage());
    }

    /** Closes the cursors too, and deletes the file. */
    @Override
    public void close() throws SQLException {
        sqlite.close();
    }
}
