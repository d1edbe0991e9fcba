package org.baoku.store;

import java.util.HashSet;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.baoku.rdf.Terms;

/**
 * What the store knows of itself. It is kept in the default graph, which queries do not see, and so commits with the
 * records.
 *
 * @param position the sequence of the last change applied
 * @param bases every base URL that a graph's name has had, since a withdrawal gives only a key
 */
record StoreState(long position, long records, Set<String> bases) {
    private static final Node STORE = Terms.bk("store");
    private static final Node POSITION = Terms.bk("position");
    private static final Node RECORDS = Terms.bk("records");
    private static final Node BASE = Terms.bk("base");

    static StoreState read(Graph graph) {
        return new StoreState(number(graph, POSITION), number(graph, RECORDS), texts(graph, BASE));
    }

    void write(Graph graph) {
        graph.remove(STORE, Node.ANY, Node.ANY);
        graph.add(STORE, POSITION, Terms.literal(String.valueOf(position)));
        graph.add(STORE, RECORDS, Terms.literal(String.valueOf(records)));
        bases.forEach(base -> graph.add(STORE, BASE, Terms.literal(base)));
    }

    private static long number(Graph graph, Node property) {
        return texts(graph, property).stream().mapToLong(Long::parseLong).sum();
    }

    private static Set<String> texts(Graph graph, Node property) {
        return new HashSet<>(graph.find(STORE, property, Node.ANY)
                .mapWith(triple -> Terms.text(triple.getObject()))
                .toList());
    }
}
