package org.baoku.ledger;

/** What became of one version of a record. */
public enum Status {
    PUBLISHED,
    /** It failed validation, is a draft, or waits for its day. An earlier version may still be published. */
    HELD,
    WITHDRAWN
}
