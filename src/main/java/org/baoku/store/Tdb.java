package org.baoku.store;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.TDB2;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.sys.StoreConnection;
import org.baoku.rdf.Terms;

/**
 * One open TDB2 database. Its default graph, to a query, is the union of the named ones. It counts those who hold it,
 * starting with whoever opened it, and closes when the last lets go.
 */
final class Tdb {
    /** TDB2's default caches hold a million nodes, and here a node may be a whole article. */
    private static final int CACHED_NODES = 50_000;

    private final Path folder;
    private final DatasetGraph dataset;
    private final AtomicInteger holders = new AtomicInteger(1);

    private Tdb(Path folder, DatasetGraph dataset) {
        this.folder = folder;
        this.dataset = dataset;
    }

    static Tdb open(Path folder) {
        Terms.startJena();
        var location = Location.create(folder);
        var parameters = StoreParams.builder("baoku")
                .node2NodeIdCacheSize(CACHED_NODES)
                .nodeId2NodeCacheSize(CACHED_NODES)
                .build();
        try {
            DatasetGraph dataset =
                    StoreConnection.connectCreate(location, parameters, null).getDatasetGraph();
            dataset.getContext().set(TDB2.symUnionDefaultGraph, true);
            dataset.executeRead(() -> StoreState.read(dataset.getDefaultGraph()));
            return new Tdb(folder, dataset);
        } catch (RuntimeException e) {
            StoreConnection.internalExpel(location, true);
            throw e;
        }
    }

    Path folder() {
        return folder;
    }

    DatasetGraph dataset() {
        return dataset;
    }

    /** Keeps it open until {@link #release}. False if it is closed already. */
    boolean hold() {
        return holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    /** Says whether that closed it. */
    boolean release() {
        boolean last = holders.decrementAndGet() == 0;
        if (last) {
            StoreConnection.internalExpel(Location.create(folder), true);
        }
        return last;
    }
}
