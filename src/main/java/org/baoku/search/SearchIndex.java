package org.baoku.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherFactory;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IOUtils;
import org.baoku.model.Internal;
import org.baoku.model.Position;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.rdf.PublicChange;
import org.baoku.rdf.RecordGraph;
import org.baoku.search.query.NamedField;
import org.jspecify.annotations.Nullable;

/**
 * The index of the published records. One thread applies changes while any number search, and a search sees only whole
 * commits. Every method reports a failure to read or write as an {@link UncheckedIOException}.
 */
public final class SearchIndex implements AutoCloseable {
    /** Lucene would advise every user to turn on the vector API. Held here because loggers are kept only weakly. */
    private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

    static {
        LUCENE_LOG.setLevel(Level.SEVERE);
        // A query's length is limited where it is parsed, and a person may have any number of names.
        IndexSearcher.setMaxClauseCount(Integer.MAX_VALUE);
    }

    private final Directory directory;
    private final ChangeWriter writer;
    private final SearcherManager searchers;

    private SearchIndex(
            Directory directory,
            ChangeWriter writer,
            Function<RecordKey, Optional<RecordGraph>> graphs,
            Supplier<List<NamedField>> columns)
            throws IOException {
        this.directory = directory;
        this.writer = writer;
        this.searchers = new SearcherManager(directory, new SearcherFactory() {
            @Override
            public IndexSearcher newSearcher(IndexReader reader, @Nullable IndexReader previous) {
                return new Snapshot(reader, graphs, columns);
            }
        });
    }

    /**
     * Opens the index in a folder, or starts an empty one.
     *
     * @param graphs gives a record's published graph; called from any thread, for each hit and for the wholes
     *     that undated parts take their dates from
     * @throws UncheckedIOException if the index is damaged or has another layout, and so must be rebuilt
     * @throws Refusal if it is open already, here or in another process
     */
    public static SearchIndex open(Path folder, Function<RecordKey, Optional<RecordGraph>> graphs) {
        return open(folder, graphs, List::of);
    }

    /** The same, with the columns that a query may name. They are asked for anew by each query. */
    @Internal
    public static SearchIndex open(
            Path folder, Function<RecordKey, Optional<RecordGraph>> graphs, Supplier<List<NamedField>> columns) {
        Directory directory = null;
        ChangeWriter writer = null;
        try {
            directory = FSDirectory.open(folder);
            writer = new ChangeWriter(directory, graphs);
            return new SearchIndex(directory, writer, graphs, columns);
        } catch (LockObtainFailedException held) {
            IOUtils.closeWhileHandlingException(directory);
            throw Refusal.because(held, "search.indexInUse", folder);
        } catch (IOException | RuntimeException unreadable) {
            IOUtils.closeWhileHandlingException(writer, directory);
            throw new UncheckedIOException(
                    "The search index in %s cannot be read: %s".formatted(folder, unreadable.getMessage()),
                    unreadable instanceof IOException io ? io : new IOException(unreadable));
        }
    }

    /** The sequence of the last change committed, or 0. */
    public long position() {
        return writer.position();
    }

    /** Applies the changes in one commit and makes them visible. After a failure the index is as it was, and usable. */
    public void apply(Iterator<? extends PublicChange> changes) {
        try {
            writer.write(changes);
            searchers.maybeRefreshBlocking();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Answers a request. No query text is an error. */
    public SearchResult search(SearchRequest request) {
        return read(snapshot -> snapshot.answer(request));
    }

    /** Finds in a record's texts what a search for the query finds there. */
    @Internal
    public Marker marker(String query) {
        return read(snapshot -> new Marker(new Search(snapshot, SearchRequest.of(query)).sought().stream()));
    }

    /** The keys of a request's page of results, in order. No graph is read. */
    @Internal
    public List<RecordKey> keys(SearchRequest request) {
        return read(snapshot -> new Search(snapshot, request).keys());
    }

    /** Finds a record among the results, at the request's offset or not far from it. */
    @Internal
    public Optional<Neighbours> neighbours(SearchRequest request, RecordKey record) {
        return read(snapshot -> new Search(snapshot, request).neighbours(record));
    }

    /** A name, and the other names that the who's who gives to those who have it. */
    public Set<String> namesOf(String name) {
        return read(snapshot -> new WhosWho(snapshot).namesOf(name));
    }

    /** The people that records name most often, of those who have no entry in the who's who. */
    public List<Count> namesWithoutEntry(int limit) {
        return read(snapshot -> new WhosWho(snapshot).namesWithoutEntry(limit));
    }

    /** The positions of all of a request's results that have one, in no set order. */
    @Internal
    public List<Position> positions(SearchRequest request) {
        return read(snapshot -> Places.of(snapshot, new Search(snapshot, request).matching()));
    }

    /** The dated records that a filter lets through, by day and then by id. It reads no graph. */
    @Internal
    public List<DatedRecord> dated(Filter filter, boolean newestFirst, int limit) {
        return read(snapshot -> DatedRecord.list(snapshot, filter, newestFirst, limit));
    }

    /** The oldest records that all the filters let through. It reads no graph. */
    @Internal
    public Headline.Oldest oldest(List<Filter> filters, int limit) {
        return read(snapshot -> Headline.oldest(snapshot, filters, limit));
    }

    /** Whether any record links to an IRI, or did until lately. It is much quicker than a search that finds none. */
    @Internal
    public boolean mayLinkTo(String iri) {
        return read(snapshot -> snapshot.getIndexReader().docFreq(Layout.link(iri)) > 0);
    }

    /** How many records are indexed. */
    public long size() {
        return read(snapshot -> snapshot.getIndexReader().numDocs());
    }

    /** Gives each record with the sequence of the change that published it, in no set order. */
    public void forEachIndexed(ObjLongConsumer<RecordKey> action) {
        read(snapshot -> {
            for (LeafReaderContext leaf : snapshot.getIndexReader().leaves()) {
                Bits live = leaf.reader().getLiveDocs();
                var sequences = DocValues.getNumeric(leaf.reader(), Layout.SEQUENCE);
                while (sequences.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                    if (live == null || live.get(sequences.docID())) {
                        action.accept(Layout.keyOf(leaf.reader(), sequences.docID()), sequences.longValue());
                    }
                }
            }
            return true;
        });
    }

    /** Reads the last commit afresh, and throws if a file is missing or does not match its checksum. */
    public void verify() {
        try (var reader = DirectoryReader.open(directory)) {
            for (LeafReaderContext leaf : reader.leaves()) {
                leaf.reader().checkIntegrity();
            }
        } catch (IOException damage) {
            throw new UncheckedIOException("The search index is damaged: " + damage.getMessage(), damage);
        }
    }

    @Override
    public void close() {
        try {
            IOUtils.close(searchers, writer, directory);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private <T> T read(Reading<T> reading) {
        try {
            IndexSearcher searcher = searchers.acquire();
            try {
                return reading.from((Snapshot) searcher);
            } finally {
                searchers.release(searcher);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private interface Reading<T> {
        T from(Snapshot snapshot) throws IOException;
    }
}
