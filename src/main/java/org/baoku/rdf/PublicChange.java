package org.baoku.rdf;

import org.baoku.model.RecordKey;

/**
 * One step in what the public can see. Whatever is derived from the ledger follows these, and remembers the last
 * sequence number that it has applied.
 */
public sealed interface PublicChange {
    long sequence();

    RecordKey key();

    /** The record is new, or replaces what was published under its key. */
    record Published(long sequence, RecordKey key, RecordGraph graph) implements PublicChange {}

    record Withdrawn(long sequence, RecordKey key) implements PublicChange {}
}
