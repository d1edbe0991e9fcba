package org.baoku.view;

import java.util.Set;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.main.OpExecutor;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction0;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sparql.util.Symbol;
import org.baoku.rdf.Terms;

/**
 * Has some variables of a query stand for values that each run gives. It comes to the same as writing the values into
 * the query, without copying it and compiling its regular expressions for each record.
 */
final class GivenValues {
    private static final Symbol VALUES = Symbol.create(Terms.BK + "given");

    private GivenValues() {}

    /** The pattern, with its expressions ready to take these variables from the run. */
    static Op expecting(Set<Var> given, Op pattern) {
        var expressions = new ExprTransformCopy() {
            @Override
            public Expr transform(ExprVar variable) {
                return given.contains(variable.asVar()) ? new Value(variable.asVar()) : variable;
            }
        };
        return Transformer.transform(new TransformCopy(), expressions, pattern);
    }

    static void give(Binding values, Context run) {
        run.set(VALUES, values);
        QC.setFactory(run, Executor::new);
    }

    private static Binding of(Context run) {
        return run.get(VALUES);
    }

    private static final class Value extends ExprFunction0 {
        private final Var variable;

        Value(Var variable) {
            super("given-" + variable.getVarName());
            this.variable = variable;
        }

        @Override
        public NodeValue eval(FunctionEnv run) {
            return NodeValue.makeNode(of(run.getContext()).get(variable));
        }

        @Override
        public Expr copy() {
            return new Value(variable);
        }
    }

    private static final class Executor extends OpExecutor {
        Executor(ExecutionContext run) {
            super(run);
        }

        @Override
        protected QueryIterator execute(OpBGP triples, QueryIterator input) {
            return super.execute(
                    new OpBGP(Substitute.substitute(triples.getPattern(), of(execCxt.getContext()))), input);
        }

        @Override
        protected QueryIterator execute(OpPath path, QueryIterator input) {
            return super.execute(
                    new OpPath(Substitute.substitute(path.getTriplePath(), of(execCxt.getContext()))), input);
        }
    }
}
