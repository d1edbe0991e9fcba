package org.baoku.publish;

import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.exec.QueryExec;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.PublicRecords;
import org.baoku.rdf.RecordGraph;
import org.baoku.store.Compactor;
import org.baoku.store.GraphStore;

/** TDB2 in the derived folder. */
final class OwnGraphs extends Graphs {
    /** After this many polls that found nothing, the archive counts as quiet. */
    private static final int QUIET_POLLS = 10;

    /** How many records are looked up in TDB2 before it is trusted. */
    private static final int SAMPLE = 5;

    /** Filling a new store is the quicker way for a change of this many records, if they are a third of all. */
    private static final int LARGE_CHANGE = 1000;

    private final PublicRecords ledger;
    private final DerivedFolder folder;
    private final GraphStore store;
    private final Compactor compactor;
    private final Follower follower;
    private int idlePolls;

    OwnGraphs(PublicRecords ledger, DerivedFolder folder) {
        this.ledger = ledger;
        this.folder = folder;
        store = folder.openSound(folder.graphs(), GraphStore::open, opened -> isSound(opened, ledger));
        compactor = new Compactor(store, folder.leanSize());
        follower = new Follower(ledger, store::position, changes -> {
            boolean wasEmpty = store.position() == 0;
            folder.writeOrDisown(() -> store.apply(changes));
            if (wasEmpty) {
                compactor.markLean();
            }
        });
    }

    GraphStore store() {
        return store;
    }

    @Override
    public long position() {
        return follower.position();
    }

    @Override
    public long count() {
        long[] graphs = {0};
        store.forEachGraphName(name -> graphs[0]++);
        return graphs[0];
    }

    @Override
    public Set<Triple> triplesOf(RecordGraph record) {
        return triplesOf(record, store);
    }

    private static Set<Triple> triplesOf(RecordGraph record, GraphStore store) {
        return store.isIndexed(record.iri(), record.triples().getFirst()) ? store.triplesOf(record.iri()) : Set.of();
    }

    @Override
    public <T> T query(Query query, Function<QueryExec, T> use) {
        return store.read(dataset -> {
            try (var execution = QueryExec.dataset(dataset).query(query).build()) {
                return use.apply(execution);
            }
        });
    }

    @Override
    long applied() {
        return follower.applied();
    }

    @Override
    synchronized void catchUp() {
        takeChanges();
    }

    private boolean takeChanges() {
        boolean afresh = follower.isBehind()
                && !follower.isStopping()
                && ledger.countAfter(follower.position()) >= Math.max(LARGE_CHANGE, store.records() / 3);
        if (afresh) {
            follower.startAfresh(records -> folder.writeOrDisown(() -> store.fill(records, follower::isStopping)));
            if (!follower.isStopping()) {
                compactor.markLean();
            }
        }
        return follower.catchUp() || afresh;
    }

    @Override
    synchronized void follow(Compactor.Slack afterChange) {
        boolean changed = takeChanges();
        idlePolls = changed ? 0 : Math.min(idlePolls + 1, QUIET_POLLS + 1);
        if (changed) {
            compactor.compactIfWasteful(afterChange, follower::isStopping);
        } else if (idlePolls == QUIET_POLLS) {
            // This one can wait, and a withdrawal should not wait for it.
            compactor.compactIfWasteful(Compactor.Slack.NONE, () -> follower.isStopping() || follower.isBehind());
        }
    }

    /** A store is trusted if it is not ahead of the ledger, and can give back the first records that it should have. */
    private static boolean isSound(GraphStore store, PublicRecords ledger) {
        long position = store.position();
        return position <= ledger.position()
                && ledger.after(0)
                        .limit(SAMPLE)
                        .filter(record ->
                                !record.isWithdrawn() && record.header().sequence() <= position)
                        .map(PublicRecord::graph)
                        .noneMatch(graph -> triplesOf(graph, store).isEmpty());
    }

    @Override
    void stop() {
        follower.stop();
    }

    @Override
    public void close() {
        store.close();
    }
}
