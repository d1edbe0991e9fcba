package org.baoku.edm;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;

/** Why EDM cannot take a record. The rules are the Schematron assertions in Europeana's schema. */
@Internal
public enum Gap {
    RIGHTS,
    VERSION,
    REFUSED,
    CONFLICT,
    LANGUAGE,
    TITLE,
    SUBJECT,
    TYPE,
    PROVIDER;

    static Optional<Gap> stored(String word) {
        return Arrays.stream(values()).filter(gap -> gap.stored().equals(word)).findFirst();
    }

    /** Its word in the ledger. */
    public String stored() {
        return "gap:" + id();
    }

    public Bilingual cause() {
        return Texts.both("edm.cause." + id());
    }

    public Bilingual remedy() {
        return Texts.both("edm.remedy." + id());
    }

    private String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
