package org.baoku.config;

import java.util.Optional;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;

/** The cause of a refusal of one setting, for callers that name it otherwise than by its line. */
final class BadSetting extends Exception {
    private static final long serialVersionUID = 1L;

    private final String key;
    private final String english;
    private final String chinese;

    BadSetting(String key, Bilingual rule) {
        super(key + " " + rule.en());
        this.key = key;
        this.english = rule.en();
        this.chinese = rule.zh();
    }

    static Optional<BadSetting> behind(Refusal refusal) {
        return refusal.getCause() instanceof BadSetting bad ? Optional.of(bad) : Optional.empty();
    }

    String key() {
        return key;
    }

    /** The rest of a sentence that starts with the setting's name. */
    Bilingual rule() {
        return new Bilingual(english, chinese);
    }
}
