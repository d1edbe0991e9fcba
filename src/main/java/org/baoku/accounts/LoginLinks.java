package org.baoku.accounts;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.baoku.model.Digest;
import org.baoku.model.Internal;

/** The keys of one server's login links. Each lets an admin in once. They are never written down, so a stop ends them. */
@Internal
public final class LoginLinks {
    public static final Duration LIFE = Duration.ofMinutes(15);

    private final Clock clock;

    /** By each key's digest, so that the time of a look-up tells nothing of a key. */
    private final Map<String, Instant> ends = new ConcurrentHashMap<>();

    public LoginLinks(Clock clock) {
        this.clock = clock;
    }

    public String issue() {
        ends.values().removeIf(this::isPast);
        String key = Passwords.random();
        ends.put(Digest.of(key), clock.instant().plus(LIFE));
        return key;
    }

    public boolean isGood(String key) {
        Instant end = ends.get(Digest.of(key));
        return end != null && !isPast(end);
    }

    /** Uses a key up. Of several who try a good one at once, one gets true. */
    public boolean use(String key) {
        Instant end = ends.remove(Digest.of(key));
        return end != null && !isPast(end);
    }

    private boolean isPast(Instant end) {
        return !clock.instant().isBefore(end);
    }
}
