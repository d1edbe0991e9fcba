package org.baoku.web.sparql;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.optimize.Optimize;
import org.apache.jena.sparql.algebra.optimize.RewriteFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.main.OpExecutorFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.util.Context;

/** Sets a query up so that its time limit can stop it anywhere. Jena itself looks at the time only between rows. */
final class StoppableQuery {
    /** The optimizer copies a pattern for each branch of a filter, and so for each combination of branches. */
    private static final double MOST_COMBINATIONS = 4096;

    private StoppableQuery() {}

    static QueryExec of(Query query, DatasetGraph dataset, Duration limit) {
        RewriteFactory optimizer = context -> algebra -> optimize(algebra, context);
        OpExecutorFactory executor = StoppablePaths::new;
        return QueryExec.dataset(dataset)
                .query(query)
                .set(ARQConstants.sysOptimizerFactory, optimizer)
                .set(ARQConstants.sysOpExecutorFactory, executor)
                .timeout(limit.toMillis(), TimeUnit.MILLISECONDS)
                .build();
    }

    private static Op optimize(Op algebra, Context context) {
        var stopped = Context.getOrSetCancelSignal(context);
        var branches = new Branches();
        Op op = algebra;
        for (var transform : List.of(new StoppablePatterns(stopped), new BoundedSteps(stopped), branches)) {
            op = Transformer.transform(new TransformCopy(), transform, op);
        }
        if (branches.combinations > MOST_COMBINATIONS) {
            context.set(ARQ.optFilterDisjunction, false);
        }
        return Optimize.stdOptimizationFactory.create(context).rewrite(op);
    }

    /** Counts at most how many ways there are through a query's {@code ||} and {@code IN}. */
    private static final class Branches extends ExprTransformCopy {
        private double combinations = 1;

        @Override
        public Expr transform(ExprFunction2 function, Expr first, Expr second) {
            combinations *= function instanceof E_LogicalOr ? 2 : 1;
            return super.transform(function, first, second);
        }

        @Override
        public Expr transform(ExprFunctionN function, ExprList arguments) {
            combinations *= function instanceof E_OneOf ? arguments.size() : 1;
            return super.transform(function, arguments);
        }
    }
}
