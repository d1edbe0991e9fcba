package org.baoku.publish;

import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.exec.QueryExec;
import org.baoku.model.Internal;
import org.baoku.rdf.RecordGraph;
import org.baoku.store.Compactor;

/** The store that answers SPARQL, with a graph for each published record, and its way of following the ledger. */
@Internal
public abstract sealed class Graphs implements AutoCloseable permits OwnGraphs, OutsideGraphs {
    /** The sequence of the last change that it has. */
    public abstract long position();

    /** How many records' graphs it has, by counting them. */
    public abstract long count();

    /** What it has of a record. That is nothing if it is damaged there. */
    public abstract Set<Triple> triplesOf(RecordGraph record);

    /** Runs a query with no limit on its answer. */
    public abstract <T> T query(Query query, Function<QueryExec, T> use);

    /** How many records it has handled since it was opened. */
    abstract long applied();

    /** Takes what the ledger has now. */
    abstract void catchUp();

    /** The same, with the upkeep that goes with it. A command does it once, and a server again and again. */
    abstract void follow(Compactor.Slack afterChange);

    /** Whether it is of no use to wait for it. */
    boolean isDown() {
        return false;
    }

    /** Abandons what it is doing. */
    abstract void stop();

    @Override
    public abstract void close();
}
