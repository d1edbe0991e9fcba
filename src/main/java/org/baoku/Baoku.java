package org.baoku;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.ResultSet;
import org.apache.jena.query.ResultSetFactory;
import org.apache.jena.sparql.exec.QueryExecutionAdapter;
import org.baoku.archive.Archive;
import org.baoku.config.Intake;
import org.baoku.format.Format;
import org.baoku.format.Publication;
import org.baoku.format.RecordWriter;
import org.baoku.ingest.IngestReport;
import org.baoku.ingest.IngestRequest;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Opening;
import org.baoku.ledger.ChangeNote;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.plan.IngestPlan;
import org.baoku.plan.NamedSource;
import org.baoku.plan.Planner;
import org.baoku.plan.Wishes;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.baoku.search.SearchRequest;
import org.baoku.search.SearchResult;
import org.baoku.source.SourceOptions;
import org.baoku.store.Queries;
import org.baoku.web.Address;
import org.baoku.web.Server;
import org.jspecify.annotations.Nullable;

/**
 * An open archive, for a Java program. Threads may share it. What it will not do is a {@link Refusal}, whose message
 * gives the cause and the way out, and after which nothing has changed.
 */
public final class Baoku implements AutoCloseable {
    /** What an ingest did, and in which collection. */
    public record Ingested(String collection, IngestReport report) {}

    private final Archive archive;
    private @Nullable Publisher stores;
    private @Nullable Server server;

    private Baoku(Archive archive) {
        this.archive = archive;
    }

    /** A folder that has no archive gets one with its first ingest. */
    public static Baoku open(Path folder) {
        return new Baoku(Archive.openOrStart(folder, Clock.systemUTC()));
    }

    /** Does what {@code baoku ingest} does with no options: names the collection, and chooses or makes its profile. */
    public Ingested ingest(Path source) {
        return ingest(source.toString(), null, Intake.of(""));
    }

    /**
     * Adds and updates the records of one collection.
     *
     * @param source a file, a folder, a JDBC URL or an OAI-PMH base URL
     * @param collection null to name it after the source
     * @param options the profile, columns and defaults. An empty profile leaves the choice to Baoku.
     */
    public Ingested ingest(String source, @Nullable String collection, Intake options) {
        var named = new NamedSource(source, SourceOptions.NONE);
        try (var planner = new Planner(archive, known -> named.open(archive, known, true))) {
            Intake fitting = named.isGraph()
                    ? Intake.of(NamedSource.graphProfile(archive, collection)).overriddenBy(options)
                    : options;
            IngestPlan plan = planner.plan(new Wishes(collection, null, fitting, List.of(), List.of()), Observer.NONE);
            String name = plan.collection().name();
            var request = new IngestRequest(
                    plan.source(), name, plan.options(), null, Set.of(), ChangeNote.localAuthor(), List.of());
            var ingested = new Ingested(name, plan.run(archive, request, Observer.NONE));
            publish();
            return ingested;
        }
    }

    /** The first page of what the site's search box finds. */
    public SearchResult find(String words) {
        return find(SearchRequest.of(words));
    }

    public SearchResult find(SearchRequest request) {
        return currentStores().search().search(request);
    }

    /** A published record in one format. */
    public String show(RecordKey key, Format format) {
        format.requireAvailableFor(archive.collection(key.collection()));
        Publication publication = Publication.find(archive, key)
                .filter(found -> !found.record().isWithdrawn())
                .orElseThrow(() -> Refusal.of("http.noRecord", key));
        var text = new ByteArrayOutputStream();
        new RecordWriter(archive).write(publication, format, text);
        return text.toString(UTF_8);
    }

    /** The whole answer to a SPARQL SELECT, in memory. Baoku's usual prefixes need no declaring. */
    public ResultSet select(String sparql) {
        return query(sparql, execution -> ResultSetFactory.copyResults(execution.execSelect()));
    }

    /** Runs any read-only query. The execution is good only until {@code use} returns. */
    public <T> T query(String sparql, Function<QueryExecution, T> use) {
        return currentStores()
                .sparql()
                .query(Queries.parse(sparql), run -> use.apply(QueryExecutionAdapter.adapt(run)));
    }

    /** Serves to this machine alone until this is closed, and gives the site's address. Port 0 takes a free one. */
    public URI serve(int port) {
        return serve(Address.LOOPBACK, port);
    }

    public synchronized URI serve(String host, int port) {
        if (server != null) {
            throw new IllegalStateException("This archive is being served already, on port " + server.port());
        }
        server = new Server(archive, currentStores(), DerivedFolder.of(archive), new Address(host, port).free());
        return new Address(host, server.port()).url();
    }

    /** For what this class does not offer. It is closed with this. */
    public Archive archive() {
        return archive;
    }

    private synchronized Publisher currentStores() {
        publish();
        if (stores == null) {
            throw Refusal.of("outside.servedElsewhere", archive.folder());
        }
        return stores;
    }

    /** A server in another process has the stores, and follows the ledger by itself. */
    private synchronized void publish() {
        if (stores == null) {
            new Opening(archive, Observer.NONE).run(ChangeNote.localAuthor());
            stores = Publisher.openUnlessServed(archive, DerivedFolder.of(archive), false, () -> {})
                    .orElse(null);
        }
        if (stores != null && !stores.awaitCurrent(Duration.ZERO)) {
            stores.catchUp(done -> {});
        }
    }

    @Override
    public synchronized void close() {
        Publisher open = stores;
        try (archive;
                open) {
            if (server != null) {
                server.close();
            }
        } finally {
            server = null;
            stores = null;
        }
    }
}
