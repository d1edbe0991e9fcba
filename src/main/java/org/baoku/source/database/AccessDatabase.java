package org.baoku.source.database;

import io.github.spannm.jackcess.Column;
import io.github.spannm.jackcess.Index;
import io.github.spannm.jackcess.Table;
import io.github.spannm.jackcess.complex.Attachment;
import io.github.spannm.jackcess.complex.ComplexValueForeignKey;
import io.github.spannm.jackcess.complex.SingleValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.relations.Database;
import org.baoku.source.relations.ForeignKey;
import org.baoku.source.relations.TableInfo;
import org.jspecify.annotations.Nullable;

/** The tables of an open Access file. */
record AccessDatabase(io.github.spannm.jackcess.Database access, String name) implements Database {
    interface Step<T> {
        T run() throws IOException;
    }

    List<String> names() {
        return List.copyOf(attempt(name, access::getTableNames));
    }

    List<String> columns(String table) {
        return own(table).getColumns().stream().map(Column::getName).toList();
    }

    /** Not those that are only links to another database. */
    @Override
    public List<TableInfo> tables() {
        return names().stream()
                .filter(table -> !isLinked(table))
                .map(table -> attempt(name, () -> describe(own(table))))
                .toList();
    }

    @Override
    public void scan(TableInfo table, Consumer<List<@Nullable Object>> rows) {
        scan(table.name(), name + " table " + table.name(), rows);
    }

    void scan(String table, String place, Consumer<List<@Nullable Object>> rows) {
        Table chosen = own(table);
        for (long row = 1; ; row++) {
            long number = row;
            var values = attempt(() -> Texts.both("source.placeRow", place, number), () -> nextValues(chosen));
            if (values.isEmpty()) {
                return;
            }
            rows.accept(values);
        }
    }

    private TableInfo describe(Table table) throws IOException {
        var primaryKey = table.getIndexes().stream()
                .filter(Index::isPrimaryKey)
                .flatMap(index -> index.getColumns().stream())
                .map(Index.Column::getName)
                .toList();
        return new TableInfo(
                table.getName(),
                columns(table.getName()),
                primaryKey,
                foreignKeys(table.getName()),
                table.getRowCount());
    }

    /** Read from the system table, since Jackcess's own list of relationships opens linked databases. */
    private List<ForeignKey> foreignKeys(String table) throws IOException {
        var keys = new LinkedHashMap<String, ForeignKey>();
        Table relationships = access.getSystemTable("MSysRelationships");
        if (relationships != null) {
            for (var part : relationships) {
                if (table.equalsIgnoreCase(part.getString("szObject"))) {
                    keys.merge(
                            part.getString("szRelationship"),
                            new ForeignKey(
                                    part.getString("szColumn"),
                                    part.getString("szReferencedObject"),
                                    part.getString("szReferencedColumn")),
                            ForeignKey::and);
                }
            }
        }
        return List.copyOf(keys.values());
    }

    private boolean isLinked(String table) {
        return attempt(name, () -> access.getTableMetaData(table).isLinked());
    }

    private Table own(String table) {
        if (isLinked(table)) {
            throw Refusal.of("source.linkedTable", name, table);
        }
        return attempt(name, () -> access.getTable(table));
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
    static <T> T attempt(String name, Step<T> step) {
        return attempt(() -> Bilingual.same(name), step);
    }

    private static <T> T attempt(Supplier<Bilingual> place, Step<T> step) {
        try {
            return step.run();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw Refusal.because(damaged, "source.accessDamaged", place.get(), damaged.getMessage());
        }
    }
}
