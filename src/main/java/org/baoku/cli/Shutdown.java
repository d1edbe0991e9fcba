package org.baoku.cli;

import java.util.concurrent.CountDownLatch;

/** Turns Ctrl-C and SIGTERM into an interrupt of the serving thread, and holds the JVM until that has tidied up. */
final class Shutdown implements AutoCloseable {
    private static volatile boolean underWay;

    private final CountDownLatch asked = new CountDownLatch(1);
    private final CountDownLatch tidied = new CountDownLatch(1);
    private final Thread hook = new Thread(this::askAndWait, "shutdown");

    Shutdown() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    static boolean isUnderWay() {
        return underWay;
    }

    /** Returns once the process is told to stop, or this thread is interrupted. */
    void await() {
        waitFor(asked);
    }

    /** Ends the wait from within the process, which then exits as after any other command. */
    void ask() {
        asked.countDown();
    }

    private void askAndWait() {
        underWay = true;
        ask();
        waitFor(tidied);
    }

    /** An interrupt only ends the wait: left set, it would close the files that tidying up must write. */
    private static void waitFor(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException stopWaiting) {
            latch.countDown();
        }
    }

    @Override
    public void close() {
        tidied.countDown();
        if (!underWay) {
            Runtime.getRuntime().removeShutdownHook(hook);
        }
    }
}
