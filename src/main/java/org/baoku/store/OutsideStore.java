package org.baoku.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.web.HttpException;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.http.QueryExecHTTP;
import org.apache.jena.sparql.exec.http.QuerySendMode;
import org.apache.jena.sparql.exec.http.UpdateExecHTTP;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementNamedGraph;
import org.baoku.config.OutsideSparql;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.jspecify.annotations.Nullable;

/** A store elsewhere, spoken to by the SPARQL protocol alone. A call that it fails or turns down is a {@link Refusal}. */
@Internal
public final class OutsideStore implements AutoCloseable {
    private static final Duration LOOKUP = Duration.ofSeconds(10);
    private static final Duration LONG_WORK = Duration.ofMinutes(2);
    private static final int PAGE = 1000;
    private static final int TRIPLES_ASKED = 50;

    /** How the store offers the union of its graphs. */
    private enum Union {
        DEFAULT_GRAPH,
        JENAS_NAME
    }

    private final OutsideSparql addresses;
    private final Map<String, String> headers = login(System.getenv("BAOKU_SPARQL_LOGIN"));
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(LOOKUP)
            .build();
    private volatile @Nullable Union union;

    public OutsideStore(OutsideSparql addresses) {
        this.addresses = addresses;
    }

    private static Map<String, String> login(@Nullable String nameAndPassword) {
        return nameAndPassword == null || nameAndPassword.isEmpty()
                ? Map.of()
                : Map.of(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString(nameAndPassword.getBytes(UTF_8)));
    }

    public void update(UpdateText update) {
        try {
            UpdateExecHTTP.service(addresses.updateUrl())
                    .httpClient(client)
                    .httpHeaders(headers)
                    .parseCheck(false)
                    .update(update.toString())
                    .timeout(LONG_WORK.toMillis(), TimeUnit.MILLISECONDS)
                    .execute();
        } catch (HttpException | JenaException | AtlasException e) {
            throw failure(addresses.updateUrl(), e);
        }
    }

    /** Runs a reader's query, to which the default graph is the union of the records. It is sent as it was parsed. */
    public <T> T query(Query query, Duration limit, Function<QueryExec, T> use) {
        Query sent = query.cloneQuery();
        if (!sent.hasDatasetDescription() && sent.getQueryPattern() != null && union() == Union.JENAS_NAME) {
            var group = new ElementGroup();
            group.addElement(new ElementNamedGraph(Quad.unionGraph, sent.getQueryPattern()));
            sent.setQueryPattern(group);
        }
        return send(sent.toString(), limit, use);
    }

    /** Whether it has a record as it is now, judged by the first of its triples. */
    public boolean has(RecordGraph record) {
        String name = UpdateText.term(record.iri());
        String some = record.triples().stream()
                .limit(TRIPLES_ASKED)
                .map(UpdateText::statement)
                .collect(joining());
        return ask("GRAPH " + name + " { " + some + " }");
    }

    public Set<Triple> triplesOf(Node graph) {
        return select("SELECT ?s ?p ?o { GRAPH " + UpdateText.term(graph) + " { ?s ?p ?o } }").stream()
                .map(row -> Triple.create(row.get("s"), row.get("p"), row.get("o")))
                .collect(toSet());
    }

    /** How many graphs have a name that starts so. */
    public long countGraphs(String start) {
        Binding row = select("SELECT (COUNT(DISTINCT ?g) AS ?n) " + graphsNamed(start))
                .getFirst();
        return Long.parseLong(row.get("n").getLiteralLexicalForm());
    }

    /** Drops some of the graphs whose names start so, and says whether there were any. Others' graphs stay. */
    public boolean dropSomeGraphs(String start) {
        List<Binding> found = select("SELECT DISTINCT ?g " + graphsNamed(start) + " LIMIT " + PAGE);
        if (!found.isEmpty()) {
            var update = new UpdateText();
            found.forEach(row -> update.drop(row.get("g")));
            update(update);
        }
        return !found.isEmpty();
    }

    /** Every record has a type. */
    private static String graphsNamed(String start) {
        return "{ GRAPH ?g { ?g a ?type } FILTER(STRSTARTS(STR(?g), " + UpdateText.term(Terms.literal(start)) + ")) }";
    }

    /** A store that is still empty has yet to show how. */
    private Union union() {
        Union known = union;
        if (known != null) {
            return known;
        }
        List<Binding> any = send("SELECT ?g { GRAPH ?g { ?g a ?type } } LIMIT 1", LOOKUP, OutsideStore::rows);
        if (any.isEmpty()) {
            return Union.DEFAULT_GRAPH;
        }
        String typed = UpdateText.term(any.getFirst().get("g")) + " a ?type";
        if (ask(typed)) {
            known = Union.DEFAULT_GRAPH;
        } else if (ask("GRAPH " + UpdateText.term(Quad.unionGraph) + " { " + typed + " }")) {
            known = Union.JENAS_NAME;
        } else {
            throw Refusal.of("outside.noUnion", addresses.queryUrl());
        }
        union = known;
        return known;
    }

    private boolean ask(String pattern) {
        return send("ASK { " + pattern + " }", LOOKUP, QueryExec::ask);
    }

    private List<Binding> select(String query) {
        return send(query, LONG_WORK, OutsideStore::rows);
    }

    private static List<Binding> rows(QueryExec execution) {
        return Iter.toList(execution.select());
    }

    private <T> T send(String query, Duration limit, Function<QueryExec, T> use) {
        try (QueryExec execution = QueryExecHTTP.service(addresses.queryUrl())
                .httpClient(client)
                .httpHeaders(headers)
                .sendMode(QuerySendMode.asPost)
                .parseCheck(false)
                .query(query)
                .timeout(limit.toMillis(), TimeUnit.MILLISECONDS)
                .build()) {
            return use.apply(execution);
        } catch (QueryCancelledException byTheCaller) {
            throw byTheCaller;
        } catch (HttpException | JenaException | AtlasException e) {
            throw failure(addresses.queryUrl(), e);
        }
    }

    private static Refusal failure(String url, RuntimeException e) {
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        return Refusal.because(
                e,
                "outside.failed",
                url,
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName())
                        .lines()
                        .findFirst()
                        .orElse(""));
    }

    /** Ends the calls that are under way. */
    @Override
    public void close() {
        client.shutdownNow();
    }
}
