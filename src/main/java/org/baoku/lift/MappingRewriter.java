package org.baoku.lift;

import static org.baoku.lift.MappingCheck.RML;
import static org.baoku.lift.MappingCheck.RR;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.baoku.profile.Statements;
import org.baoku.rdf.Terms;

/** Says in other words those parts of a mapping that RMLMapper would get wrong without a word. */
final class MappingRewriter {
    private static final Node LOGICAL_SOURCE = Terms.iri(RML + "logicalSource");

    private final Statements mapping;
    private final List<Triple> rewritten = new ArrayList<>();
    private final Set<Node> joins = new HashSet<>();

    private MappingRewriter(Statements mapping) {
        this.mapping = mapping;
    }

    static Statements rewrite(Statements mapping) {
        var rewriter = new MappingRewriter(mapping);
        mapping.all().forEach(rewriter::rewrite);
        mapping.with(LOGICAL_SOURCE).forEach(triple -> rewriter.rewriteJoins(triple.getSubject()));
        return new Statements(rewriter.rewritten);
    }

    private void rewrite(Triple triple) {
        Node subject = triple.getSubject();
        Node property = triple.getPredicate();
        Node object = triple.getObject();
        if (property.equals(rr("object")) && isMarked(object)) {
            constant(child(subject, rr("objectMap")), object);
        } else if (property.equals(rr("constant")) && isMarked(object) && !saysKind(subject)) {
            constant(subject, object);
        } else if (!property.equals(rr("parentTriplesMap"))) {
            rewritten.add(triple);
        }
    }

    /** RMLMapper takes only a constant's text, so its language or datatype is said beside it. */
    private void constant(Node objectMap, Node literal) {
        add(objectMap, rr("constant"), literal);
        if (literal.getLiteralLanguage().isEmpty()) {
            add(objectMap, rr("datatype"), Terms.iri(literal.getLiteralDatatypeURI()));
        } else {
            add(objectMap, rr("language"), Terms.literal(literal.getLiteralLanguage()));
        }
    }

    private static boolean isMarked(Node node) {
        return node.isLiteral() && !node.getLiteralDatatypeURI().equals(Terms.XSD + "string");
    }

    private boolean saysKind(Node termMap) {
        return List.of(rr("language"), rr("datatype"), Terms.iri(RML + "languageMap")).stream()
                .anyMatch(property -> mapping.object(termMap, property).isPresent());
    }

    private void rewriteJoins(Node map) {
        for (Node objectMap : objectMaps(map)) {
            mapping.object(objectMap, rr("parentTriplesMap"))
                    .filter(parent -> joins.add(objectMap))
                    .ifPresent(parent -> join(map, objectMap, parent));
        }
    }

    /** R2RML §8: without a condition, a join between two maps of one source stays within each row. */
    private void join(Node map, Node objectMap, Node parent) {
        subjectsOnly(child(objectMap, rr("parentTriplesMap")), parent);
        String source = sourceOf(map);
        if (mapping.object(objectMap, rr("joinCondition")).isEmpty()
                && sourceOf(parent).equals(source)) {
            Node rowIri = Terms.literal(source.equals(MappingRow.RECORD) ? "record-iri" : source);
            Node condition = child(objectMap, rr("joinCondition"));
            add(condition, rr("child"), rowIri);
            add(condition, rr("parent"), rowIri);
        }
    }

    /**
     * A join that stays within one logical source gets a further condition from RMLMapper, which loses triples. So each
     * join leads to a map of its own, which has the parent's subjects and says nothing of them.
     */
    private void subjectsOnly(Node twin, Node parent) {
        mapping.object(parent, LOGICAL_SOURCE).ifPresent(source -> copy(source, child(twin, LOGICAL_SOURCE)));
        mapping.object(parent, rr("subjectMap")).ifPresent(subject -> copy(subject, child(twin, rr("subjectMap"))));
    }

    private void copy(Node original, Node copy) {
        mapping.about(original).stream()
                .filter(triple -> !triple.getPredicate().equals(rr("class")))
                .forEach(triple -> add(copy, triple.getPredicate(), triple.getObject()));
    }

    private List<Node> objectMaps(Node map) {
        return mapping.objects(map, rr("predicateObjectMap")).stream()
                .flatMap(pair -> mapping.objects(pair, rr("objectMap")).stream())
                .toList();
    }

    private String sourceOf(Node map) {
        return mapping.object(map, LOGICAL_SOURCE)
                .flatMap(source -> mapping.text(source, Terms.iri(RML + "source")))
                .orElse("");
    }

    private Node child(Node parent, Node property) {
        Node child = NodeFactory.createBlankNode();
        add(parent, property, child);
        return child;
    }

    private void add(Node subject, Node property, Node object) {
        rewritten.add(Triple.create(subject, property, object));
    }

    private static Node rr(String name) {
        return Terms.iri(RR + name);
    }
}
