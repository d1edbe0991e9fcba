package org.baoku.rdf;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;

/**
 * The triples of one record, in the order that their values were typed and with any repeats. An RDF graph keeps
 * neither, and the union catalogue wants both.
 *
 * @param iri the record itself
 */
public record RecordGraph(Node iri, List<Triple> triples) {
    public RecordGraph {
        triples = IndexedTriples.of(triples);
    }

    public List<Node> objects(Node subject, Node property) {
        return IndexedTriples.of(triples).objects(subject, property);
    }

    /** The record's own values of a property, each once. */
    public List<String> texts(Node property) {
        List<Node> values = objects(iri, property);
        return values.isEmpty()
                ? List.of()
                : values.stream().map(Terms::text).distinct().toList();
    }

    public Optional<String> text(Node property) {
        return text(iri, property);
    }

    public Optional<String> text(Node subject, Node property) {
        List<Node> values = objects(subject, property);
        return values.isEmpty() ? Optional.empty() : Optional.of(Terms.text(values.getFirst()));
    }

    public List<Node> instancesOf(Node type) {
        return triples.stream()
                .filter(triple -> triple.getPredicate().equals(Terms.TYPE)
                        && triple.getObject().equals(type))
                .map(Triple::getSubject)
                .distinct()
                .toList();
    }

    /** The first {@code dc:date} that is typed as a date. Without one the record is undated. */
    public Optional<DateSpan> date() {
        return objects(iri, Terms.DATE).stream()
                .flatMap(date -> spanOf(date).stream())
                .findFirst();
    }

    /** The days that a value covers, if it is typed as a date. */
    @Internal
    public static Optional<DateSpan> spanOf(Node value) {
        return value.isLiteral() && isDateType(value.getLiteralDatatypeURI())
                ? DateSpan.parse(value.getLiteralLexicalForm())
                : Optional.empty();
    }

    /** Without what it says of its files' pages, whose text may be most of it. */
    @Internal
    public RecordGraph withoutPages() {
        List<Triple> kept = triples.stream()
                .filter(triple -> !Terms.text(triple.getSubject()).contains("#page="))
                .toList();
        return kept.size() == triples.size() ? this : new RecordGraph(iri, kept);
    }

    /** A new, unordered copy for Jena. */
    public Graph toGraph() {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        triples.forEach(graph::add);
        return graph;
    }

    private static boolean isDateType(String datatype) {
        return !datatype.equals(Terms.XSD + "string") && !datatype.equals(Terms.RDF + "langString");
    }
}
