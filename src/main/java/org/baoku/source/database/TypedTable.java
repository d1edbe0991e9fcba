package org.baoku.source.database;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.jspecify.annotations.Nullable;

/** A whole table or result, each value with the XSD type and the form that R2RML §10.2 gives it. */
@Internal
public record TypedTable(List<String> columns, List<List<@Nullable Value>> rows) {
    private static final int ROWS_AT_A_TIME = 1000;
    private static final Pattern IDENTIFIER = Pattern.compile("\"((?:[^\"]|\"\")+)\"|`([^`]+)`|\\[([^]]+)]|([^.]+)");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");

    /** A value and the local name of its XSD type, which text does not have. */
    public record Value(String text, @Nullable String type) {}

    /** Reads the query if there is one, or else the table. Each value's length is told to {@code size}. */
    public static TypedTable read(DatabaseUrl database, String table, @Nullable String query, LongConsumer size) {
        if (query != null) {
            requireSelect(database, query);
        }
        try (var connection = database.connect()) {
            connection.setReadOnly(true);
            connection.setAutoCommit(false);
            try (var statement = connection.createStatement()) {
                for (String first : database.dialect().firstStatements()) {
                    statement.execute(first);
                }
                statement.setFetchSize(ROWS_AT_A_TIME);
                String sql = query != null ? query : "SELECT * FROM " + inSql(table, connection);
                return read(statement.executeQuery(sql), database.dialect(), size);
            } finally {
                connection.rollback();
            }
        } catch (SQLException failure) {
            throw Refusal.of(
                    "source.typedUnreadable",
                    database.name(),
                    database.withoutSecrets(failure),
                    query != null ? "query" : "table");
        }
    }

    private static void requireSelect(DatabaseUrl database, String query) {
        try {
            var unused = new JdbcReader(database, null, query);
        } catch (Refusal noSelect) {
            throw Refusal.because(noSelect, "source.mappingOnlySelect");
        }
    }

    /** A plain word is left for the database to fold. Anything else is quoted, so that a name is only ever a name. */
    private static String inSql(String table, Connection connection) throws SQLException {
        String quote = connection.getMetaData().getIdentifierQuoteString();
        return IDENTIFIER
                .matcher(table)
                .results()
                .map(part -> {
                    String written = part.group();
                    String name = part.group(4) != null
                            ? written
                            : written.substring(1, written.length() - 1).replace("\"\"", "\"");
                    return written.matches("[\\p{L}_][\\p{L}\\p{N}_]*")
                            ? name
                            : quote + name.replace(quote, quote + quote) + quote;
                })
                .collect(Collectors.joining("."));
    }

    private static TypedTable read(ResultSet result, Dialect dialect, LongConsumer size) throws SQLException {
        var columns = new ArrayList<String>();
        var types = new int[result.getMetaData().getColumnCount()];
        for (int i = 0; i < types.length; i++) {
            columns.add(result.getMetaData().getColumnLabel(i + 1));
            types[i] = result.getMetaData().getColumnType(i + 1);
        }
        var rows = new ArrayList<List<@Nullable Value>>();
        while (result.next()) {
            List<@Nullable Value> row = new ArrayList<>(types.length);
            for (int i = 0; i < types.length; i++) {
                int type = dialect == Dialect.SQLITE ? typeOf(result.getObject(i + 1)) : types[i];
                Value value = value(result, i + 1, type);
                size.accept(value == null ? 1 : value.text.length() + 1);
                row.add(value);
            }
            rows.add(row);
        }
        return new TypedTable(columns, rows);
    }

    /** SQLite types each value, not its column. */
    private static int typeOf(@Nullable Object value) {
        if (value instanceof Number) {
            return value instanceof Double ? Types.DOUBLE : Types.BIGINT;
        }
        return value instanceof byte[] ? Types.BLOB : Types.VARCHAR;
    }

    private static @Nullable Value value(ResultSet result, int column, int type) throws SQLException {
        if (type == Types.BINARY || type == Types.VARBINARY || type == Types.LONGVARBINARY || type == Types.BLOB) {
            byte[] bytes = result.getBytes(column);
            return bytes == null
                    ? null
                    : new Value(HexFormat.of().withUpperCase().formatHex(bytes), "hexBinary");
        }
        String text = result.getString(column);
        if (text == null) {
            return null;
        }
        return switch (type) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> new Value(text, "integer");
            case Types.NUMERIC, Types.DECIMAL ->
                isNumber(text) ? new Value(new BigDecimal(text).toPlainString(), "decimal") : new Value(text, null);
            case Types.REAL, Types.FLOAT, Types.DOUBLE ->
                isNumber(text) ? new Value(scientific(new BigDecimal(text)), "double") : new Value(text, null);
            case Types.BOOLEAN, Types.BIT ->
                result.getObject(column) instanceof Boolean truth
                        ? new Value(truth.toString(), "boolean")
                        : new Value(text, null);
            case Types.DATE -> new Value(text, "date");
            case Types.TIME, Types.TIME_WITH_TIMEZONE -> new Value(withFullZone(text), "time");
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                new Value(withFullZone(text.replaceFirst(" ", "T")), "dateTime");
            default -> new Value(text, null);
        };
    }

    /** PostgreSQL's money and NaN are not. */
    private static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    private static String withFullZone(String time) {
        return time.replaceFirst("(:\\d\\d(?:\\.\\d+)?[-+]\\d\\d)$", "$1:00");
    }

    /** The canonical form of an {@code xsd:double}, such as {@code 8.025E1}. */
    private static String scientific(BigDecimal number) {
        BigDecimal exact = number.stripTrailingZeros();
        int exponent = exact.precision() - exact.scale() - 1;
        BigDecimal mantissa = exact.movePointLeft(exponent);
        return mantissa.setScale(Math.max(1, mantissa.scale())).toPlainString() + "E" + exponent;
    }
}
