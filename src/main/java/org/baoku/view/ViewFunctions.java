package org.baoku.view;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.QueryBuildException;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.Function;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sparql.util.Symbol;
import org.baoku.model.Text;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;

/**
 * The SPARQL functions that see the order of a record's values. Each takes a subject and a property, and has no result
 * if they have no value. A person, series or subject stands as its name.
 */
public final class ViewFunctions {
    private static final Symbol GRAPH = Symbol.create(Terms.BK + "graph");
    private static final FunctionRegistry REGISTRY = registry();

    private ViewFunctions() {}

    public static boolean isKnown(String iri) {
        return REGISTRY.isRegistered(iri);
    }

    static Context contextFor(RecordGraph graph) {
        Context context = ARQ.getContext().copy();
        FunctionRegistry.set(context, REGISTRY);
        context.set(GRAPH, graph);
        return context;
    }

    private static FunctionRegistry registry() {
        var registry = FunctionRegistry.createFrom(FunctionRegistry.get());
        registry.put(Terms.BK + "list", iri -> new OverValues(ViewFunctions::list));
        registry.put(Terms.BK + "pair", iri -> new OverValues(ViewFunctions::pair));
        return registry;
    }

    /** All the values, in their typed order: {@code 甲、乙、丙}. */
    static String list(RecordGraph graph, List<Node> values) {
        return values.stream()
                .map(value -> graph.text(value, Terms.NAME).orElse(Terms.text(value)))
                .collect(Collectors.joining("、"));
    }

    /** The Chinese value with the other after it, {@code 中文(外文)}, or whichever half exists. */
    private static String pair(RecordGraph graph, List<Node> values) {
        var halves = values.stream()
                .collect(Collectors.partitioningBy(
                        value -> value.isLiteral() && value.getLiteralLanguage().startsWith("zh")));
        return Text.pair(
                list(graph, halves.getOrDefault(true, List.of())), list(graph, halves.getOrDefault(false, List.of())));
    }

    private record OverValues(BiFunction<RecordGraph, List<Node>, String> body) implements Function {
        @Override
        public void build(String iri, ExprList arguments, Context context) {
            if (arguments.size() != 2) {
                throw new QueryBuildException(iri + " takes a subject and a property");
            }
        }

        @Override
        public NodeValue exec(Binding binding, ExprList arguments, String iri, FunctionEnv env) {
            RecordGraph graph = env.getContext().get(GRAPH);
            Node subject = arguments.get(0).eval(binding, env).asNode();
            Node property = arguments.get(1).eval(binding, env).asNode();
            return Optional.of(graph.objects(subject, property))
                    .filter(values -> !values.isEmpty())
                    .map(values -> NodeValue.makeString(body.apply(graph, values)))
                    .orElseThrow(() -> new ExprEvalException("no value"));
        }
    }
}
