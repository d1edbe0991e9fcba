package org.baoku.web.sparql;

import java.time.Duration;

/** Stops a query that is filling the heap, as one that sorts a vast join does, before the rest of the server feels it. */
final class MemoryWatch implements AutoCloseable {
    private static final Duration INTERVAL = Duration.ofMillis(100);

    /** Most of a heap this full is garbage, so it is collected before a query is blamed. */
    private static final double SUSPICIOUS = 0.85;

    private static final double TOO_FULL = 0.6;

    private final Thread thread;
    private volatile boolean fired;

    MemoryWatch(Runnable stopQuery) {
        thread = Thread.ofVirtual().start(() -> watch(stopQuery));
    }

    boolean hasFired() {
        return fired;
    }

    private void watch(Runnable stopQuery) {
        try {
            while (!fired) {
                Thread.sleep(INTERVAL);
                if (heapUsed() > SUSPICIOUS) {
                    System.gc();
                    fired = heapUsed() > TOO_FULL;
                }
            }
            stopQuery.run();
        } catch (InterruptedException finished) {
            Thread.currentThread().interrupt();
        }
    }

    private static double heapUsed() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
