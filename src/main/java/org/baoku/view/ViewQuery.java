package org.baoku.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.algebra.optimize.TransformJoinStrategy;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.modify.TemplateLib;
import org.apache.jena.sparql.util.Context;
import org.baoku.model.Digest;
import org.baoku.model.Internal;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;

/**
 * A CONSTRUCT query over one record, compiled once and safe to share.
 *
 * <p>It gives {@code ?record} either plain values, which keep the order that they were typed in, or numbered value
 * nodes, {@code [ bk:line 3 ; rdf:value "…" ]}, which may repeat.
 */
public final class ViewQuery {
    private static final Node LINE = Terms.bk("line");
    private static final Var RECORD = Var.alloc("record");

    private final Op pattern;
    private final List<Triple> template;
    private final List<FieldLine> fieldLines;
    private final String digest;
    private final Map<Set<Var>, List<Op>> branchesByGiven = new ConcurrentHashMap<>();

    /** One of a profile's own fields as a Description: the label, and then all its values. */
    @Internal
    public record FieldLine(Node property, String label) {}

    public ViewQuery(Query construct) {
        this(construct, List.of());
    }

    /** A query whose Descriptions are followed by those of some fields. */
    @Internal
    public ViewQuery(Query construct, List<FieldLine> fieldLines) {
        this.fieldLines = List.copyOf(fieldLines);
        pattern = Transformer.transform(new TransformJoinStrategy(), Algebra.compile(construct));
        template = construct.getConstructTemplate().getTriples();
        digest = Digest.of(
                (pattern.toString() + template).replaceAll("_:\\S+", "[]") + (fieldLines.isEmpty() ? "" : fieldLines));
    }

    /** Runs the query. The variables named in {@code given}, and {@code ?record}, stand for their values throughout. */
    public View run(RecordGraph graph, Map<String, Node> given) {
        BindingBuilder builder = Binding.builder();
        given.forEach((name, value) -> builder.set(Var.alloc(name), value));
        Binding values = builder.set(RECORD, graph.iri()).build();
        Context context = ViewFunctions.contextFor(graph);
        GivenValues.give(values, context);
        var execution = ExecutionContext.create(DatasetGraphFactory.wrap(graph.toGraph()), context);
        var filledTemplate = template.stream()
                .map(triple -> Substitute.substitute(triple, values))
                .toList();
        var built = new LinkedHashSet<Triple>();
        for (Op branch : branchesByGiven.computeIfAbsent(values.varsMentioned(), this::branches)) {
            var solutions = QC.execute(branch, BindingFactory.empty(), execution);
            try {
                solutions.forEachRemaining(solution -> instantiate(filledTemplate, solution, built));
            } finally {
                solutions.close();
            }
        }
        return toView(graph, List.copyOf(built));
    }

    /** A union's branches are run one by one, since Jena would join each one's VALUES with the empty solution. */
    private List<Op> branches(Set<Var> given) {
        return branchesOf(GivenValues.expecting(given, pattern)).toList();
    }

    private static Stream<Op> branchesOf(Op pattern) {
        return pattern instanceof OpUnion union
                ? Stream.concat(branchesOf(union.getLeft()), branchesOf(union.getRight()))
                : Stream.of(pattern);
    }

    private static void instantiate(List<Triple> template, Binding solution, Set<Triple> built) {
        var blankNodes = new HashMap<Node, Node>();
        for (Triple triple : template) {
            Triple filled = TemplateLib.subst(triple, solution, blankNodes);
            if (filled.isConcrete()) {
                built.add(filled);
            }
        }
    }

    private View toView(RecordGraph graph, List<Triple> built) {
        var values = new HashMap<Node, Node>();
        var lines = new HashMap<Node, Double>();
        for (Triple triple : built) {
            if (triple.getPredicate().equals(Terms.VALUE)) {
                values.put(triple.getSubject(), triple.getObject());
            } else if (triple.getPredicate().equals(LINE)
                    && triple.getObject().isLiteral()
                    && triple.getObject().getLiteralValue() instanceof Number line) {
                lines.put(triple.getSubject(), line.doubleValue());
            }
        }
        var positions = new TypedOrder(graph);
        var entries = new ArrayList<View.Entry>();
        for (Triple triple : built) {
            Node object = triple.getObject();
            Node value = object.isBlank() ? values.get(object) : object;
            if (triple.getSubject().equals(graph.iri())
                    && value != null
                    && !Terms.text(value).isEmpty()) {
                Double line = lines.get(object);
                double position = line == null ? positions.of(triple) : line;
                entries.add(new View.Entry(triple.getPredicate(), value, position));
            }
        }
        for (FieldLine field : fieldLines) {
            String text = ViewFunctions.list(graph, graph.objects(graph.iri(), field.property));
            if (!text.isEmpty()) {
                entries.add(
                        new View.Entry(Terms.dc("description"), Terms.literal(field.label + text), Double.MAX_VALUE));
            }
        }
        return new View(graph.iri(), entries);
    }

    /** The same for two queries that differ only in comments and layout. */
    public String digest() {
        return digest;
    }
}
