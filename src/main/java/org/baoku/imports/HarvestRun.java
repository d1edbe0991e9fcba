package org.baoku.imports;

import java.time.Instant;
import org.baoku.config.HarvestSettings;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.plan.Planner.Destination;
import org.jspecify.annotations.Nullable;

/**
 * A collection's latest harvest. One without a result is still to be made, or to be made again if its server stopped.
 *
 * @param asked when, in milliseconds since 1970
 * @param read how many records have arrived so far
 */
@Internal
public record HarvestRun(
        Destination to,
        HarvestSettings from,
        String author,
        long asked,
        long read,
        @Nullable Result result) {

    /**
     * What came of it.
     *
     * @param change the number of the change that it made, or 0
     */
    public record Result(
            long change,
            long added,
            long updated,
            long withdrawn,
            long held,
            @Nullable Bilingual failure) {}

    public Instant askedAt() {
        return Instant.ofEpochMilli(asked);
    }

    public boolean underWay() {
        return result == null;
    }

    HarvestRun at(long records, @Nullable Result ending) {
        return new HarvestRun(to, from, author, asked, records, ending);
    }
}
