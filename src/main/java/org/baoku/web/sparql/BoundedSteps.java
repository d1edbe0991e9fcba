package org.baoku.web.sparql;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_Call;
import org.apache.jena.sparql.expr.E_Divide;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_StrAfter;
import org.apache.jena.sparql.expr.E_StrBefore;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrContains;
import org.apache.jena.sparql.expr.E_StrDatatype;
import org.apache.jena.sparql.expr.E_StrEncodeForURI;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.baoku.rdf.Terms;

/**
 * Keeps each step of an expression short. A function that can make a large value, or be slow on modest ones, has its
 * arguments and its result held to {@link ValueLimits}, and looks at the time before it starts.
 */
final class BoundedSteps extends ExprTransformCopy {
    private static final Set<Class<?>> COSTLY = Set.of(
            E_Add.class,
            E_Subtract.class,
            E_Multiply.class,
            E_Divide.class,
            E_StrConcat.class,
            E_StrContains.class,
            E_StrBefore.class,
            E_StrAfter.class,
            E_StrDatatype.class,
            E_StrEncodeForURI.class,
            E_Function.class);

    /** Looking for one text in another may compare each character of the one with each of the other. */
    private static final long MOST_COMPARISONS = 2_000_000_000L;

    private static final double DIGITS_IN_A_BIT = Math.log10(2);

    private final AtomicBoolean stopped;

    BoundedSteps(AtomicBoolean stopped) {
        this.stopped = stopped;
    }

    @Override
    public Expr transform(ExprFunction1 function, Expr argument) {
        return bound(function, new ExprList(argument), given -> function.copy(given.get(0)));
    }

    @Override
    public Expr transform(ExprFunction2 function, Expr first, Expr second) {
        return bound(
                function, new ExprList(List.of(first, second)), given -> function.copy(given.get(0), given.get(1)));
    }

    @Override
    public Expr transform(ExprFunctionN function, ExprList arguments) {
        ValueLimits.require(!(function instanceof E_Call), "a function that is chosen by CALL");
        return bound(function, arguments, function::copy);
    }

    private Expr bound(ExprFunction function, ExprList arguments, Function<ExprList, Expr> call) {
        if (!COSTLY.contains(function.getClass())) {
            return call.apply(arguments);
        }
        String name = function instanceof E_Function named
                ? named.getFunctionIRI()
                : function.getFunctionSymbol().getSymbol();
        return new Step(name, arguments, call);
    }

    private final class Step extends ExprFunctionN {
        private final String name;
        private final Function<ExprList, Expr> call;

        Step(String name, ExprList arguments, Function<ExprList, Expr> call) {
            super(name, arguments);
            this.name = name;
            this.call = call;
        }

        @Override
        public NodeValue eval(List<NodeValue> values, FunctionEnv env) {
            if (stopped.get()) {
                throw new QueryCancelledException();
            }
            if (!values.isEmpty()) {
                checkArguments(name, values.getFirst(), values.getLast(), values);
            }
            NodeValue result =
                    call.apply(new ExprList(List.<Expr>copyOf(values))).eval(BindingFactory.empty(), env);
            checkResult(result);
            return result;
        }

        /** The optimizer tries this on constants, and leaves a step that fails to be run in its turn. */
        @Override
        public NodeValue eval(List<NodeValue> values) {
            throw new ExprEvalException(name + " needs a running query");
        }

        @Override
        public Expr copy(ExprList arguments) {
            return new Step(name, arguments, call);
        }
    }

    private static void checkArguments(String name, NodeValue first, NodeValue last, List<NodeValue> all) {
        if (name.startsWith(Terms.XSD) && !name.endsWith("#string")) {
            ValueLimits.requireReadable(text(first));
        }

        switch (name.substring(name.indexOf('#') + 1).toLowerCase(Locale.ROOT)) {
            case "pow" ->
                ValueLimits.requireDigits(
                        first.isInteger()
                                ? exponent(last)
                                        * Math.log10(Math.max(
                                                1, first.getInteger().abs().doubleValue()))
                                : 0);
            case "exp10" -> ValueLimits.requireDigits(exponent(last));
            case "round", "round-half-to-even" ->
                ValueLimits.requireDigits(
                        all.size() > 1 && last.isInteger()
                                ? last.getInteger().abs().doubleValue()
                                : 0);
            case "strdt" -> ValueLimits.requireReadable(text(first));
            case "concat" ->
                ValueLimits.requireLength(
                        all.stream().mapToLong(value -> text(value).length()).sum());
            case "contains", "strbefore", "strafter", "substring-before", "substring-after" ->
                ValueLimits.require(
                        (long) text(first).length() * text(last).length() <= MOST_COMPARISONS,
                        "a search for one very long text in another");
            default -> {}
        }
    }

    /** Jena takes an exponent's lowest 32 bits, so a vast negative one may count as positive. */
    private static double exponent(NodeValue value) {
        return value.isInteger()
                ? Math.max(
                        0,
                        Math.max(
                                value.getInteger().doubleValue(),
                                value.getInteger().intValue()))
                : 0;
    }

    private static void checkResult(NodeValue result) {
        if (result.isInteger()) {
            ValueLimits.requireDigits(result.getInteger().bitLength() * DIGITS_IN_A_BIT);
        } else if (result.isDecimal()) {
            var number = result.getDecimal();
            ValueLimits.requireDigits(Math.max(number.precision(), Math.abs((double) number.scale())));
        } else if (result.isDuration()) {
            ValueLimits.requireReadable(result.asString());
        } else {
            ValueLimits.requireLength(text(result).length());
        }
    }

    private static String text(NodeValue value) {
        return value.isString() || value.isLangString() ? value.getString() : "";
    }
}
