package org.baoku.ingest;

import org.baoku.model.Internal;

/** Follows a change as it is made. Every call comes on the thread that makes it. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** So many rows of the source have been read. */
    default void read(long rows) {}

    /** So many of the files that need work before the turn to write have had it. It comes several times a second. */
    @Internal
    default void files(long done, long total) {}

    /** Another change is being made, and this one waits for its turn. */
    default void waiting() {}

    /** About this many records will now go by. */
    default void expect(long records) {}

    default void outcome(Outcome outcome) {}

    /** Whether to go on, though the source would withdraw most of its collection. */
    default boolean mayWithdrawMost(long withdrawn, long total) {
        return false;
    }
}
