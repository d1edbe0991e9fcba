package org.baoku.publish;

import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.PublicRecords;
import org.baoku.rdf.PublicChange;

/** Brings one derived store up to the ledger. */
final class Follower {
    private final PublicRecords ledger;
    private final Consumer<Iterator<PublicChange>> apply;
    private final LongSupplier committed;
    private final AtomicLong applied = new AtomicLong();
    private volatile long position;
    private volatile boolean stopping;

    Follower(PublicRecords ledger, LongSupplier committed, Consumer<Iterator<PublicChange>> apply) {
        this.ledger = ledger;
        this.committed = committed;
        this.apply = apply;
        this.position = committed.getAsLong();
    }

    /** Applies what is new, in one commit, and says whether there was anything. */
    synchronized boolean catchUp() {
        if (stopping || !isBehind()) {
            return false;
        }
        apply.accept(ledger.after(position).map(this::counted).iterator());
        position = committed.getAsLong();
        return true;
    }

    /** Gives the store every record, each once, to start afresh with. What changes meanwhile is left to {@link #catchUp}. */
    synchronized void startAfresh(Consumer<Iterator<PublicChange>> fill) {
        long last = ledger.position();
        fill.accept(ledger.after(0)
                .takeWhile(record -> record.header().sequence() <= last)
                .map(this::counted)
                .iterator());
        position = committed.getAsLong();
    }

    private PublicChange counted(PublicRecord record) {
        if (stopping) {
            throw new CancellationException("Stopping; the next start applies this again");
        }
        applied.incrementAndGet();
        return record.asChange();
    }

    boolean isBehind() {
        return ledger.position() > position;
    }

    long position() {
        return position;
    }

    /** How many records it has handled since it was made, committed or not. */
    long applied() {
        return applied.get();
    }

    /** Abandons the commit under way, so that no change is ever half applied. */
    void stop() {
        stopping = true;
    }

    boolean isStopping() {
        return stopping;
    }
}
