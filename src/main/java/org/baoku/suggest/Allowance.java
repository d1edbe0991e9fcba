package org.baoku.suggest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.baoku.model.Digest;
import org.baoku.model.Internal;

/** Limits how many suggestions one address sends to one server. The addresses are kept nowhere else. */
@Internal
public final class Allowance {
    public static final int MOST = 20;

    /** An address starts afresh this long after the last suggestion that it was allowed. */
    public static final Duration PAUSE = Duration.ofMinutes(30);

    private static final int REMEMBERED = 50_000;

    private final Cache<String, Integer> counts;

    public Allowance(Clock clock) {
        counts = Caffeine.newBuilder()
                .maximumSize(REMEMBERED)
                .expireAfterWrite(PAUSE)
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .build();
    }

    /** Counts one before it is saved, so that many at once get no further; or says false. */
    public synchronized boolean take(String address) {
        int sent = counts.get(Digest.of(address), key -> 0);
        if (sent < MOST) {
            counts.put(Digest.of(address), sent + 1);
        }
        return sent < MOST;
    }

    /** The archive could not take one that was counted. */
    public synchronized void giveBack(String address) {
        counts.asMap().computeIfPresent(Digest.of(address), (key, sent) -> sent - 1);
    }
}
