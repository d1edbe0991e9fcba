package org.baoku.store;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.atlas.lib.tuple.TupleFactory;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.TDB2;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.sys.DatabaseConnection;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.baoku.disk.Disk;
import org.baoku.rdf.Iris;
import org.baoku.rdf.PublicChange;
import org.baoku.rdf.Terms;

/** A TDB2 database that follows the ledger. One thread writes; any number may read. */
public final class GraphStore implements AutoCloseable {
    /** TDB2's default caches hold a million nodes, and here a node may be a whole article. */
    private static final int CACHED_NODES = 50_000;

    private final Location location;
    private final StoreFiles files;
    private final DatasetGraph dataset;

    private GraphStore(Path folder) {
        files = new StoreFiles(folder);
        files.requireWhole();
        location = Location.create(Disk.createFolder(folder));
        var parameters = StoreParams.builder("baoku")
                .node2NodeIdCacheSize(CACHED_NODES)
                .nodeId2NodeCacheSize(CACHED_NODES)
                .build();
        dataset = DatabaseConnection.connectCreate(location, parameters, null).getDatasetGraph();
        dataset.getContext().set(TDB2.symUnionDefaultGraph, true);
    }

    /** Opens the store, or makes an empty one. Throws if it is damaged. */
    public static GraphStore open(Path folder) {
        Terms.prefixes();
        try {
            var store = new GraphStore(folder);
            store.position();
            return store;
        } catch (RuntimeException e) {
            DatabaseConnection.internalExpel(Location.create(folder), true);
            throw e;
        }
    }

    /** For queries. Its default graph is the union of the records. */
    public DatasetGraph dataset() {
        return dataset;
    }

    /** The sequence of the last change applied, or 0. */
    public long position() {
        return state().position();
    }

    public long records() {
        return state().records();
    }

    /** Applies the changes in one transaction. TDB2 copies what each commit touches, so few commits waste less. */
    public void apply(Iterator<? extends PublicChange> changes) {
        dataset.executeWrite(() -> {
            StoreState before = StoreState.read(dataset.getDefaultGraph());
            Set<String> bases = before.bases();
            long position = before.position();
            long records = before.records();
            while (changes.hasNext()) {
                PublicChange change = changes.next();
                String path = Iris.RELATIVE.record(change.key());
                for (String base : bases) {
                    records -= remove(Terms.iri(base + path)) ? 1 : 0;
                }
                if (change instanceof PublicChange.Published published) {
                    Node name = published.graph().iri();
                    published.graph().triples().forEach(triple -> dataset.add(Quad.create(name, triple)));
                    bases.add(name.getURI().substring(0, name.getURI().length() - path.length()));
                    records++;
                }
                position = change.sequence();
            }
            new StoreState(position, records, bases).write(dataset.getDefaultGraph());
        });
    }

    public Set<Triple> triplesOf(Node graph) {
        return dataset.calculateRead(() -> dataset.stream(graph, Node.ANY, Node.ANY, Node.ANY)
                .map(Quad::asTriple)
                .collect(Collectors.toSet()));
    }

    /** Whether each of the six indexes has this triple of this graph. */
    public boolean isIndexed(Node graph, Triple triple) {
        return dataset.calculateRead(() -> {
            var table = TDBInternal.getDatasetGraphTDB(dataset).getQuadTable().getNodeTupleTable();
            var ids = Stream.of(graph, triple.getSubject(), triple.getPredicate(), triple.getObject())
                    .map(table.getNodeTable()::getNodeIdForNode)
                    .toList();
            var tuple = TupleFactory.create(ids);
            return Arrays.stream(table.getTupleTable().getIndexes())
                    .allMatch(index -> index.find(tuple).hasNext());
        });
    }

    public void forEachGraphName(Consumer<Node> action) {
        dataset.executeRead(() -> dataset.listGraphNodes().forEachRemaining(action));
    }

    /** The bytes on disk that hold data, whether or not it is still live. */
    public long usedBytes() {
        return files.usedBytes();
    }

    /** Copies the live data to new files and removes the old. Reads go on meanwhile. */
    public void compact() {
        DatabaseMgr.compact(dataset, true);
    }

    private boolean remove(Node graph) {
        if (!dataset.containsGraph(graph)) {
            return false;
        }
        dataset.deleteAny(graph, Node.ANY, Node.ANY, Node.ANY);
        return true;
    }

    private StoreState state() {
        return dataset.calculateRead(() -> StoreState.read(dataset.getDefaultGraph()));
    }

    @Override
    public void close() {
        DatabaseConnection.internalExpel(location, true);
    }
}
