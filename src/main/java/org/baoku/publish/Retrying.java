package org.baoku.publish;

/** A step of following that is tried again after a failure, at growing intervals, and logged without flooding. */
final class Retrying implements Runnable {
    private static final int MOST_SKIPS = 150;

    private final Runnable step;
    private final Follower follower;
    private int failures;
    private int skips;

    Retrying(Runnable step, Follower follower) {
        this.step = step;
        this.follower = follower;
    }

    @Override
    public void run() {
        if (skips-- > 0) {
            return;
        }
        try {
            step.run();
            failures = 0;
            skips = 0;
        } catch (RuntimeException | VirtualMachineError e) {
            skips = Math.min(MOST_SKIPS, 1 << Math.min(++failures, 8));
            if (!follower.isStopping()) {
                Publisher.LOG.warn(
                        "Search or SPARQL is behind the ledger. If this goes on, restart the server: {}", e.toString());
            }
        }
    }
}
