package org.baoku.source.relations;

import java.util.List;
import java.util.function.Consumer;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/** An open database of any kind. */
@Internal
public interface Database {
    /** Those that can be read. */
    List<TableInfo> tables();

    /** Gives each row's values, in the order of the table's columns. */
    void scan(TableInfo table, Consumer<List<@Nullable Object>> rows);
}
