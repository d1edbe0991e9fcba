package org.baoku.ledger;

import java.time.Duration;
import java.util.Optional;
import org.baoku.disk.ProcessLock;
import org.baoku.model.Internal;

/** Tells whether a change could begin now, for those who would rather say that they are waiting than hang. */
@Internal
public final class Writers {
    private static final class Taken extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Database database;

    public Writers(Ledger ledger) {
        this.database = ledger.database;
    }

    /** Whether there is a moment, within some time from now, when no change is being made in any process. */
    public boolean finishWithin(Duration patience) {
        Optional<Database.Turn> turn = turnWithin(patience);
        turn.ifPresent(Database.Turn::close);
        return turn.isPresent();
    }

    /** The turn to write, if it comes within some time from now. */
    Optional<Database.Turn> turnWithin(Duration patience) {
        long start = System.nanoTime();
        while (true) {
            try {
                return Optional.of(database.takeTurn(() -> {
                    throw new Taken();
                }));
            } catch (Taken taken) {
                if (System.nanoTime() - start >= patience.toNanos()) {
                    return Optional.empty();
                }
                ProcessLock.pause();
            }
        }
    }
}
