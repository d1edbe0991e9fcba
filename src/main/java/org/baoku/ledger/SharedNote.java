package org.baoku.ledger;

import java.util.Optional;
import org.baoku.model.Internal;

/**
 * A short text that every process of an archive can read, and one at a time can write. Writing it does not wait for a
 * change that is under way.
 */
@Internal
public interface SharedNote {
    /** The sole right to write it. The right ends with its process. */
    interface Pen extends AutoCloseable {
        void write(String text);

        @Override
        void close();
    }

    /** Empty if it was never written. */
    String read();

    /** Empty if another has it. */
    Optional<Pen> tryTakePen();
}
