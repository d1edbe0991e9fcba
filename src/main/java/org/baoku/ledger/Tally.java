package org.baoku.ledger;

/** How many records a change added, updated, withdrew and held. */
public record Tally(long added, long updated, long withdrawn, long held) {}
