package org.baoku.roles;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.baoku.model.Internal;

/** What a column of a table is for. Each role but the last two is one column of the profile, named for it. */
@Internal
public enum Role {
    IDENTIFIER,
    TITLE,
    CREATOR,
    SUBJECT,
    DESCRIPTION,
    PUBLISHER,
    CONTRIBUTOR,
    DATE,
    MONTH,
    DAY,
    TYPE,
    FORMAT,
    SOURCE,
    LANGUAGE,
    RELATION,
    COVERAGE,
    RIGHTS,
    FILE,
    URL,
    LATITUDE,
    LONGITUDE,
    /** A public field under the column's own name. */
    FIELD,
    STAFF;

    /** What the union catalogue wants beside an id and a title. */
    public static final List<Role> FOR_CATALOG = List.of(SUBJECT, PUBLISHER, FORMAT, RIGHTS);

    /** The role that has a column of this name. */
    public static Optional<Role> ofColumn(String name) {
        return Arrays.stream(values())
                .filter(role -> role.hasOneColumn() && role.word().equals(name))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean hasOneColumn() {
        return this != FIELD && this != STAFF;
    }
}
