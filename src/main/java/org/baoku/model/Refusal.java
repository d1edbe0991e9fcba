package org.baoku.model;

import org.jspecify.annotations.Nullable;

/**
 * Baoku will not do what was asked, and has changed nothing. The message is for the user: it gives the place, the cause
 * and the way out.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String chinese;

    public Refusal(String message) {
        super(message);
        this.chinese = message;
    }

    public Refusal(String message, Throwable cause) {
        this(new Bilingual(message, message), cause);
    }

    @Internal
    public Refusal(Bilingual message, @Nullable Throwable cause) {
        super(message.en(), cause);
        this.chinese = message.zh();
    }

    /** With one of the {@link Texts}. */
    @Internal
    public static Refusal of(String key, @Nullable Object... arguments) {
        return new Refusal(Texts.both(key, arguments), null);
    }

    /** With one of the {@link Texts}, and the failure behind it. */
    @Internal
    public static Refusal because(Throwable cause, String key, @Nullable Object... arguments) {
        return new Refusal(Texts.both(key, arguments), cause);
    }

    /** The message in both languages. {@link #getMessage} is the English one. */
    @Internal
    public Bilingual reason() {
        return new Bilingual(getMessage(), chinese);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
