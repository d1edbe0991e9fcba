package org.baoku.source.rows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.baoku.model.Internal;

/** Reads one kind of source. {@code Sources} chooses the reader, and presents it as a {@code Source}. */
@Internal
public interface RowReader {
    /** A short name for messages and the ledger. It never holds a password. */
    String describe();

    /**
     * Gives every row, in order, and then the headings.
     *
     * @throws org.baoku.model.Refusal if the source cannot be read to its end
     */
    void read(Output out);

    default List<String> sheets() {
        return List.of();
    }

    default List<String> tables() {
        return List.of();
    }

    /** The folder of the files that its rows name, if it is its own. */
    default Optional<Path> filesFolder() {
        return Optional.empty();
    }

    /** The built-in profile that its rows are made for, if any. */
    default Optional<FittingProfile> fitting() {
        return Optional.empty();
    }
}
