package org.baoku.search.query;

import org.baoku.model.Internal;

/**
 * One line of a search form.
 *
 * @param field what stands before the colon, or empty for anywhere
 * @param words as they were typed
 */
@Internal
public record Clause(String field, Match match, String words) {
    public enum Match {
        ALL,
        PHRASE,
        ANY,
        NONE
    }
}
