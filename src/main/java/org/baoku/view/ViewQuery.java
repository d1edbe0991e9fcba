package org.baoku.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.optimize.TransformJoinStrategy;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.graph.NodeTransform;
import org.apache.jena.sparql.graph.NodeTransformLib;
import org.apache.jena.sparql.modify.TemplateLib;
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

    private final Op pattern;
    private final List<Triple> template;
    private final List<FieldLine> fieldLines;
    private final String digest;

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
        NodeTransform fill = node -> {
            if (!node.isVariable()) {
                return node;
            }
            return node.getName().equals("record") ? graph.iri() : given.getOrDefault(node.getName(), node);
        };
        var filledTemplate =
                template.stream().map(t -> NodeTransformLib.transform(fill, t)).toList();
        var execution =
                ExecutionContext.create(DatasetGraphFactory.wrap(graph.toGraph()), ViewFunctions.contextFor(graph));
        var solutions = QC.execute(NodeTransformLib.transform(fill, pattern), BindingFactory.empty(), execution);
        try {
            var built = new LinkedHashSet<Triple>();
            solutions.forEachRemaining(solution -> instantiate(filledTemplate, solution, built));
            return toView(graph, List.copyOf(built));
        } finally {
            solutions.close();
        }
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
