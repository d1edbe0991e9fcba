package org.baoku.accounts;

import java.time.Clock;
import java.time.Duration;

/**
 * Limits wrong passwords, by name and by address, on one server. A try counts before its password is checked, so
 * that many at once get no further than one after another.
 */
public final class Throttle {
    /** Tries are forgotten this long after the last that was let through. */
    public static final Duration PAUSE = Duration.ofMinutes(15);

    private static final int BY_NAME = 8;
    private static final int BY_ADDRESS = 40;

    private final RecentCounts names;
    private final RecentCounts addresses;

    public Throttle(Clock clock) {
        names = new RecentCounts(clock, PAUSE);
        addresses = new RecentCounts(clock, PAUSE);
    }

    /** Counts a try, or says false if there have been too many. */
    public synchronized boolean allows(String name, String address) {
        int byName = names.of(Accounts.normal(name));
        int byAddress = addresses.of(Accounts.normal(address));
        if (byName >= BY_NAME || byAddress >= BY_ADDRESS) {
            return false;
        }
        names.add(Accounts.normal(name));
        addresses.add(Accounts.normal(address));
        return true;
    }

    /** The try had the right password. Its address gets only that one back, so a known account buys no guesses. */
    public synchronized void succeeded(String name, String address) {
        names.forget(Accounts.normal(name));
        addresses.takeOneBack(Accounts.normal(address));
    }
}
