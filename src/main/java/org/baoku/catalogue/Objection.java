package org.baoku.catalogue;

import org.baoku.model.Bilingual;

/** What a cataloguer asked for will not be done, and nothing has changed. It says why in both languages. */
public final class Objection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String chinese;

    /** The parts fill both messages. */
    public Objection(String english, String chinese, Object... parts) {
        this(new Bilingual(english, chinese).formatted(parts));
    }

    private Objection(Bilingual reason) {
        super(reason.en());
        this.chinese = reason.zh();
    }

    public Bilingual reason() {
        return new Bilingual(String.valueOf(getMessage()), chinese);
    }
}
