package org.baoku.edm;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.archive.Collection;
import org.baoku.ledger.FormatCheck;
import org.baoku.model.Internal;
import org.baoku.profile.Profiles;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;

/**
 * Tells the ledger what keeps a collection's records out of EDM. The built-in query finds the same gaps in all records
 * that have the same properties, types and rights, so it runs once for each such outline. An archive's own query may
 * look at anything, and runs for every record.
 */
@Internal
public final class EdmCheck {
    private static final int MOST_OUTLINES = 2000;

    /** The properties whose values decide a gap in {@code queries/edm.rq}. Of the others, only presence counts. */
    private static final Set<Node> DECIDING =
            Set.of(Terms.TYPE, Terms.dc("type"), Terms.dc("rights"), Terms.dcterms("license"), Terms.schema("license"));

    private final Collection collection;
    private final boolean isBuiltIn;
    private final Map<Set<Triple>, List<String>> byOutline = new ConcurrentHashMap<>();

    public EdmCheck(Collection collection, Profiles profiles) {
        this.collection = collection;
        this.isBuiltIn = profiles.hasDefaultQuery(collection.profile().name(), EdmView.FORMAT);
    }

    public FormatCheck of(String id) {
        return (format, graph) -> format.equals(EdmView.FORMAT) ? remembered(id, graph) : List.of();
    }

    private List<String> remembered(String id, RecordGraph graph) {
        if (!isBuiltIn) {
            return gaps(id, graph);
        }
        if (byOutline.size() > MOST_OUTLINES) {
            byOutline.clear();
        }
        return byOutline.computeIfAbsent(outline(graph), any -> gaps(id, graph));
    }

    private List<String> gaps(String id, RecordGraph graph) {
        return EdmView.of(collection, id, graph).gaps().stream()
                .map(Gap::stored)
                .toList();
    }

    private static Set<Triple> outline(RecordGraph graph) {
        var outline = new HashSet<Triple>();
        for (Triple triple : graph.triples()) {
            boolean isOwn = triple.getSubject().equals(graph.iri());
            boolean decides = isOwn && DECIDING.contains(triple.getPredicate());
            outline.add(Triple.create(
                    isOwn ? Terms.VALUE : Node.ANY, triple.getPredicate(), decides ? triple.getObject() : Node.ANY));
        }
        return outline;
    }
}
