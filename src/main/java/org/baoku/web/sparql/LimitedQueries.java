package org.baoku.web.sparql;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.jena.fuseki.servlets.ActionErrorException;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.SPARQL_QueryDataset;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.baoku.config.Settings.Limits;
import org.baoku.model.Refusal;
import org.baoku.store.GraphStore;
import org.baoku.store.Queries;

/**
 * Fuseki's query operation, with limits. An answer is whole before any of it is sent, so a query that hits a limit gets
 * an error that says so, and never a part that looks like the whole.
 */
final class LimitedQueries extends SPARQL_QueryDataset {
    private static final String DATASET = DatasetGraph.class.getName();

    private final GraphStore store;
    private final Supplier<Limits> limits;

    LimitedQueries(GraphStore store, Supplier<Limits> limits) {
        this.store = store;
        this.limits = limits;
    }

    @Override
    protected void execute(String query, HttpAction action) {
        try {
            store.visit(dataset -> {
                action.getRequest().setAttribute(DATASET, dataset);
                super.execute(query, action);
            });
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
        return QueryExec.dataset(dataset)
                .query(query)
                .set(ARQConstants.sysOptimizerFactory, StoppablePatterns.OPTIMIZER)
                .timeout(limits.get().sparqlTime().toMillis(), TimeUnit.MILLISECONDS)
                .build();
    }

    @Override
    protected QueryExecResult executeQuery(HttpAction action, QueryExec execution, Query query, String text) {
        var watch = new MemoryWatch(execution::abort);
        try (watch) {
            return answer(action, execution, query, text);
        } catch (QueryCancelledException | OutOfMemoryError e) {
            String limit = watch.hasFired() || e instanceof OutOfMemoryError
                    ? "memory limit"
                    : "time limit of " + limits.get().sparqlTime().toSeconds() + " seconds";
            throw error(503, "The query was stopped at the " + limit + ". Ask for less, or for one part at a time.");
        }
    }

    private QueryExecResult answer(HttpAction action, QueryExec execution, Query query, String text) {
        if (query.isSelectType()) {
            RowSet rows = execution.select();
            return new QueryExecResult(
                    RowSetStream.create(rows.getResultVars(), withinLimit(rows).iterator()));
        }
        if (query.isAskType()) {
            return super.executeQuery(action, execution, query, text);
        }
        Graph graph = GraphMemFactory.createDefaultGraph();
        graph.getPrefixMapping().setNsPrefixes(query.getPrefixMapping());
        withinLimit(query.isConstructType() ? execution.constructTriples() : execution.describeTriples())
                .forEach(graph::add);
        return new QueryExecResult(graph);
    }

    private <T> List<T> withinLimit(Iterator<T> results) {
        int limit = limits.get().sparqlResults();
        var all = new ArrayList<T>();
        while (results.hasNext()) {
            if (all.size() == limit) {
                throw error(
                        422,
                        "The answer is over the limit of " + limit + " results. Add LIMIT, and OFFSET for the rest.");
            }
            all.add(results.next());
        }
        return all;
    }

    private static ActionErrorException error(int status, String message) {
        return new ActionErrorException(status, message, null);
    }
}
