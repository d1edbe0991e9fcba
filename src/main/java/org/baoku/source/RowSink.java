package org.baoku.source;

import org.baoku.model.Row;

/** Takes what a {@link Source} reads. */
public interface RowSink {
    void row(Row row);

    /** The source says that it no longer has this record, as a harvested repository does. */
    void deleted(String id);
}
