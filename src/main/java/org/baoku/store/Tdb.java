package org.baoku.store;

import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.TDB2;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.sys.StoreConnection;
import org.baoku.disk.Disk;
import org.baoku.rdf.Terms;

/** One open TDB2 database. Its default graph, to a query, is the union of the named ones. */
record Tdb(Location location, DatasetGraph dataset) implements AutoCloseable {
    /** TDB2's default caches hold a million nodes, and here a node may be a whole article. */
    private static final int CACHED_NODES = 50_000;

    static Tdb open(Path folder) {
        Terms.startJena();
        var location = Location.create(new StoreFiles(folder).generation().orElseGet(() -> newGeneration(folder)));
        var parameters = StoreParams.builder("baoku")
                .node2NodeIdCacheSize(CACHED_NODES)
                .nodeId2NodeCacheSize(CACHED_NODES)
                .build();
        try {
            DatasetGraph dataset =
                    StoreConnection.connectCreate(location, parameters, null).getDatasetGraph();
            dataset.getContext().set(TDB2.symUnionDefaultGraph, true);
            dataset.executeRead(() -> StoreState.read(dataset.getDefaultGraph()));
            return new Tdb(location, dataset);
        } catch (RuntimeException e) {
            StoreConnection.internalExpel(location, true);
            throw e;
        }
    }

    /** Jena keeps locks and journals by their paths, even after it fails to open them, so no path is used twice. */
    private static Path newGeneration(Path folder) {
        int number = ThreadLocalRandom.current().nextInt(100_000_000, 1_000_000_000);
        return Disk.createFolder(folder.resolve("Data-" + number));
    }

    @Override
    public void close() {
        StoreConnection.internalExpel(location, true);
    }
}
