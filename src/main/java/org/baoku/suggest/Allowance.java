package org.baoku.suggest;

import java.time.Clock;
import java.time.Duration;
import org.baoku.accounts.RecentCounts;
import org.baoku.model.Internal;

/** Limits how many suggestions one address sends to one server. The addresses are kept nowhere else. */
@Internal
public final class Allowance {
    public static final int MOST = 20;

    /** An address starts afresh this long after the last suggestion that it was allowed. */
    public static final Duration PAUSE = Duration.ofMinutes(30);

    private final RecentCounts counts;

    public Allowance(Clock clock) {
        counts = new RecentCounts(clock, PAUSE);
    }

    /** Counts one before it is saved, so that many at once get no further; or says false. */
    public synchronized boolean take(String address) {
        int sent = counts.of(address);
        if (sent < MOST) {
            counts.add(address);
        }
        return sent < MOST;
    }

    /** The archive could not take one that was counted. */
    public synchronized void giveBack(String address) {
        counts.takeOneBack(address);
    }
}
