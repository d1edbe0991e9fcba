package org.baoku.source;

/** Somewhere that rows come from. Reading it keeps only a few rows in memory at a time. */
public interface Source {
    /** A short name for messages and the ledger, such as {@code clippings.xlsx}. It never holds a password. */
    String describe();

    /**
     * Gives every row to the sink, in order.
     *
     * @throws org.baoku.model.Refusal if the source cannot be read to its end
     */
    SourceReport read(RowSink sink);
}
