package org.baoku.source.relations;

import java.io.IOException;
import java.sql.SQLException;
import java.util.function.Predicate;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.TableNames;
import org.jspecify.annotations.Nullable;

/**
 * Reads a database as its main table. A lookup gives its name, and a link table or a child table repeated values.
 *
 * @param mainTable the one that the user chose, if any
 */
@Internal
public record WholeDatabase(@Nullable String mainTable, Predicate<String> knownHeading) {
    /** Whether a database with so many tables is read whole. Its only table is read as it stands. */
    public boolean suits(int tables) {
        return tables > 1 || mainTable != null;
    }

    public void read(Database database, String name, Output out) {
        var schema = new Schema(database.tables());
        var names = schema.tables().stream().map(TableInfo::name).toList();
        TableInfo main = mainTable == null && !names.isEmpty()
                ? MainTable.of(schema, knownHeading, name)
                : schema.table(TableNames.choose(names, mainTable, name, "--main-table"));
        Branch root = Branches.from(main, schema);
        tell(root, schema, out);
        try (var copy = new WorkingCopy()) {
            copy.load(database, root);
            new JoinedRows(name, root, copy).giveTo(out, name);
            copy.binaryColumns().forEach(column -> out.detected(Texts.both("source.binaryLeftOut", column)));
        } catch (SQLException | IOException failure) {
            throw WorkingCopy.failed(failure);
        }
    }

    private static void tell(Branch root, Schema schema, Output out) {
        var read = root.all().map(branch -> branch.table().name()).distinct().toList();
        var unread = schema.tables().stream()
                .filter(table -> table.rows() > 0)
                .map(TableInfo::name)
                .filter(table -> !read.contains(table))
                .toList();
        out.detected(
                read.size() == 1
                        ? Texts.both("source.mainTable", read.getFirst())
                        : Texts.both(
                                "source.mainTableWith",
                                read.getFirst(),
                                TableNames.listed(read.subList(1, read.size()))));
        if (!unread.isEmpty()) {
            out.detected(Texts.both("source.tablesNotRead", TableNames.listed(unread)));
        }
    }
}
