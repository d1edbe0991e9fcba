package org.baoku.ledger;

/** What became of one version of a record. */
public enum Status {
    PUBLISHED,
    /** It failed validation. An earlier version may still be published. */
    HELD,
    WITHDRAWN
}
