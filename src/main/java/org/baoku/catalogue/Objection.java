package org.baoku.catalogue;

import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;

/** What a cataloguer asked for will not be done, and nothing has changed. It says why in both languages. */
public final class Objection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String chinese;

    /** The parts fill both messages. */
    public Objection(String english, String chinese, Object... parts) {
        this(new Bilingual(english, chinese).formatted(parts));
    }

    /** With one of the {@link Texts}. */
    @Internal
    public static Objection of(String key, Object... arguments) {
        return new Objection(Texts.both(key, arguments));
    }

    private Objection(Bilingual reason) {
        super(reason.en());
        this.chinese = reason.zh();
    }

    public Bilingual reason() {
        return new Bilingual(String.valueOf(getMessage()), chinese);
    }
}
