package org.baoku.source.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.rdf.DublinCoreTerms;
import org.baoku.rdf.Terms;

/** A graph in its file's order, which can be followed both ways. */
final class LinkedGraph {
    private final int size;
    private final Map<Node, List<Triple>> bySubject = new LinkedHashMap<>();
    private final Map<Node, List<Triple>> byObject = new HashMap<>();
    private final Map<Node, List<Triple>> titles = new HashMap<>();
    private final Set<Node> vocabulary = new HashSet<>();

    LinkedGraph(List<Triple> triples) {
        this.size = triples.size();
        for (Triple triple : triples) {
            bySubject
                    .computeIfAbsent(triple.getSubject(), node -> new ArrayList<>())
                    .add(triple);
            vocabulary.add(triple.getPredicate());
            if (triple.getPredicate().equals(Terms.TYPE)) {
                vocabulary.add(triple.getObject());
            } else if (!triple.getObject().isLiteral() && !triple.getObject().equals(triple.getSubject())) {
                byObject.computeIfAbsent(triple.getObject(), node -> new ArrayList<>(1))
                        .add(triple);
            }
        }
        bySubject.forEach((subject, about) -> titles.put(subject, DublinCoreTerms.titles(about)));
    }

    int size() {
        return size;
    }

    Set<Node> subjects() {
        return bySubject.keySet();
    }

    List<Triple> about(Node subject) {
        return bySubject.getOrDefault(subject, List.of());
    }

    /** What other subjects say with this node as their value. */
    List<Triple> linksTo(Node node) {
        return byObject.getOrDefault(node, List.of());
    }

    List<Triple> titles(Node subject) {
        return titles.getOrDefault(subject, List.of());
    }

    List<Node> types(Node subject) {
        return about(subject).stream()
                .filter(triple -> triple.getPredicate().equals(Terms.TYPE))
                .map(Triple::getObject)
                .toList();
    }

    /** Whether the graph uses it as a property or a class. */
    boolean isVocabulary(Node node) {
        return vocabulary.contains(node);
    }

    static String localName(Node node) {
        return node.isURI() ? node.getURI().replaceFirst("(?s).*[#/:]", "") : "";
    }
}
