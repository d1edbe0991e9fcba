package org.baoku.source.encoding;

import java.io.IOException;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;

/** A fault that a stream finds in its bytes. Its reader knows the place, and makes a refusal of the two. */
@Internal
public final class Unreadable extends IOException {
    private static final long serialVersionUID = 1L;

    private final String chinese;

    /** The reason gives the cause and the way out. */
    public Unreadable(Bilingual reason) {
        super(reason.en());
        this.chinese = reason.zh();
    }

    public static Unreadable packed(Bilingual damage) {
        return new Unreadable(Texts.both("source.packedDamaged", damage));
    }

    public Bilingual reason() {
        return new Bilingual(String.valueOf(getMessage()), chinese);
    }
}
