package org.baoku.ledger;

import org.baoku.model.Internal;

/** How many records a change added, updated, withdrew, held, left waiting for their day, and left as drafts. */
public record Tally(
        long added,
        long updated,
        long withdrawn,
        long held,
        @Internal long waiting,
        @Internal long drafts) {
    public Tally(long added, long updated, long withdrawn, long held) {
        this(added, updated, withdrawn, held, 0, 0);
    }
}
