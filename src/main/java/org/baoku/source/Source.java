package org.baoku.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.baoku.model.Internal;
import org.baoku.source.rows.FittingProfile;

/** Somewhere that rows come from. Reading it keeps only a few rows in memory at a time. */
public interface Source {
    /** A short name for messages and the ledger, such as {@code clippings.xlsx}. It never holds a password. */
    String describe();

    /**
     * Gives every row to the sink, in order.
     *
     * @throws org.baoku.model.Refusal if the source cannot be read to its end
     */
    SourceReport read(RowSink sink);

    /** The sheets that {@link SourceOptions#sheet} may name, if it is a workbook. */
    default List<String> sheets() {
        return List.of();
    }

    /** The tables that {@link SourceOptions#table} may name, if it is a database. */
    default List<String> tables() {
        return List.of();
    }

    /** The folder of the files that its rows name, if it is its own. */
    @Internal
    default Optional<Path> filesFolder() {
        return Optional.empty();
    }

    /** The built-in profile that its rows are made for, if any. */
    @Internal
    default Optional<FittingProfile> fitting() {
        return Optional.empty();
    }
}
