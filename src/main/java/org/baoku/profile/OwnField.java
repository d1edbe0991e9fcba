package org.baoku.profile;

import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A property that a profile has made up for one of its columns. Its files write it {@code field:NAME}.
 *
 * @param iri as it is published: {@code BASE-URL/fields/PROFILE/NAME}
 */
@Internal
public record OwnField(String name, String iri, Column column) {
    public Bilingual label() {
        return column.label();
    }

    public Column.Kind kind() {
        return column.kind();
    }

    /** Whether readers can narrow a search by its values. */
    public boolean facet() {
        return column.options().facet();
    }

    /** What stands between the levels of a value, if its values are paths. */
    public @Nullable String levels() {
        return column.options().levels();
    }
}
