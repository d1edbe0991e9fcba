package org.baoku.search;

/** The order of results. Undated records come last in both orders by date, and ties go by when each was published. */
public enum Order {
    /** Title matches first, then by BM25, then newest. With no words to rank by, this is {@link #NEWEST}. */
    RELEVANCE,
    NEWEST,
    OLDEST,
    /** Numbers by value, Chinese by the count of strokes, and then alphabets. Like titles go by their ids. */
    TITLE,
    RECENTLY_PUBLISHED
}
