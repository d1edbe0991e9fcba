package org.baoku.source.database;

import io.github.spannm.jackcess.Column;
import io.github.spannm.jackcess.Database;
import io.github.spannm.jackcess.DatabaseBuilder;
import io.github.spannm.jackcess.DateTimeType;
import io.github.spannm.jackcess.Table;
import io.github.spannm.jackcess.complex.Attachment;
import io.github.spannm.jackcess.complex.ComplexValueForeignKey;
import io.github.spannm.jackcess.complex.SingleValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.source.encoding.Encoding;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowReader;
import org.baoku.source.rows.TableNames;
import org.jspecify.annotations.Nullable;

/**
 * One table of an Access file, streamed.
 *
 * @param encoding for Access 97, whose text is not Unicode
 */
@Internal
public record AccessReader(
        SourceFile file, @Nullable String table, @Nullable String encoding) implements RowReader {
    private interface Step<T> {
        T run() throws IOException;
    }

    @Override
    public String describe() {
        return table == null ? file.name() : file.name() + " table " + table;
    }

    @Override
    public void read(Output out) {
        var rows = new DatabaseRows(describe(), out);
        try (var database = attempt(file.name(), this::open)) {
            String name =
                    TableNames.choose(List.copyOf(attempt(file.name(), database::getTableNames)), table, file.name());
            if (table == null) {
                out.detected("table " + name);
            }
            if (encoding != null) {
                out.decodedFrom(new Encoding(Encoding.named(encoding), 0));
            }
            var chosen = attempt(file.name(), () -> ownTable(database, name));
            rows.headings(chosen.getColumns().stream().map(Column::getName).toList());
            while (true) {
                var values = attempt(rows.nextPlace(), () -> nextValues(chosen));
                if (values.isEmpty()) {
                    rows.finish();
                    return;
                }
                rows.add(values);
            }
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    @Override
    public List<String> tables() {
        try (var database = attempt(file.name(), this::open)) {
            return List.copyOf(attempt(file.name(), database::getTableNames));
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    private Database open() throws IOException {
        boolean unicode = isUnicode();
        if (unicode && encoding != null) {
            throw new Refusal(
                    "--encoding does not apply to %s, whose text is Unicode. Leave it out.".formatted(file.name()));
        }
        if (!unicode && encoding == null) {
            throw new Refusal(file.name()
                    + " is of Access 97. Name its encoding, as in --encoding cp950 or --encoding windows-1252.");
        }
        var builder = new DatabaseBuilder().withPath(file.path()).withReadOnly(true);
        var database = (encoding == null ? builder : builder.withCharset(Encoding.named(encoding))).open();
        database.setDateTimeType(DateTimeType.LOCAL_DATE_TIME);
        return database;
    }

    /** Byte 20 is the format's version, which is 0 for Access 97. */
    private boolean isUnicode() throws IOException {
        try (var in = file.open()) {
            in.skipNBytes(20);
            return in.read() != 0;
        }
    }

    private Table ownTable(Database database, String name) throws IOException {
        if (database.getTableMetaData(name).isLinked()) {
            throw new Refusal("%s: the table %s is only a link to another database. Ingest that database."
                    .formatted(file.name(), name));
        }
        return database.getTable(name);
    }

    /** Empty after the last row. */
    private static List<@Nullable Object> nextValues(Table table) throws IOException {
        List<@Nullable Object> values = new ArrayList<>();
        var row = table.getNextRow();
        if (row != null) {
            for (Column column : table.getColumns()) {
                Object value = row.get(column.getName());
                values.add(value instanceof ComplexValueForeignKey several ? valuesOf(several) : value);
            }
        }
        return values;
    }

    /** A field with several values gives each, and one with attachments their names. */
    private static List<Object> valuesOf(ComplexValueForeignKey several) throws IOException {
        var values = new ArrayList<Object>();
        for (var value : several.getValues()) {
            if (value instanceof SingleValue single) {
                values.add(single.get());
            } else if (value instanceof Attachment attachment) {
                values.add(attachment.getFileName());
            }
        }
        return values;
    }

    /** Jackcess reports damage with exceptions of many kinds. The output's own must not be taken for those. */
    private static <T> T attempt(String place, Step<T> step) {
        try {
            return step.run();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw new Refusal(
                    "%s: the database is damaged, cut off or encrypted (%s). Copy it again, or repair it in Access."
                            .formatted(place, damaged.getMessage()),
                    damaged);
        }
    }
}
