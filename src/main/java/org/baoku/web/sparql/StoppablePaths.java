package org.baoku.web.sparql;

import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.iterator.QueryIterPath;
import org.apache.jena.sparql.graph.GraphWrapper;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.tdb2.solver.OpExecutorTDB2;
import org.apache.jena.util.iterator.ExtendedIterator;

/** Lets a query be stopped in the middle of a property path, which Jena follows to its end before it gives a row. */
final class StoppablePaths extends OpExecutorTDB2 {
    StoppablePaths(ExecutionContext execution) {
        super(execution);
    }

    @Override
    protected QueryIterator execute(OpPath path, QueryIterator input) {
        var graph = new WatchedGraph(execCxt.getActiveGraph(), Context.getOrSetCancelSignal(execCxt.getContext()));
        return new QueryIterPath(path.getTriplePath(), input, ExecutionContext.copyChangeActiveGraph(execCxt, graph));
    }

    private static final class WatchedGraph extends GraphWrapper {
        private final AtomicBoolean stopped;

        WatchedGraph(Graph graph, AtomicBoolean stopped) {
            super(graph);
            this.stopped = stopped;
        }

        @Override
        public ExtendedIterator<Triple> find(Node subject, Node property, Node object) {
            if (stopped.get()) {
                throw new QueryCancelledException();
            }
            return super.find(subject, property, object);
        }
    }
}
