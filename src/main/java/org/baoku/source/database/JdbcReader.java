package org.baoku.source.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.relations.WholeDatabase;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowReader;
import org.baoku.source.rows.TableNames;
import org.jspecify.annotations.Nullable;

/**
 * A table, a query's result or a whole database, read in one transaction that is never committed. No refusal has a
 * driver's exception as its cause, since that could repeat a password.
 */
@Internal
public record JdbcReader(
        DatabaseUrl database,
        @Nullable String table,
        @Nullable String query,
        WholeDatabase whole) implements RowReader {

    private static final Pattern QUOTED_OR_COMMENT =
            Pattern.compile("(?s)'[^']*'|\"[^\"]*\"|`[^`]*`|--[^\n]*|/\\*.*?\\*/");
    private static final Pattern ONE_QUERY = Pattern.compile("(?i)[\\s(]*(?:select|with|values|table)\\b[^;]*;?\\s*");
    private static final Pattern INTO = Pattern.compile("(?i)\\binto\\b");

    public JdbcReader {
        String words =
                query == null ? "select" : QUOTED_OR_COMMENT.matcher(query).replaceAll(" ");
        if (!ONE_QUERY.matcher(words).matches() || INTO.matcher(words).find()) {
            throw Refusal.of("source.onlySelect");
        }
    }

    JdbcReader(DatabaseUrl database, @Nullable String table, @Nullable String query) {
        this(database, table, query, new WholeDatabase(null, heading -> false));
    }

    @Override
    public String describe() {
        return database.name() + (table != null ? " table " + table : query != null ? " query" : "");
    }

    @Override
    public void read(Output out) {
        var rows = new DatabaseRows(describe(), out);
        try (var connection = connect()) {
            try {
                beginReadOnly(connection);
                read(connection, rows, out);
            } finally {
                rollBack(connection);
            }
        } catch (SQLException failure) {
            String cause = database.withoutSecrets(failure);
            throw rows.count() == 0
                    ? Refusal.of(
                            query != null ? "source.queryUnreadable" : "source.databaseUnreadable", describe(), cause)
                    : Refusal.of("source.brokeOff", describe(), rows.count(), cause);
        }
    }

    @Override
    public List<String> tables() {
        try (var connection = connect()) {
            return new JdbcDatabase(connection, database).names();
        } catch (SQLException failure) {
            throw database.unreadable(describe(), failure);
        }
    }

    private Connection connect() {
        try {
            return database.connect();
        } catch (SQLException | RuntimeException failure) {
            boolean file = database.dialect() == Dialect.SQLITE || database.dialect() == Dialect.ACCESS;
            throw Refusal.of(
                    "source.cannotOpen",
                    database.name(),
                    database.withoutSecrets(failure),
                    file ? Texts.both("source.copyAgain") : Texts.both("source.checkLogin"));
        }
    }

    private void beginReadOnly(Connection connection) throws SQLException {
        connection.setReadOnly(true);
        connection.setAutoCommit(false);
        try (var statement = connection.createStatement()) {
            for (String sql : database.dialect().firstStatements()) {
                statement.execute(sql);
            }
        }
    }

    private static void rollBack(Connection connection) {
        try {
            connection.rollback();
        } catch (SQLException connectionGone) {
            // The server rolls back what a lost connection began.
        }
    }

    private void read(Connection connection, DatabaseRows rows, Output out) throws SQLException {
        String sql = query;
        if (sql == null) {
            var tables = new JdbcDatabase(connection, database);
            if (table == null && whole.suits(tables.names().size())) {
                whole.read(tables, describe(), out);
                return;
            }
            String chosen = TableNames.choose(tables.names(), table, database.name());
            sql = tables.selectAll(chosen);
            if (table == null) {
                out.detected(Texts.both("source.table", chosen));
            }
        }
        try (var statement = connection.createStatement()) {
            statement.setFetchSize(JdbcDatabase.ROWS_AT_A_TIME);
            try (var result = statement.executeQuery(sql)) {
                var values = new JdbcResult(result, database.dialect());
                rows.headings(values.headings());
                values.giveTo(rows::add, describe());
            }
        }
        rows.finish();
    }
}
