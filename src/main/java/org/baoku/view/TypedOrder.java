package org.baoku.view;

import java.util.HashMap;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.rdf.RecordGraph;

/** Where each of a record's own values stands in its graph. */
final class TypedOrder {
    private final Map<Triple, Integer> ofTriples = new HashMap<>();
    private final Map<Node, Integer> ofValues = new HashMap<>();

    TypedOrder(RecordGraph graph) {
        int position = 0;
        for (Triple triple : graph.triples()) {
            if (triple.getSubject().equals(graph.iri())) {
                ofTriples.putIfAbsent(triple, position);
                ofValues.putIfAbsent(triple.getObject(), position);
            }
            position++;
        }
    }

    /** A value that a query has moved to another property keeps its place. One that it has made up comes first. */
    int of(Triple triple) {
        return ofTriples.getOrDefault(triple, ofValues.getOrDefault(triple.getObject(), -1));
    }
}
