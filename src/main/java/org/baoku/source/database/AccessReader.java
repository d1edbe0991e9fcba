package org.baoku.source.database;

import io.github.spannm.jackcess.Database;
import io.github.spannm.jackcess.DatabaseBuilder;
import io.github.spannm.jackcess.DateTimeType;
import java.io.IOException;
import java.util.List;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.encoding.Encoding;
import org.baoku.source.file.SourceFile;
import org.baoku.source.relations.WholeDatabase;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowReader;
import org.baoku.source.rows.TableNames;
import org.jspecify.annotations.Nullable;

/**
 * One table of an Access file, or all of them, streamed.
 *
 * @param encoding for Access 97, whose text is not Unicode
 */
@Internal
public record AccessReader(
        SourceFile file, @Nullable String table, @Nullable String encoding, WholeDatabase whole) implements RowReader {

    @Override
    public String describe() {
        return table == null ? file.name() : file.name() + " table " + table;
    }

    @Override
    public void read(Output out) {
        try (var access = AccessDatabase.attempt(file.name(), this::open)) {
            var database = new AccessDatabase(access, file.name());
            if (encoding != null) {
                out.decodedFrom(new Encoding(Encoding.named(encoding), 0));
            }
            if (table == null && whole.suits(database.names().size())) {
                whole.read(database, describe(), out);
                return;
            }
            String chosen = TableNames.choose(database.names(), table, file.name());
            if (table == null) {
                out.detected(Texts.both("source.table", chosen));
            }
            var rows = new DatabaseRows(describe(), out);
            rows.headings(database.columns(chosen));
            database.scan(chosen, describe(), rows::add);
            rows.finish();
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    @Override
    public List<String> tables() {
        try (var access = AccessDatabase.attempt(file.name(), this::open)) {
            return new AccessDatabase(access, file.name()).names();
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    private Database open() throws IOException {
        boolean unicode = isUnicode();
        if (unicode && encoding != null) {
            throw Refusal.of("source.accessIsUnicode", file.name());
        }
        if (!unicode && encoding == null) {
            throw Refusal.of("source.access97", file.name());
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
}
