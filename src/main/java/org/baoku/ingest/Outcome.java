package org.baoku.ingest;

import java.util.List;
import org.baoku.model.Finding;
import org.baoku.model.RecordKey;

/**
 * What a change did with one record.
 *
 * @param row its first row in the source, or 0 if it was not there
 * @param findings empty for a record that is unchanged, since that is not checked again
 */
public record Outcome(RecordKey key, long row, Result result, List<Finding> findings) {
    public enum Result {
        ADDED,
        UPDATED,
        UNCHANGED,
        HELD,
        WITHDRAWN,
        /** Left alone, because staff have edited it since. */
        KEPT
    }
}
