package org.baoku.model;

/** One label or message in English and in Traditional Chinese. */
public record Bilingual(String en, String zh) {
    /** A name, or anything else that reads alike in both languages. */
    @Internal
    public static Bilingual same(String text) {
        return new Bilingual(text, text);
    }

    /** Fills both halves; use {@code %2$s} where the two languages order their parts differently. */
    public Bilingual formatted(Object... parts) {
        return new Bilingual(en.formatted(parts), zh.formatted(parts));
    }
}
