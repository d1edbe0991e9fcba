package org.baoku.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.atlas.lib.tuple.TupleFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.baoku.model.Internal;
import org.baoku.rdf.Iris;
import org.baoku.rdf.PublicChange;
import org.baoku.rdf.Terms;

/** A TDB2 database that follows the ledger. One thread writes; any number may read. */
public final class GraphStore implements AutoCloseable {
    private static final long LEAST_FREE_BYTES = 8 << 20;
    private static final int RECORDS_BETWEEN_LOOKS = 50;

    private final Path folder;
    private final Generations generations;
    private final AtomicBoolean closed = new AtomicBoolean();

    private volatile Tdb tdb;

    private GraphStore(Path folder) {
        this.folder = folder;
        generations = new Generations(folder);
        Optional<Path> present = generations.current();
        present.map(StoreFiles::new).ifPresent(StoreFiles::requireWhole);
        tdb = Tdb.open(present.orElseGet(generations::create));
        generations.keepOnly(tdb.folder());
    }

    /** Empties a store that is not open, even if its files are still mapped and so cannot be deleted yet. */
    @Internal
    public static void discard(Path folder) {
        new Generations(folder).discardAll();
    }

    /** Opens the store, or makes an empty one. Throws if it is damaged. */
    public static GraphStore open(Path folder) {
        return new GraphStore(folder);
    }

    /** Does some work within one read transaction. To a query, the default graph is the union of the records. */
    public <T> T read(Function<DatasetGraph, T> work) {
        return holding(held -> held.dataset().calculateRead(() -> work.apply(held.dataset())));
    }

    /** A reader keeps the database that it began with, so neither it nor a compaction waits for the other. */
    private <T> T holding(Function<Tdb, T> work) {
        Tdb held = tdb;
        while (!held.hold()) {
            if (closed.get()) {
                throw new IllegalStateException(folder + " is closed");
            }
            held = tdb;
        }
        try {
            return work.apply(held);
        } finally {
            release(held);
        }
    }

    private void release(Tdb held) {
        if (held.release() && !held.equals(tdb)) {
            generations.remove(held.folder());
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
        dataset.executeWrite(() -> apply(changes, dataset, dataset::add, graph -> remove(dataset, graph)));
    }

    /**
     * Puts a database of these records alone in the place of the present one, which is read meanwhile. No record may
     * come twice.
     */
    @Internal
    public void fill(Iterator<? extends PublicChange> records, BooleanSupplier giveUp) {
        replace(giveUp, (fresh, quads) -> apply(records, fresh, quads, graph -> false));
    }

    private void apply(
            Iterator<? extends PublicChange> changes,
            DatasetGraph dataset,
            Consumer<Quad> add,
            Predicate<Node> remove) {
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
                records -= remove.test(Terms.iri(base + path)) ? 1 : 0;
            }
            if (change instanceof PublicChange.Published published) {
                Node name = published.graph().iri();
                published.graph().triples().forEach(triple -> add.accept(Quad.create(name, triple)));
                bases.add(Iris.thatMinted(name.getURI(), change.key()).base());
                records++;
            }
            position = change.sequence();
        }
        new StoreState(position, records, bases).write(dataset.getDefaultGraph());
    }

    public Set<Triple> triplesOf(Node graph) {
        return read(dataset -> dataset.stream(graph, Node.ANY, Node.ANY, Node.ANY)
                .map(Quad::asTriple)
                .collect(Collectors.toSet()));
    }

    /** Whether each index has this triple of this graph. */
    public boolean isIndexed(Node graph, Triple triple) {
        return read(dataset -> {
            var table = Tdb.quadsOf(dataset);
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
        return holding(held -> new StoreFiles(held.folder()).usedBytes());
    }

    /**
     * Copies the live data to new files, while reads go on, and then puts those in the place of the old. TDB2's own
     * compaction is not used: a reader that begins as it switches is left holding the old database open for good.
     */
    boolean compact(long expectedBytes, BooleanSupplier giveUp) {
        requireRoom(expectedBytes);
        return replace(
                giveUp,
                (copy, quads) -> visit(source -> {
                    StoreState.read(source.getDefaultGraph()).write(copy.getDefaultGraph());
                    source.findNG(Node.ANY, Node.ANY, Node.ANY, Node.ANY).forEachRemaining(quads);
                }));
    }

    /** False if it gave up. */
    private boolean replace(BooleanSupplier giveUp, BiConsumer<DatasetGraph, Consumer<Quad>> content) {
        Path fresh = generations.create();
        var packer = new Packer(fresh, () -> {
            if (giveUp.getAsBoolean()) {
                throw new CancellationException();
            }
            requireRoom(0);
        });
        try {
            packer.fill(content);
        } catch (RuntimeException | InternalError e) {
            generations.remove(fresh);
            if (e instanceof CancellationException) {
                return false;
            }
            throw e;
        }
        Tdb spare = Tdb.open(fresh);
        try {
            generations.makeCurrent(fresh);
            Tdb old = tdb;
            tdb = spare;
            spare = old;
            return true;
        } finally {
            release(spare);
        }
    }

    /** Deletes the replaced files that could not be deleted while they were mapped. */
    void removeUnused() {
        generations.removeUnused();
    }

    /** TDB2 writes through mapped memory, where a full disk is no error that it can handle but a crash. */
    private void requireRoom(long more) {
        if (folder.toAbsolutePath().resolveSibling("").toFile().getUsableSpace() < LEAST_FREE_BYTES + more) {
            throw new UncheckedIOException("Cannot write " + folder, new IOException("No space left on device"));
        }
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
        if (!closed.getAndSet(true)) {
            release(tdb);
        }
    }
}
