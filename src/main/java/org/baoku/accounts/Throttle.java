package org.baoku.accounts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.baoku.model.Digest;

/**
 * Limits wrong passwords, by name and by address, on one server. A try counts before its password is checked, so
 * that many at once get no further than one after another.
 */
public final class Throttle {
    /** Tries are forgotten this long after the last that was let through. */
    public static final Duration PAUSE = Duration.ofMinutes(15);

    private static final int BY_NAME = 8;
    private static final int BY_ADDRESS = 40;
    private static final int REMEMBERED = 50_000;

    private final Cache<String, Integer> names;
    private final Cache<String, Integer> addresses;

    public Throttle(Clock clock) {
        names = counts(clock);
        addresses = counts(clock);
    }

    /** Counts a try, or says false if there have been too many. */
    public synchronized boolean allows(String name, String address) {
        int byName = names.get(keyOf(name), key -> 0);
        int byAddress = addresses.get(keyOf(address), key -> 0);
        if (byName >= BY_NAME || byAddress >= BY_ADDRESS) {
            return false;
        }
        names.put(keyOf(name), byName + 1);
        addresses.put(keyOf(address), byAddress + 1);
        return true;
    }

    /** The try had the right password. Its address gets only that one back, so a known account buys no guesses. */
    public synchronized void succeeded(String name, String address) {
        names.invalidate(keyOf(name));
        addresses.asMap().computeIfPresent(keyOf(address), (key, tries) -> tries - 1);
    }

    private static String keyOf(String text) {
        return Digest.of(Accounts.normal(text));
    }

    private static Cache<String, Integer> counts(Clock clock) {
        return Caffeine.newBuilder()
                .maximumSize(REMEMBERED)
                .expireAfterWrite(PAUSE)
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .build();
    }
}
