package org.baoku.web.sparql;

import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.fuseki.servlets.ActionErrorException;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.SPARQLProtocol;
import org.apache.jena.fuseki.servlets.SPARQL_QueryDataset;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.core.DatasetDescription;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.baoku.config.Settings.Limits;
import org.baoku.model.Refusal;
import org.baoku.publish.Publisher;
import org.baoku.rdf.Terms;
import org.baoku.store.OutsideStore;
import org.baoku.store.Queries;
import org.slf4j.LoggerFactory;

/**
 * Fuseki's query operation, with limits. An answer is whole before any of it is sent, so a query that hits a limit gets
 * an error that says so, and never a part that looks like the whole.
 */
final class LimitedQueries extends SPARQL_QueryDataset {
    /** The request attribute that holds a POST's body, which has been read already. */
    static final String BODY = LimitedQueries.class.getName() + ".body";

    static final String BUSY = "Too many queries are running. Try again in a few seconds.";

    private static final String DATASET = DatasetGraph.class.getName();

    /** How long after its time limit a query that has not stopped is left behind. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private static final long LARGEST_ANSWER = 250_000_000;

    private final Publisher publisher;
    private final Supplier<Limits> limits;
    private final QueryThreads threads;

    LimitedQueries(Publisher publisher, Supplier<Limits> limits, QueryThreads threads) {
        this.publisher = publisher;
        this.limits = limits;
        this.threads = threads;
    }

    @Override
    protected void executeBody(HttpAction action) {
        execute((String) action.getRequest().getAttribute(BODY), action);
    }

    @Override
    protected void execute(String query, HttpAction action) {
        try {
            QuerySize.requireModest(query);
            Consumer<DatasetGraph> run = dataset -> {
                action.getRequest().setAttribute(DATASET, dataset);
                super.execute(query, action);
            };
            if (publisher.outside().isPresent()) {
                run.accept(DatasetGraphFactory.empty());
            } else {
                publisher.graphs().visit(run);
            }
        } catch (ValueLimits.TooLarge e) {
            throw error(422, e.getMessage());
        } catch (StackOverflowError e) {
            throw error(400, "The query, or a regular expression in it, is nested too deeply. Make it simpler.");
        }
    }

    /** Compaction replaces the database, so each request is given the one of its own moment. */
    @Override
    protected DatasetGraph getDataset(HttpAction action) {
        return (DatasetGraph) action.getRequest().getAttribute(DATASET);
    }

    @Override
    protected void validateQuery(HttpAction action, Query query) {
        try {
            Queries.requireAllowed(query);
        } catch (Refusal refusal) {
            throw error(400, refusal.getMessage());
        }
    }

    @Override
    protected QueryExec createQueryExec(HttpAction action, Query query, DatasetGraph dataset) {
        return QueryExec.dataset(dataset).query(query).build();
    }

    @Override
    protected QueryExecResult executeQuery(HttpAction action, QueryExec planned, Query query, String text) {
        try {
            return publisher
                    .outside()
                    .map(store -> passOn(store, action, text))
                    .orElseGet(() -> runHere(action, planned, query));
        } catch (RejectedExecutionException e) {
            throw error(503, BUSY);
        } catch (ValueLimits.TooLarge e) {
            throw error(422, e.getMessage());
        } catch (QueryCancelledException e) {
            throw outOfTime();
        } catch (OutOfMemoryError e) {
            throw stopped("memory limit");
        }
    }

    private QueryExecResult runHere(HttpAction action, QueryExec planned, Query query) {
        // Fuseki closes its own execution on this thread, which would wait for one that has not stopped.
        QueryExec execution = StoppableQuery.of(
                planned.getQuery(), planned.getDataset(), limits.get().sparqlTime());
        DatasetGraph dataset = getDataset(action);
        var watch = new MemoryWatch(execution::abort);
        try (watch) {
            return threads.run(
                    () -> dataset.calculateRead(() -> {
                        try (execution) {
                            return answer(execution, query);
                        }
                    }),
                    limits.get().sparqlTime().plus(GRACE));
        } catch (QueryCancelledException e) {
            throw watch.hasFired() ? stopped("memory limit") : e;
        }
    }

    /** Fuseki has taken FROM out of its own copy of the query, so the text is parsed again. */
    private QueryExecResult passOn(OutsideStore store, HttpAction action, String text) {
        Query query = QueryFactory.create(text, "urn:baoku:query", Syntax.syntaxARQ);
        DatasetDescription chosen = SPARQLProtocol.getProtocolDatasetDescription(action);
        if (chosen != null && !chosen.isEmpty()) {
            query.getGraphURIs().clear();
            query.getNamedGraphURIs().clear();
            chosen.getDefaultGraphURIs().forEach(query::addGraphURI);
            chosen.getNamedGraphURIs().forEach(query::addNamedGraphURI);
        }
        Duration time = limits.get().sparqlTime();
        try {
            return threads.run(() -> store.query(query, time, execution -> answer(execution, query)), time.plus(GRACE));
        } catch (Refusal failure) {
            if (Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                    .anyMatch(cause -> cause.getClass() == HttpTimeoutException.class)) {
                throw outOfTime();
            }
            // Its words name an address that is not for the public.
            LoggerFactory.getLogger(LimitedQueries.class).warn(failure.getMessage());
            throw error(503, "The store behind this endpoint is down, or would not take the query. Try again later.");
        }
    }

    private ActionErrorException outOfTime() {
        return stopped("time limit of " + limits.get().sparqlTime().toSeconds() + " seconds");
    }

    private static ActionErrorException stopped(String limit) {
        return error(503, "The query was stopped at the " + limit + ". Ask for less, or for one part at a time.");
    }

    private QueryExecResult answer(QueryExec execution, Query query) {
        if (query.isSelectType()) {
            RowSet rows = execution.select();
            return new QueryExecResult(RowSetStream.create(
                    rows.getResultVars(),
                    withinLimit(rows, row -> Iter.asStream(row.vars()).map(row::get))
                            .iterator()));
        }
        if (query.isAskType()) {
            return new QueryExecResult(execution.ask());
        }
        Graph graph = GraphMemFactory.createDefaultGraph();
        graph.getPrefixMapping().setNsPrefixes(query.getPrefixMapping());
        withinLimit(
                        query.isConstructType() ? execution.constructTriples() : execution.describeTriples(),
                        triple -> Stream.of(triple.getObject()))
                .forEach(graph::add);
        return new QueryExecResult(graph);
    }

    private <T> List<T> withinLimit(Iterator<T> results, Function<T, Stream<Node>> values) {
        long characters = 0;
        int limit = limits.get().sparqlResults();
        var all = new ArrayList<T>();
        while (results.hasNext()) {
            if (all.size() == limit) {
                throw error(
                        422,
                        "The answer is over the limit of " + limit + " results. Add LIMIT, and OFFSET for the rest.");
            }
            all.add(results.next());
            characters += values.apply(all.getLast())
                    .mapToLong(LimitedQueries::length)
                    .sum();
            ValueLimits.require(characters <= LARGEST_ANSWER, "an answer of more than 250 million characters");
        }
        return all;
    }

    private static int length(Node value) {
        return value.isLiteral() || value.isURI() ? Terms.text(value).length() : 0;
    }

    private static ActionErrorException error(int status, String message) {
        return new ActionErrorException(status, message, null);
    }
}
