package org.baoku.accounts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.baoku.model.Digest;
import org.baoku.model.Internal;

/**
 * How often each name or address has lately done something. It keeps only their digests, and forgets a count that has not
 * changed for a pause. Whoever counts by what it has just read must hold a lock over both.
 */
@Internal
public final class RecentCounts {
    private static final int REMEMBERED = 50_000;

    private final Cache<String, Integer> counts;

    public RecentCounts(Clock clock, Duration pause) {
        counts = Caffeine.newBuilder()
                .maximumSize(REMEMBERED)
                .expireAfterWrite(pause)
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .build();
    }

    public int of(String who) {
        return counts.get(Digest.of(who), key -> 0);
    }

    public void add(String who) {
        counts.asMap().merge(Digest.of(who), 1, Integer::sum);
    }

    public void takeOneBack(String who) {
        counts.asMap().computeIfPresent(Digest.of(who), (key, count) -> count - 1);
    }

    void forget(String who) {
        counts.invalidate(Digest.of(who));
    }
}
