package org.baoku.web.data;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.archive.Archive;
import org.baoku.rdf.Terms;

/**
 * The ontology and the shapes as the public gets them. What they say of a staff-only field is left out, since a list of
 * its allowed values would give its values away.
 */
record PublicVocabulary(Archive archive) {
    private static final Node CODE_LIST = Terms.bk("codeList");

    /** With the profiles' public fields, and without the code lists that only closed fields use. */
    Graph ontology() {
        var fields = new PublicFields(archive);
        var ontology = archive.profiles().ontology();
        Set<Node> closed = new HashSet<>();
        closedCodeLists().forEach(list -> {
            closed.add(list);
            closed.addAll(ontology.subjects(Terms.skos("inScheme"), list));
        });
        Graph graph = GraphMemFactory.createDefaultGraph();
        ontology.all().stream()
                .filter(triple -> !closed.contains(triple.getSubject()) && !fields.isClosed(triple.getSubject()))
                .forEach(graph::add);
        new OwnTerms(archive).addTo(graph);
        fields.all().forEach(field -> fields.describe(field, graph));
        return graph;
    }

    /** A copy of some shapes, without those of closed fields. */
    Graph shapes(Graph shapes) {
        var fields = new PublicFields(archive);
        Graph graph = GraphMemFactory.createDefaultGraph();
        graph.getPrefixMapping().setNsPrefixes(shapes.getPrefixMapping());
        GraphUtil.addInto(graph, shapes);
        shapes.stream()
                .filter(triple -> fields.isClosed(triple.getObject()))
                .forEach(triple -> remove(graph, triple.getSubject()));
        return graph;
    }

    private Set<Node> closedCodeLists() {
        List<Graph> all = archive.collections().stream()
                .map(collection -> collection.profile().shapes().shapes().getGraph())
                .toList();
        Set<Node> open = codeLists(all.stream().map(this::shapes)).collect(Collectors.toSet());
        return codeLists(all.stream()).filter(list -> !open.contains(list)).collect(Collectors.toSet());
    }

    private static Stream<Node> codeLists(Stream<Graph> shapes) {
        return shapes.flatMap(graph -> graph.stream(Node.ANY, CODE_LIST, Node.ANY))
                .map(Triple::getObject);
    }

    /** Removes a shape, the links to it, and the lists and shapes that are nested in it. */
    private static void remove(Graph graph, Node shape) {
        graph.remove(Node.ANY, Node.ANY, shape);
        var waiting = new ArrayDeque<>(List.of(shape));
        while (!waiting.isEmpty()) {
            for (Triple triple :
                    graph.find(waiting.remove(), Node.ANY, Node.ANY).toList()) {
                graph.delete(triple);
                if (triple.getObject().isBlank()) {
                    waiting.add(triple.getObject());
                }
            }
        }
    }
}
