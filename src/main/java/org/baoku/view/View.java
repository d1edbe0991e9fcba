package org.baoku.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.baoku.rdf.Terms;

/** What one format shows of a record: its values, in order and with repeats. */
public record View(Node record, List<Entry> entries) {
    /** One value of one property. Lower positions come first. */
    public record Entry(Node property, Node value, double position) {}

    public View {
        entries = entries.stream()
                .sorted(Comparator.comparingDouble(Entry::position))
                .toList();
    }

    public List<Node> values(Node property) {
        var values = new ArrayList<Node>(2);
        for (Entry entry : entries) {
            if (entry.property.equals(property)) {
                values.add(entry.value);
            }
        }
        return Collections.unmodifiableList(values);
    }

    public List<String> texts(Node property) {
        return values(property).stream().map(Terms::text).toList();
    }

    public Optional<String> text(Node property) {
        List<Node> values = values(property);
        return values.isEmpty() ? Optional.empty() : Optional.of(Terms.text(values.getFirst()));
    }

    /** The values as plain triples about the record, for SHACL. */
    public Graph toGraph() {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        entries.forEach(entry -> graph.add(record, entry.property, entry.value));
        return graph;
    }
}
