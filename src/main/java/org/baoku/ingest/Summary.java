package org.baoku.ingest;

import java.util.OptionalLong;
import org.baoku.ledger.Tally;
import org.baoku.model.Internal;

/**
 * What a change did, counted in records.
 *
 * @param change its number; empty if nothing was written
 * @param held kept from the public for a fault
 * @param warnings published with warnings, whether or not they changed
 * @param kept left alone because staff have edited them
 * @param assumedMinguo lifted with a short year that was read as 民國
 * @param waiting closed until their day
 * @param drafts left as drafts
 */
public record Summary(
        OptionalLong change,
        long added,
        long updated,
        long unchanged,
        long withdrawn,
        long held,
        long warnings,
        long kept,
        long assumedMinguo,
        @Internal long waiting,
        @Internal long drafts) {

    public Summary(
            OptionalLong change,
            long added,
            long updated,
            long unchanged,
            long withdrawn,
            long held,
            long warnings,
            long kept,
            long assumedMinguo) {
        this(change, added, updated, unchanged, withdrawn, held, warnings, kept, assumedMinguo, 0, 0);
    }

    @Internal
    public Tally tally() {
        return new Tally(added, updated, withdrawn, held, waiting, drafts);
    }
}
