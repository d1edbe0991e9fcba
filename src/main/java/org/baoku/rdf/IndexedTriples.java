package org.baoku.rdf;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** An unchanging list of triples. A long one is indexed when first asked, so that asking about each node stays linear. */
final class IndexedTriples extends AbstractList<Triple> implements RandomAccess {
    private static final int LONGEST_SCANNED = 100;

    private record Key(Node subject, Node property) {}

    private final List<Triple> triples;
    private volatile @Nullable Map<Key, List<Node>> index;

    private IndexedTriples(List<Triple> triples) {
        this.triples = List.copyOf(triples);
    }

    static IndexedTriples of(List<Triple> triples) {
        return triples instanceof IndexedTriples indexed ? indexed : new IndexedTriples(triples);
    }

    @Override
    public Triple get(int position) {
        return triples.get(position);
    }

    @Override
    public int size() {
        return triples.size();
    }

    List<Node> objects(Node subject, Node property) {
        if (triples.size() > LONGEST_SCANNED) {
            return new ArrayList<>(index().getOrDefault(new Key(subject, property), List.of()));
        }
        var objects = new ArrayList<Node>(2);
        for (Triple triple : triples) {
            if (triple.getPredicate().equals(property) && triple.getSubject().equals(subject)) {
                objects.add(triple.getObject());
            }
        }
        return objects;
    }

    private Map<Key, List<Node>> index() {
        Map<Key, List<Node>> known = index;
        if (known == null) {
            known = new HashMap<>();
            for (Triple triple : triples) {
                known.computeIfAbsent(new Key(triple.getSubject(), triple.getPredicate()), key -> new ArrayList<>(1))
                        .add(triple.getObject());
            }
            index = known;
        }
        return known;
    }
}
