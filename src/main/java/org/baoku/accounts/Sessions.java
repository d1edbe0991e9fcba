package org.baoku.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.baoku.rdf.Iris;

/**
 * Sessions that live in signed tickets, so that any server of a ledger can check one and none need write. A signature
 * covers the password's hash: a new password, or the account's removal, ends every session.
 */
public record Sessions(Accounts accounts, Clock clock) {
    private static final Duration IDLE = Duration.ofHours(12);
    private static final Duration LONGEST = Duration.ofDays(7);
    private static final String ALGORITHM = "HmacSHA256";

    /** A login, and the second at which it was made. */
    public record Session(Account account, long started) {}

    public Session start(Account account) {
        return new Session(account, now());
    }

    /** A ticket that is good until the session has been idle for 12 hours, or is 7 days old. */
    public String ticket(Session session) {
        long ends = Math.min(now() + IDLE.toSeconds(), session.started + LONGEST.toSeconds());
        String claim = Iris.segment(session.account.name()) + ":" + session.started + ":" + ends;
        return claim + ":" + sign(session.account, "session " + claim);
    }

    /** The session of a ticket that is genuine and has not ended. */
    public Optional<Session> check(String ticket) {
        if (!ticket.matches("[^:]+:\\d{1,12}:\\d{1,12}:[^:]+")) {
            return Optional.empty();
        }
        String[] parts = ticket.split(":", -1);
        String claim = ticket.substring(0, ticket.lastIndexOf(':'));
        return accounts.find(Iris.decode(parts[0]))
                .filter(account -> same(parts[3], sign(account, "session " + claim)))
                .filter(account -> now() < Long.parseLong(parts[2]))
                .map(account -> new Session(account, Long.parseLong(parts[1])));
    }

    /** What an account's forms carry in one browser. It outlasts a session, so a form survives logging in again. */
    public String formToken(Account account, String browser) {
        return sign(account, "form " + browser);
    }

    /** Compares two secrets in a time that does not tell where they differ. */
    public static boolean same(String given, String expected) {
        return MessageDigest.isEqual(given.getBytes(UTF_8), expected.getBytes(UTF_8));
    }

    private String sign(Account account, String claim) {
        try {
            var mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(accounts.secret().getBytes(UTF_8), ALGORITHM));
            return HexFormat.of().formatHex(mac.doFinal((account.passwordHash() + "\n" + claim).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
        }
    }

    private long now() {
        return clock.instant().getEpochSecond();
    }
}
