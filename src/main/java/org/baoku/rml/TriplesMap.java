package org.baoku.rml;

import be.ugent.rml.Mapping;
import be.ugent.rml.MappingInfo;
import be.ugent.rml.NAMESPACES;
import be.ugent.rml.PredicateObjectGraphMapping;
import be.ugent.rml.term.BlankNode;
import be.ugent.rml.term.Literal;
import be.ugent.rml.term.Term;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.baoku.model.Digest;
import org.baoku.model.Refusal;
import org.baoku.rdf.Terms;

/**
 * A triples map as RMLMapper compiled it. Its generators make every term. The loop is R2RML §11.1, since RMLMapper's
 * own joins in quadratic time, keeps only a row's first subject, and swallows failures.
 */
record TriplesMap(Mapping compiled, Expressions expressions, Map<Term, Join> joins) {
    private static final Set<Node> DEFAULT_GRAPH =
            Set.of(Terms.iri(NAMESPACES.RR + "defaultGraph"), Terms.iri("http://w3id.org/rml/defaultGraph"));

    void run(Function<Node, TriplesMap> others, Quads out) {
        for (int row = 0; row < expressions.input().size(); row++) {
            List<Node> subjects = subjects(row);
            if (subjects.isEmpty()) {
                continue;
            }
            for (PredicateObjectGraphMapping rule : compiled.getPredicateObjectGraphMappings()) {
                List<Node> objects = objects(rule, row, others);
                for (Node graph : graphs(rule, row)) {
                    for (Node property : terms(rule.getPredicateMappingInfo(), row)) {
                        subjects.forEach(
                                subject -> objects.forEach(object -> out.add(graph, subject, property, object)));
                    }
                }
            }
        }
        expressions.warnings().forEach(out::warn);
    }

    private List<Node> subjects(int row) {
        return terms(compiled.getSubjectMappingInfo(), row);
    }

    private List<Node> objects(PredicateObjectGraphMapping rule, int row, Function<Node, TriplesMap> others) {
        if (rule.getParentTriplesMap() == null) {
            return terms(rule.getObjectMappingInfo(), row);
        }
        Join join = Objects.requireNonNull(joins.get(rule.getParentTriplesMap()));
        TriplesMap parent = others.apply(join.parentMap());
        return join.parentsOf(row).stream()
                .flatMap(parentRow -> parent.subjects(parentRow).stream())
                .toList();
    }

    private List<Node> graphs(PredicateObjectGraphMapping rule, int row) {
        List<Node> graphs = Stream.concat(
                        compiled.getGraphMappingInfos().stream(), Stream.ofNullable(rule.getGraphMappingInfo()))
                .flatMap(map -> terms(map, row).stream())
                .map(graph -> DEFAULT_GRAPH.contains(graph) ? Quad.defaultGraphIRI : graph)
                .toList();
        return graphs.isEmpty() ? List.of(Quad.defaultGraphIRI) : graphs;
    }

    private List<Node> terms(MappingInfo map, int row) {
        try {
            return map.getTermGenerator().generate(expressions.row(row)).stream()
                    .map(TriplesMap::node)
                    .toList();
        } catch (Exception e) {
            throw Refusal.because(
                    e,
                    "rml.atItem",
                    row + 1,
                    expressions.input().name(),
                    e instanceof Refusal refusal ? refusal.reason() : e.getMessage());
        }
    }

    private static Node node(Term term) {
        if (!(term instanceof Literal literal)) {
            return term instanceof BlankNode
                    ? NodeFactory.createBlankNode(Digest.of(term.getValue()))
                    : Terms.iri(term.getValue());
        }
        if (literal.getLanguage() != null && !literal.getLanguage().equals(Expressions.NO_LANGUAGE)) {
            return NodeFactory.createLiteralLang(literal.getValue(), literal.getLanguage());
        }
        if (literal.getDatatype() == null) {
            return Terms.literal(literal.getValue());
        }
        String type = literal.getDatatype().getValue();
        String iri = type.startsWith(Expressions.NATURAL) ? type.substring(Expressions.NATURAL.length()) : type;
        return NodeFactory.createLiteralDT(
                literal.getValue(), TypeMapper.getInstance().getSafeTypeByName(iri));
    }
}
