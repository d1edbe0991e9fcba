package org.baoku.ledger;

import java.time.Duration;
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
        long start = System.nanoTime();
        while (isTaken()) {
            if (System.nanoTime() - start >= patience.toNanos()) {
                return false;
            }
            ProcessLock.pause();
        }
        return true;
    }

    private boolean isTaken() {
        try {
            database.takeTurn(() -> {
                        throw new Taken();
                    })
                    .close();
            return false;
        } catch (Taken taken) {
            return true;
        }
    }
}
