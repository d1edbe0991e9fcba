package org.baoku.source.database;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.baoku.model.Refusal;
import org.baoku.source.rows.Values;
import org.jspecify.annotations.Nullable;

/** Takes a result's values as the database writes them, so that no time zone or number type of Java's changes one. */
record JdbcResult(ResultSet result, Dialect dialect) {
    private static final Pattern MIDNIGHT = Pattern.compile(" 00:00:00(?:\\.0+)?$");

    List<String> headings() throws SQLException {
        var columns = result.getMetaData();
        var headings = new ArrayList<String>();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            headings.add(columns.getColumnLabel(i));
        }
        return headings;
    }

    /** @param name what messages call the result */
    void giveTo(Consumer<List<@Nullable Object>> rows, String name) throws SQLException {
        var types = new int[result.getMetaData().getColumnCount()];
        for (int i = 0; i < types.length; i++) {
            types[i] = result.getMetaData().getColumnType(i + 1);
        }
        for (long row = 1; result.next(); row++) {
            List<@Nullable Object> values = new ArrayList<>();
            for (int i = 0; i < types.length; i++) {
                values.add(dialect == Dialect.SQLITE ? sqliteValue(i + 1, name, row) : value(i + 1, types[i]));
            }
            rows.accept(values);
        }
    }

    private @Nullable Object value(int column, int type) throws SQLException {
        return switch (type) {
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> result.getBytes(column);
            case Types.BOOLEAN, Types.BIT, Types.REAL, Types.FLOAT -> scalar(column);
            // PostgreSQL calls its money a double, but writes it with a currency sign.
            case Types.DOUBLE -> plainIfNumber(result.getString(column));
            case Types.TIMESTAMP -> timestamp(result.getString(column));
            case Types.ARRAY -> elements(result.getArray(column));
            default -> result.getString(column);
        };
    }

    private @Nullable Object scalar(int column) throws SQLException {
        Object value = result.getObject(column);
        return value instanceof Boolean || value instanceof Number ? value : result.getString(column);
    }

    /** SQLite types each value, not its column, and takes any bytes for text. */
    private @Nullable Object sqliteValue(int column, String name, long row) throws SQLException {
        Object value = result.getObject(column);
        if (value instanceof String text
                && text.indexOf('\uFFFD') >= 0
                && Values.utf8(result.getBytes(column)).isEmpty()) {
            throw Refusal.of(
                    "source.columnNotUtf8", name, row, result.getMetaData().getColumnLabel(column));
        }
        return value;
    }

    private static @Nullable String plainIfNumber(@Nullable String text) {
        return text != null && text.matches("-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?")
                ? Values.number(Double.parseDouble(text))
                : text;
    }

    private static @Nullable String timestamp(@Nullable String text) {
        return text == null
                ? null
                : MIDNIGHT.matcher(text)
                        .replaceFirst("")
                        .replaceFirst(" (?=\\d\\d:)", "T")
                        .replaceFirst("\\.0+$", "");
    }

    private static @Nullable Object elements(@Nullable Array array) throws SQLException {
        return array != null && array.getArray() instanceof Object[] elements ? Arrays.asList(elements) : array;
    }
}
