package org.baoku.accounts;

import com.password4j.Argon2Function;
import com.password4j.Password;
import com.password4j.types.Argon2;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.baoku.model.Bilingual;
import org.baoku.model.Texts;

/** Hashes passwords with Argon2id: 19 MiB, two passes, one lane. */
public final class Passwords {
    public static final int SHORTEST = 10;
    private static final int LONGEST = 200;
    private static final Argon2Function ARGON2 = Argon2Function.getInstance(19 * 1024, 2, 1, 32, Argon2.ID);
    private static final SecureRandom RANDOM = new SecureRandom();

    /** A crowd of logins waits here, and so cannot take all of the memory and the cores. */
    private static final Semaphore AT_ONCE = new Semaphore(2, true);

    private Passwords() {}

    /** 120 random bits, as 20 characters that need no escaping in a URL or a cookie. */
    public static String random() {
        var bytes = new byte[15];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().encodeToString(bytes);
    }

    /** Why a password will not do, if it will not. */
    public static Optional<Bilingual> problem(String password) {
        int length = password.codePointCount(0, password.length());
        return length >= SHORTEST && length <= LONGEST
                ? Optional.empty()
                : Optional.of(Texts.both("admin.passwordNeedsToCharacters", SHORTEST, LONGEST));
    }

    static String hash(String password) {
        return inTurn(() ->
                Password.hash(normal(password)).addRandomSalt(16).with(ARGON2).getResult());
    }

    static boolean matches(String password, String hash) {
        return inTurn(() -> Password.check(normal(password), hash).with(Argon2Function.getInstanceFromHash(hash)));
    }

    /** Keyboards differ in how they send accents and full-width letters. */
    private static String normal(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    private static <T> T inTurn(Supplier<T> work) {
        AT_ONCE.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            AT_ONCE.release();
        }
    }
}
