package org.baoku.source.database;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.source.relations.Database;
import org.baoku.source.relations.ForeignKey;
import org.baoku.source.relations.TableInfo;
import org.jspecify.annotations.Nullable;

/** The tables behind a connection, as its driver describes them. */
final class JdbcDatabase implements Database {
    static final int ROWS_AT_A_TIME = 200;
    private static final String[] TABLE_TYPES = {
        "TABLE", "VIEW", "PARTITIONED TABLE", "MATERIALIZED VIEW", "FOREIGN TABLE"
    };
    private static final Set<String> SYSTEM_SCHEMAS = Set.of("sys", "INFORMATION_SCHEMA");

    private record Entry(@Nullable String schema, String name, boolean view) {}

    private final Connection connection;
    private final DatabaseUrl url;
    private final DatabaseMetaData driver;
    private final Map<String, Entry> entries = new TreeMap<>();

    JdbcDatabase(Connection connection, DatabaseUrl url) throws SQLException {
        this.connection = connection;
        this.url = url;
        this.driver = connection.getMetaData();
        try (var found = driver.getTables(connection.getCatalog(), null, "%", TABLE_TYPES)) {
            while (found.next()) {
                var entry = new Entry(
                        found.getString("TABLE_SCHEM"),
                        found.getString("TABLE_NAME"),
                        found.getString("TABLE_TYPE").contains("VIEW"));
                if (entry.schema == null || !SYSTEM_SCHEMAS.contains(entry.schema)) {
                    entries.put(fullName(entry.schema, entry.name), entry);
                }
            }
        }
    }

    /** Each table's and view's name, as a person writes it. */
    List<String> names() {
        return List.copyOf(entries.keySet());
    }

    String selectAll(String table) throws SQLException {
        return "SELECT * FROM " + quoted(entry(table));
    }

    /** Views only repeat what the tables hold, unless there is nothing else. */
    @Override
    public List<TableInfo> tables() {
        boolean onlyViews = entries.values().stream().allMatch(Entry::view);
        var tables = new ArrayList<TableInfo>();
        try {
            for (String name : names()) {
                if (onlyViews || !entry(name).view) {
                    describeIfReadable(name).ifPresent(tables::add);
                }
            }
            return tables;
        } catch (SQLException failure) {
            throw url.unreadable(url.name(), failure);
        }
    }

    @Override
    public void scan(TableInfo table, Consumer<List<@Nullable Object>> rows) {
        String place = url.name() + " table " + table.name();
        try (var statement = connection.createStatement()) {
            statement.setFetchSize(ROWS_AT_A_TIME);
            try (var result = statement.executeQuery(selectAll(table.name()))) {
                new JdbcResult(result, url.dialect()).giveTo(rows, place);
            }
        } catch (SQLException failure) {
            throw url.unreadable(place, failure);
        }
    }

    /** A login need not have the right to every table. Any other failure must not pass for that. */
    private Optional<TableInfo> describeIfReadable(String name) throws SQLException {
        Savepoint before = url.dialect() == Dialect.POSTGRESQL ? connection.setSavepoint() : null;
        try {
            return Optional.of(describe(name));
        } catch (SQLException failure) {
            if (!url.dialect().isDenial(failure)) {
                throw failure;
            }
            if (before != null) {
                connection.rollback(before);
            }
            return Optional.empty();
        }
    }

    private TableInfo describe(String name) throws SQLException {
        Entry entry = entry(name);
        List<String> columns;
        try (var statement = connection.createStatement()) {
            try (var none = statement.executeQuery(selectAll(name) + " WHERE 1 = 0")) {
                columns = new JdbcResult(none, url.dialect()).headings();
            }
            try (var count = statement.executeQuery("SELECT count(*) FROM " + quoted(entry))) {
                count.next();
                return new TableInfo(name, columns, primaryKey(entry), foreignKeys(entry), count.getLong(1));
            }
        }
    }

    private List<String> primaryKey(Entry table) throws SQLException {
        var columns = new TreeMap<Integer, String>();
        try (var found = driver.getPrimaryKeys(connection.getCatalog(), table.schema, table.name)) {
            while (found.next()) {
                columns.put(found.getInt("KEY_SEQ"), found.getString("COLUMN_NAME"));
            }
        }
        return List.copyOf(columns.values());
    }

    private List<ForeignKey> foreignKeys(Entry table) throws SQLException {
        var keys = new LinkedHashMap<String, ForeignKey>();
        for (Part part : url.dialect() == Dialect.SQLITE ? sqliteParts(table) : parts(table)) {
            keys.merge(part.key, new ForeignKey(part.column, part.target, part.targetColumn), ForeignKey::and);
        }
        return List.copyOf(keys.values());
    }

    /** One column of a foreign key. */
    private record Part(String key, String column, String target, String targetColumn) {}

    private List<Part> parts(Entry table) throws SQLException {
        var parts = new ArrayList<Part>();
        try (var found = driver.getImportedKeys(connection.getCatalog(), table.schema, table.name)) {
            while (found.next()) {
                parts.add(new Part(
                        found.getString("FK_NAME"),
                        found.getString("FKCOLUMN_NAME"),
                        fullName(found.getString("PKTABLE_SCHEM"), found.getString("PKTABLE_NAME")),
                        found.getString("PKCOLUMN_NAME")));
            }
        }
        return parts;
    }

    /** SQLite's keys need have no names, which its driver tells them apart by, and name their targets in any case. */
    private List<Part> sqliteParts(Entry table) throws SQLException {
        var parts = new ArrayList<Part>();
        try (var statement = connection.prepareStatement("""
                SELECT k.id, k."from", t.name, c.name FROM pragma_foreign_key_list(?) k
                JOIN sqlite_master t ON t.name = k."table" COLLATE NOCASE
                JOIN pragma_table_info(t.name) c ON c.name = k."to" COLLATE NOCASE OR (k."to" IS NULL AND c.pk = k.seq + 1)
                ORDER BY k.id, k.seq
                """)) {
            statement.setString(1, table.name);
            try (var found = statement.executeQuery()) {
                while (found.next()) {
                    parts.add(new Part(found.getString(1), found.getString(2), found.getString(3), found.getString(4)));
                }
            }
        }
        return parts;
    }

    private Entry entry(String name) {
        return Objects.requireNonNull(entries.get(name));
    }

    private static String fullName(@Nullable String schema, String name) {
        return schema == null ? name : schema + "." + name;
    }

    private String quoted(Entry table) throws SQLException {
        String quote = driver.getIdentifierQuoteString();
        return Stream.of(table.schema, table.name)
                .filter(Objects::nonNull)
                .map(name -> quote + name.replace(quote, quote + quote) + quote)
                .collect(Collectors.joining("."));
    }
}
