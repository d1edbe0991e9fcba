package org.baoku.search;

/** The order of results. Undated records come last in both orders by date, and ties go by when each was published. */
public enum Order {
    /** Title matches first, then by BM25, then newest. With no words to rank by, this is {@link #NEWEST}. */
    RELEVANCE,
    NEWEST,
    OLDEST,
    /** Chinese by the count of strokes, as a catalogue in Taiwan files it, and then alphabets. */
    TITLE,
    RECENTLY_PUBLISHED
}
