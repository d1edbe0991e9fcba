package org.baoku.web.site;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Lets only as many pages be made at once as there are cores to make them. More would only slow each other down, and
 * starve the JVM's compiler when a crowd meets a server that has just started.
 */
final class Turns {
    /** After this a page goes ahead anyway, so that one which waits for the ledger holds up no other. */
    private static final int PATIENCE_MILLISECONDS = 250;

    private final Semaphore free = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    void take(Runnable page) {
        boolean taken = await();
        try {
            page.run();
        } finally {
            if (taken) {
                free.release();
            }
        }
    }

    private boolean await() {
        try {
            return free.tryAcquire(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
