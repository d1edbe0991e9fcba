package org.baoku.publish;

import java.time.Duration;
import java.util.Iterator;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.exec.QueryExec;
import org.baoku.archive.Archive;
import org.baoku.config.OutsideSparql;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.PublicRecords;
import org.baoku.ledger.SharedNote;
import org.baoku.model.Refusal;
import org.baoku.rdf.Iris;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.store.Compactor;
import org.baoku.store.OutsideStore;
import org.baoku.store.UpdateText;

/**
 * A store that all of an archive's servers share. Whichever of them has the pen of the shared note sends what is new,
 * and notes how far it got after each request. A request that was sent and not noted is sent again, to no harm.
 */
final class OutsideGraphs extends Graphs {
    /** How often an idle store is asked whether it still has its data, and one that is down whether it is back. */
    private static final Duration LOOK_AGAIN = Duration.ofSeconds(2);

    private static final Duration QUERY_TIME = Duration.ofHours(1);
    private static final String RECORDS = "/id/";

    private final Archive archive;
    private final PublicRecords ledger;
    private final OutsideStore store;
    private final SharedNote note;
    private final String owner;
    private final AtomicLong applied = new AtomicLong();
    private long lastLook = System.nanoTime() - LOOK_AGAIN.toNanos();
    private boolean mustStartAnew;
    private volatile boolean down;
    private volatile boolean stopping;

    OutsideGraphs(Archive archive, OutsideSparql addresses, boolean anew) {
        this.archive = archive;
        ledger = archive.ledger().published();
        note = archive.ledger().note("outside-store");
        owner = archive.ledger().id() + " " + addresses.updateUrl();
        mustStartAnew = anew;
        store = new OutsideStore(addresses);
    }

    OutsideStore store() {
        return store;
    }

    @Override
    public long position() {
        return state().position();
    }

    @Override
    public long count() {
        return state().withBase(archive.settings().baseUrl()).bases().stream()
                .mapToLong(base -> store.countGraphs(base + RECORDS))
                .sum();
    }

    @Override
    public Set<Triple> triplesOf(RecordGraph record) {
        return store.triplesOf(record.iri());
    }

    @Override
    public <T> T query(Query query, Function<QueryExec, T> use) {
        return store.query(query, QUERY_TIME, use);
    }

    @Override
    long applied() {
        return applied.get();
    }

    @Override
    synchronized void follow(Compactor.Slack unused) {
        if (System.nanoTime() - lastLook < LOOK_AGAIN.toNanos() && (down || position() == ledger.position())) {
            return;
        }
        try {
            catchUp();
            down = false;
        } catch (Refusal failure) {
            if (!down && !stopping) {
                Publisher.LOG.warn("{} It catches up when it can.", failure.getMessage());
            }
            down = true;
        }
        lastLook = System.nanoTime();
    }

    /** Where another process is sending, this waits for that one. */
    @Override
    synchronized void catchUp() {
        long wanted = ledger.position();
        while (!stopping && (mustStartAnew || position() < wanted || !isSound(state()))) {
            var pen = note.tryTakePen();
            if (pen.isPresent()) {
                try (SharedNote.Pen held = pen.get()) {
                    send(held);
                }
                return;
            }
            LockSupport.parkNanos(Publisher.POLL.toNanos());
        }
    }

    private void send(SharedNote.Pen pen) {
        OutsideState state = state().withBase(archive.settings().baseUrl());
        if (mustStartAnew || !isSound(state)) {
            state = state.at(0, 0);
            pen.write(state.toNote());
            mustStartAnew = false;
        }
        if (state.position() == 0) {
            state.bases().forEach(this::dropRecords);
        }
        Iterator<PublicRecord> records = ledger.after(state.position()).iterator();
        while (records.hasNext() && !stopping) {
            state = sendSome(records, state, pen);
        }
    }

    private OutsideState sendSome(Iterator<PublicRecord> records, OutsideState before, SharedNote.Pen pen) {
        var update = new UpdateText();
        OutsideState state = before;
        while (records.hasNext() && !update.isFull()) {
            PublicRecord record = records.next();
            long sequence = record.header().sequence();
            String path = Iris.RELATIVE.record(record.key());
            if (!record.isWithdrawn()) {
                state = state.withBase(Iris.thatMinted(record.graph().iri().getURI(), record.key())
                        .base());
                update.insert(record.graph());
            }
            state.bases().forEach(base -> update.drop(Terms.iri(base + path)));
            state = state.at(sequence, record.isWithdrawn() ? state.witness() : sequence);
            applied.incrementAndGet();
        }
        store.update(update);
        pen.write(state.toNote());
        return state;
    }

    private void dropRecords(String base) {
        boolean more = true;
        while (more && !stopping) {
            more = store.dropSomeGraphs(base + RECORDS);
        }
    }

    /** A store that was emptied, or put back from an older backup, lacks its witness or the first record. */
    private boolean isSound(OutsideState state) {
        return state.position() <= ledger.position() && has(state.witness() - 1, state) && has(0, state);
    }

    /** Whether it has the first record after a sequence, if it should. One that has changed meanwhile tells nothing. */
    private boolean has(long after, OutsideState state) {
        return ledger.after(Math.max(0, after))
                .takeWhile(record -> record.header().sequence() <= state.position())
                .filter(record -> !record.isWithdrawn())
                .limit(1)
                .allMatch(record -> store.has(record.graph()) || hasChanged(record));
    }

    private boolean hasChanged(PublicRecord record) {
        return ledger.find(record.key()).orElseThrow().header().sequence()
                != record.header().sequence();
    }

    private OutsideState state() {
        return OutsideState.parse(note.read(), owner);
    }

    @Override
    boolean isDown() {
        return down;
    }

    @Override
    void stop() {
        stopping = true;
        store.close();
    }

    @Override
    public void close() {
        store.close();
    }
}
