package org.baoku.accounts;

import java.util.Locale;
import org.baoku.model.Bilingual;
import org.baoku.model.Texts;

/** What an account may do. */
public enum Role {
    /** Catalogues, imports into the collections that exist, merges, restores and withdraws. */
    EDITOR(Texts.both("admin.editor")),
    /** Also manages accounts, starts collections, and undoes whole changes. */
    ADMIN(Texts.both("admin.admin"));

    @SuppressWarnings("ImmutableEnumChecker") // A record of two strings.
    private final Bilingual label;

    Role(Bilingual label) {
        this.label = label;
    }

    public Bilingual label() {
        return label;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
