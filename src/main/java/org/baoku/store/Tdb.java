package org.baoku.store;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.TDB2;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.params.StoreParamsCodec;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.store.tupletable.TupleIndexWrapper;
import org.apache.jena.tdb2.store.tupletable.TupleTable;
import org.apache.jena.tdb2.sys.StoreConnection;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.baoku.disk.Disk;
import org.baoku.rdf.Terms;

/**
 * One open TDB2 database. Its default graph, to a query, is the union of the named ones. It counts those who hold it,
 * starting with whoever opened it, and closes when the last lets go.
 */
final class Tdb {
    /** TDB2's default caches hold a million nodes, and here a node may be a whole article. */
    private static final int CACHED_NODES = 50_000;

    /** TDB2's default adds GPOS and GOSP. A graph here is one record, which is as soon read whole. */
    static final List<String> QUAD_INDEXES = List.of("GSPO", "SPOG", "POSG", "OSPG");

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
                .quadIndexes(QUAD_INDEXES.toArray(String[]::new))
                .node2NodeIdCacheSize(CACHED_NODES)
                .nodeId2NodeCacheSize(CACHED_NODES)
                .build();
        if (Disk.isEmptyFolder(folder)) {
            // Later openings, by Jena's own tools too, take the indexes from this file. Without it they take six.
            StoreParamsCodec.write(location, parameters);
        }
        try {
            DatasetGraph dataset =
                    StoreConnection.connectCreate(location, parameters, null).getDatasetGraph();
            dataset.getContext().set(TDB2.symUnionDefaultGraph, true);
            dataset.executeRead(() -> StoreState.read(dataset.getDefaultGraph()));
            var tdb = new Tdb(folder, dataset);
            TupleTable table = tdb.quads().getTupleTable();
            table.setTupleIndex(0, new WithinOneGraph(table.getIndex(0)));
            return tdb;
        } catch (RuntimeException e) {
            StoreConnection.internalExpel(location, true);
            throw e;
        }
    }

    /** Has TDB2 look within a named graph by GSPO. It would take POSG for the better, and read every record's match. */
    private static final class WithinOneGraph extends TupleIndexWrapper {
        WithinOneGraph(TupleIndex gspo) {
            super(gspo);
        }

        @Override
        public int weight(Tuple<NodeId> pattern) {
            return NodeId.isAny(pattern.get(0)) || !NodeId.isAny(pattern.get(1))
                    ? super.weight(pattern)
                    : pattern.len();
        }
    }

    NodeTupleTable quads() {
        return quadsOf(dataset);
    }

    static NodeTupleTable quadsOf(DatasetGraph dataset) {
        return TDBInternal.getDatasetGraphTDB(dataset).getQuadTable().getNodeTupleTable();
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
