package org.baoku.source;

import java.util.function.Predicate;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Chooses within a source. Each null is worked out, or not needed.
 *
 * @param bookmark from the last {@link SourceReport} of this source
 * @param knownHeading whether the collection expects a heading, which helps to find the header below title rows
 * @param contact the e-mail address that a harvested repository is given, so that its keeper can write back
 * @param mainTable the table that holds a whole database's records
 */
public record SourceOptions(
        @Nullable String table,
        @Nullable String query,
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable String set,
        @Nullable String bookmark,
        Predicate<String> knownHeading,
        @Internal @Nullable String contact,
        @Internal @Nullable String mainTable) {
    public static final SourceOptions NONE = new SourceOptions(null, null, null, null, null, null, heading -> false);

    public SourceOptions(
            @Nullable String table,
            @Nullable String query,
            @Nullable String sheet,
            @Nullable String encoding,
            @Nullable String set,
            @Nullable String bookmark,
            Predicate<String> knownHeading) {
        this(table, query, sheet, encoding, set, bookmark, knownHeading, null, null);
    }

    @Internal
    public SourceOptions withContact(String contact) {
        return new SourceOptions(table, query, sheet, encoding, set, bookmark, knownHeading, contact, mainTable);
    }

    @Internal
    public SourceOptions withMainTable(@Nullable String mainTable) {
        return new SourceOptions(table, query, sheet, encoding, set, bookmark, knownHeading, contact, mainTable);
    }

    public SourceOptions withBookmark(@Nullable String bookmark) {
        return new SourceOptions(table, query, sheet, encoding, set, bookmark, knownHeading, contact, mainTable);
    }

    public SourceOptions withKnownHeadings(Predicate<String> knownHeading) {
        return new SourceOptions(table, query, sheet, encoding, set, bookmark, knownHeading, contact, mainTable);
    }
}
