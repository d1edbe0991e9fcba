package org.baoku.ingest;

import java.util.List;
import java.util.Map;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;

/**
 * What an ingest does that its counts do not show, and that its user may not have meant.
 *
 * @param erased how many records lose all their values in a column, by the column's name or an unused heading
 * @param mergeWouldKeep the source has no heading for some of those
 * @param returned how many records come back that someone had withdrawn
 * @param firstReturned the ids of the first few
 * @param sourceWarnings what may have been misread
 */
@Internal
public record Surprises(
        Map<String, Long> erased,
        boolean mergeWouldKeep,
        long returned,
        List<String> firstReturned,
        List<Bilingual> sourceWarnings) {
    public static final Surprises NONE = new Surprises(Map.of(), false, 0, List.of(), List.of());
}
