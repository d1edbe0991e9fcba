package org.baoku.source.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.rdf.Terms;

/**
 * Gathers what belongs to a record: its own triples, and those of the nodes that it leads to and that are no records.
 * Each record gets its own copy of a shared node, so the walk is bounded, or every record would hold the whole thesaurus.
 */
final class RecordTriples {
    /** How many IRIs lie between a record and the furthest node that it keeps. Blank nodes do not count. */
    private static final int STEPS = 4;

    /** A shared node with more links than this, such as a list of an author's works, is copied without them. */
    private static final int LINKS_OF_A_SHARED_NODE = 50;

    private final LinkedGraph graph;
    private final Set<Node> records;
    private final Map<Node, List<Triple>> sharedNodes = new HashMap<>();
    private final Map<Node, List<Node>> pointingAt = new HashMap<>();
    private final Map<Node, Integer> mostKept = new HashMap<>();

    private record Step(Node node, int left) {}

    RecordTriples(LinkedGraph graph, Set<Node> records) {
        this.graph = graph;
        this.records = records;
        graph.subjects().stream()
                .filter(node -> !records.contains(node) && graph.linksTo(node).isEmpty())
                .forEach(this::noteIfAboutOneRecord);
    }

    /** By subject: the record first, and then the nearer nodes before the further. */
    Map<Node, List<Triple>> of(Node record) {
        var kept = new LinkedHashMap<Node, List<Triple>>();
        var waiting = new ArrayDeque<>(List.of(new Step(record, STEPS)));
        pointingAt.getOrDefault(record, List.of()).forEach(node -> waiting.add(new Step(node, STEPS - 1)));
        while (!waiting.isEmpty()) {
            Step step = waiting.remove();
            List<Triple> triples = step.left < 0 ? graph.titles(step.node) : describing(step.node);
            if (triples.size() <= kept.getOrDefault(step.node, List.of()).size()) {
                continue;
            }
            kept.put(step.node, triples);
            mostKept.merge(step.node, triples.size(), Math::max);
            // What a named value leads to, such as a concept's broader one, is kept by its name alone.
            boolean isNamedValue = !step.node.equals(record)
                    && step.node.isURI()
                    && !graph.titles(step.node).isEmpty();
            for (Triple triple : triples) {
                Node value = triple.getObject();
                if (!value.isLiteral()
                        && !records.contains(value)
                        && !triple.getPredicate().equals(Terms.TYPE)) {
                    waiting.add(new Step(value, value.isBlank() ? step.left : isNamedValue ? -1 : step.left - 1));
                }
            }
        }
        return kept;
    }

    /** How many triples of each subject no record has taken so far. */
    Map<Node, Integer> leftOut() {
        var leftOut = new LinkedHashMap<Node, Integer>();
        for (Node subject : graph.subjects()) {
            int count = graph.about(subject).size() - mostKept.getOrDefault(subject, 0);
            if (count > 0) {
                leftOut.put(subject, count);
            }
        }
        return leftOut;
    }

    private List<Triple> describing(Node node) {
        List<Triple> all = graph.about(node);
        if (records.contains(node) || graph.linksTo(node).size() < 2 || all.size() <= LINKS_OF_A_SHARED_NODE) {
            return all;
        }
        return sharedNodes.computeIfAbsent(node, shared -> {
            List<Triple> texts = all.stream()
                    .filter(triple -> triple.getObject().isLiteral()
                            || triple.getPredicate().equals(Terms.TYPE))
                    .toList();
            return all.size() - texts.size() > LINKS_OF_A_SHARED_NODE ? texts : all;
        });
    }

    /** Such as an annotation, or Europeana's aggregation. */
    private void noteIfAboutOneRecord(Node node) {
        List<Node> targets = graph.about(node).stream()
                .map(Triple::getObject)
                .filter(records::contains)
                .distinct()
                .toList();
        if (targets.size() == 1) {
            pointingAt
                    .computeIfAbsent(targets.getFirst(), record -> new ArrayList<>())
                    .add(node);
        }
    }
}
