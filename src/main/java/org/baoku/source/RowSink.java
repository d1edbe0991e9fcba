package org.baoku.source;

import org.baoku.model.Row;

/** Takes what a {@link Source} reads. */
public interface RowSink {
    void row(Row row);

    /** A row that is all of its record. If a record changes during a harvest it comes again, and the later row holds. */
    default void wholeRecord(Row row) {
        row(row);
    }

    /** The source says that it no longer has this record, as a harvested repository does. */
    void deleted(String id);
}
