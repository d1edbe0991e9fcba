package org.baoku.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Set;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.atlas.lib.tuple.TupleFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.baoku.disk.Disk;
import org.baoku.rdf.Iris;
import org.baoku.rdf.PublicChange;
import org.baoku.rdf.Terms;

/** A TDB2 database that follows the ledger. One thread writes; any number may read. */
public final class GraphStore implements AutoCloseable {
    private static final long LEAST_FREE_BYTES = 8 << 20;
    private static final int RECORDS_BETWEEN_LOOKS = 50;
    private static final int QUADS_BETWEEN_LOOKS = 5000;

    private final Path folder;

    /** Shared by all who use the database, and taken alone to put another in its place. */
    private final ReadWriteLock inUse = new ReentrantReadWriteLock();

    private volatile Tdb tdb;

    private GraphStore(Path folder) {
        this.folder = folder;
        Disk.delete(compacting());
        Disk.delete(replaced());
        new StoreFiles(folder).requireWhole();
        tdb = Tdb.open(folder);
    }

    /** Opens the store, or makes an empty one. Throws if it is damaged. */
    public static GraphStore open(Path folder) {
        return new GraphStore(folder);
    }

    /** Does some work within one read transaction. To a query, the default graph is the union of the records. */
    public <T> T read(Function<DatasetGraph, T> work) {
        inUse.readLock().lock();
        try {
            DatasetGraph dataset = tdb.dataset();
            return dataset.calculateRead(() -> work.apply(dataset));
        } finally {
            inUse.readLock().unlock();
        }
    }

    public void visit(Consumer<DatasetGraph> work) {
        read(dataset -> {
            work.accept(dataset);
            return true;
        });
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
        DatasetGraph dataset = tdb.dataset();
        dataset.executeWrite(() -> {
            StoreState before = StoreState.read(dataset.getDefaultGraph());
            Set<String> bases = before.bases();
            long position = before.position();
            long records = before.records();
            for (long count = 0; changes.hasNext(); count++) {
                if (count % RECORDS_BETWEEN_LOOKS == 0) {
                    requireRoom(0);
                }
                PublicChange change = changes.next();
                String path = Iris.RELATIVE.record(change.key());
                for (String base : bases) {
                    records -= remove(dataset, Terms.iri(base + path)) ? 1 : 0;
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
        return read(dataset -> dataset.stream(graph, Node.ANY, Node.ANY, Node.ANY)
                .map(Quad::asTriple)
                .collect(Collectors.toSet()));
    }

    /** Whether each of the six indexes has this triple of this graph. */
    public boolean isIndexed(Node graph, Triple triple) {
        return read(dataset -> {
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
        visit(dataset -> dataset.listGraphNodes().forEachRemaining(action));
    }

    /** The bytes on disk that hold data, whether or not it is still live. */
    public long usedBytes() {
        return read(dataset -> new StoreFiles(folder).usedBytes());
    }

    /**
     * Copies the live data to new files, while reads go on, and then puts those in the place of the old. TDB2's own
     * compaction is not used: a reader that begins as it switches is left holding the old database open for good.
     */
    boolean compact(long expectedBytes, BooleanSupplier giveUp) {
        requireRoom(expectedBytes);
        try {
            boolean copied = copyTo(compacting(), giveUp);
            if (copied) {
                replaceWith(compacting());
            }
            return copied;
        } finally {
            Disk.delete(compacting());
            Disk.delete(replaced());
        }
    }

    private boolean copyTo(Path target, BooleanSupplier giveUp) {
        try (var copy = Tdb.open(target)) {
            return copy.dataset()
                    .calculateWrite(() -> read(source -> {
                        Iterator<Quad> quads = source.find();
                        for (long count = 0; quads.hasNext(); count++) {
                            if (count % QUADS_BETWEEN_LOOKS == 0 && giveUp.getAsBoolean()) {
                                return false;
                            }
                            copy.dataset().add(quads.next());
                        }
                        return true;
                    }));
        }
    }

    private void replaceWith(Path copy) {
        inUse.writeLock().lock();
        try {
            tdb.close();
            Files.move(folder, replaced());
            Files.move(copy, folder);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot replace " + folder, e);
        } finally {
            try {
                tdb = Tdb.open(folder);
            } finally {
                inUse.writeLock().unlock();
            }
        }
    }

    /** TDB2 writes through mapped memory, where a full disk is no error that it can handle but a crash. */
    private void requireRoom(long more) {
        if (folder.toAbsolutePath().resolveSibling("").toFile().getUsableSpace() < LEAST_FREE_BYTES + more) {
            throw new UncheckedIOException("Cannot write " + folder, new IOException("No space left on device"));
        }
    }

    private Path compacting() {
        return folder.resolveSibling(folder.getFileName() + ".compacting");
    }

    private Path replaced() {
        return folder.resolveSibling(folder.getFileName() + ".replaced");
    }

    private static boolean remove(DatasetGraph dataset, Node graph) {
        if (!dataset.containsGraph(graph)) {
            return false;
        }
        dataset.deleteAny(graph, Node.ANY, Node.ANY, Node.ANY);
        return true;
    }

    private StoreState state() {
        return read(dataset -> StoreState.read(dataset.getDefaultGraph()));
    }

    @Override
    public void close() {
        tdb.close();
    }
}
