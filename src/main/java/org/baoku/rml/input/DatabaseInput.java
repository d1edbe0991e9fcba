package org.baoku.rml.input;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.rdf.Terms;
import org.baoku.source.database.DatabaseUrl;
import org.baoku.source.database.TypedTable;
import org.jspecify.annotations.Nullable;

/** A table of a database, or a query's result. NULL has no value. */
@Internal
public final class DatabaseInput implements Input {
    private final String name;
    private final TypedTable table;

    /** Reads the query if there is one, or else the table. */
    public DatabaseInput(DatabaseUrl database, String tableName, @Nullable String query, SizeLimit limit) {
        String called = query == null ? "the table " + tableName : "the query's result";
        this.name = called;
        this.table = TypedTable.read(database, tableName, query, size -> limit.count(called, size));
        for (String column : table.columns()) {
            if (Collections.frequency(table.columns(), column) > 1) {
                throw Refusal.of("rml.twoColumns", name, column);
            }
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int size() {
        return table.rows().size();
    }

    /** As in SQL, a name may be in quotes, and needs no particular case. */
    @Override
    public Reference reference(String expression) {
        String bare = expression.replaceFirst("^([\"`])(.*)\\1$", "$2").replace("\"\"", "\"");
        int column = table.columns()
                .indexOf(Columns.find(name, table.columns(), bare, text -> text.toLowerCase(Locale.ROOT)));
        return new Reference() {
            @Override
            public List<String> values(int row) {
                var value = table.rows().get(row).get(column);
                return value == null ? List.of() : List.of(value.text());
            }

            @Override
            public @Nullable String datatype(int row) {
                var value = table.rows().get(row).get(column);
                return value == null || value.type() == null ? null : Terms.XSD + value.type();
            }
        };
    }
}
