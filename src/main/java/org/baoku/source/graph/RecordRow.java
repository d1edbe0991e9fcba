package org.baoku.source.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.baoku.model.Cell;
import org.baoku.model.Text;
import org.baoku.model.Texts;
import org.baoku.rdf.DublinCoreTerms;
import org.baoku.rdf.Iris;
import org.baoku.rdf.Terms;
import org.baoku.rml.Quads;
import org.baoku.source.rows.Limits;

/**
 * One record as a row of {@code rml/graph.ttl}: its id, its Dublin Core as text, and all its statements as N-Triples.
 * Those name the record, its parts and other records by relative IRIs, so that they hold under any address.
 */
final class RecordRow {
    private static final String ID = "id";
    private static final String STATEMENTS = "statements";
    static final List<String> HEADINGS = Stream.of(List.of(ID), DublinCoreTerms.elements(), List.of(STATEMENTS))
            .flatMap(List::stream)
            .toList();

    private static final Node SAME_AS = Terms.iri("http://www.w3.org/2002/07/owl#sameAs");
    private static final Pattern NOT_IN_IRIS = Pattern.compile("[\\x00-\\x20<>\"{}|^`\\\\]|%(?!\\p{XDigit}{2})");

    private final Node record;
    private final Map<Node, List<Triple>> kept;
    private final LinkedGraph graph;
    private final Map<Node, String> ids;
    private final Map<Node, String> parts = new HashMap<>();
    private final Map<String, Integer> partCounts = new HashMap<>();
    private final Set<String> lines = new LinkedHashSet<>();

    RecordRow(Node record, Map<Node, List<Triple>> kept, LinkedGraph graph, Map<Node, String> ids) {
        this.record = record;
        this.kept = kept;
        this.graph = graph;
        this.ids = ids;
    }

    List<Cell> cells(String source) {
        String id = ids.getOrDefault(record, "");
        var cells = new ArrayList<>(List.of(new Cell(ID, id)));
        for (String element : DublinCoreTerms.elements()) {
            DublinCoreTerms.values(element, record, node -> described(node, element)).stream()
                    .filter(value -> value.shown().isLiteral() || !isMinted(value.shown()))
                    .map(DublinCoreTerms.Value::text)
                    .distinct()
                    .forEach(text -> cells.add(new Cell(element, text)));
        }
        String statements = statements();
        if (statements.length() > Limits.CELL_CHARACTERS) {
            throw Limits.cellTooLong(Texts.both("source.placeStatements", source, id));
        }
        cells.add(new Cell(STATEMENTS, statements));
        return cells;
    }

    /** Another record stands in a column by its title, unless the element is one that links. */
    private List<Triple> described(Node node, String element) {
        boolean links = element.equals("relation") || element.equals("source");
        return kept.getOrDefault(node, links ? List.of() : graph.titles(node));
    }

    /** In an order that does not depend on the file's, but for the values of one property. */
    private String statements() {
        var subjects = new ArrayList<>(List.of(record));
        var seen = new HashSet<>(subjects);
        var unlinked = kept.keySet().iterator();
        for (int i = 0; i < subjects.size(); i++) {
            Node subject = subjects.get(i);
            for (Triple triple : sorted(subject)) {
                write(triple);
                if (kept.containsKey(triple.getObject()) && seen.add(triple.getObject())) {
                    subjects.add(triple.getObject());
                }
            }
            nameForReaders(subject);
            while (i == subjects.size() - 1 && unlinked.hasNext()) {
                Stream.of(unlinked.next()).filter(seen::add).forEach(subjects::add);
            }
        }
        if (record.isURI() && !record.getURI().startsWith(Quads.NO_BASE)) {
            lines.add("<> %s %s .".formatted(absolute(SAME_AS), absolute(record)));
        }
        return String.join("\n", lines);
    }

    private List<Triple> sorted(Node subject) {
        return kept.getOrDefault(subject, List.of()).stream()
                .sorted(Comparator.comparing(triple -> triple.getPredicate().getURI()))
                .toList();
    }

    /** A page calls a part by its {@code schema:name}, and any other value by that or its {@code rdfs:label}. */
    private void nameForReaders(Node subject) {
        if (!subject.equals(record)) {
            Node property = isMinted(subject) ? Terms.NAME : Terms.LABEL;
            graph.titles(subject).stream()
                    .filter(title -> !title.getPredicate().equals(Terms.NAME))
                    .forEach(title -> write(Triple.create(subject, property, title.getObject())));
        }
    }

    private void write(Triple triple) {
        Node value = triple.getObject();
        boolean isBlankText = value.isLiteral() && Text.clean(Terms.text(value)).isEmpty();
        if (!isBlankText) {
            String role = LinkedGraph.localName(triple.getPredicate());
            lines.add(String.join(
                    " ", term(triple.getSubject(), "part"), absolute(triple.getPredicate()), term(value, role), "."));
        }
    }

    /** A blank node is named after the property that first leads to it, and its place among that property's values. */
    private String term(Node node, String role) {
        if (node.isLiteral()) {
            return NodeFmtLib.strNT(node);
        }
        String id = ids.get(node);
        if (id != null) {
            return node.equals(record) ? "<>" : "<" + Iris.segment(id) + ">";
        }
        if (!isMinted(node)) {
            return absolute(node);
        }
        return parts.computeIfAbsent(
                node, part -> "<#%s-%d>".formatted(Iris.segment(role), partCounts.merge(role, 1, Integer::sum)));
    }

    /** Whether the archive gives it its IRI: a record, or a node that has none that would serve. */
    private boolean isMinted(Node node) {
        return !node.isURI()
                || ids.containsKey(node)
                || (node.getURI().startsWith(Quads.NO_BASE) && kept.containsKey(node));
    }

    private static String absolute(Node iri) {
        return "<" + NOT_IN_IRIS.matcher(iri.getURI()).replaceAll(mark -> Iris.segment(mark.group())) + ">";
    }
}
