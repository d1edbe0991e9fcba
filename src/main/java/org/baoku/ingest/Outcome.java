package org.baoku.ingest;

import java.time.LocalDate;
import java.util.List;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.jspecify.annotations.Nullable;

/**
 * What a change did with one record.
 *
 * @param row its first row in the source, or 0 if it was not there
 * @param findings empty for a record that is unchanged, since that is not checked again
 * @param waitsUntil the day on which it opens by itself, if it is held for that alone
 */
public record Outcome(
        RecordKey key,
        long row,
        Result result,
        List<Finding> findings,
        @Internal @Nullable LocalDate waitsUntil) {
    public Outcome(RecordKey key, long row, Result result, List<Finding> findings) {
        this(key, row, result, findings, null);
    }

    @Internal
    public boolean isDraft() {
        return findings.stream().anyMatch(Finding::marksDraft);
    }

    /** Whether it is held for a fault, and not as a draft or until its day. */
    @Internal
    public boolean needsMending() {
        return result == Result.HELD && waitsUntil == null && !isDraft();
    }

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
