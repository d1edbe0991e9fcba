package org.baoku.source.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.model.Digest;
import org.baoku.model.Text;
import org.baoku.rdf.DublinCoreTerms;
import org.baoku.rdf.Terms;
import org.baoku.rml.Quads;

/**
 * Gives a graph's records their ids. A record's IRI is used whole but for {@code http://}: its last part alone could be
 * that of another record, in this file or the next. A blank node has its identifier, or else a digest of its title.
 */
final class RecordIds {
    private static final int LONGEST = 200;
    private static final int DIGEST_LENGTH = 12;

    private RecordIds() {}

    /** Records that would share an id are told apart by what they hold, and last by their order. */
    static Map<Node, String> of(Set<Node> records, LinkedGraph graph, RecordTriples recordTriples) {
        Map<String, List<Node>> byId = records.stream().collect(Collectors.groupingBy(node -> wanted(node, graph)));
        var ids = new HashMap<Node, String>();
        var repeats = new HashMap<String, Integer>();
        byId.forEach((id, rivals) -> rivals.forEach(record -> {
            String own = rivals.size() == 1 ? id : id + "-" + digest(content(record, recordTriples));
            int count = repeats.merge(own, 1, Integer::sum);
            ids.put(record, count == 1 ? own : own + "-" + count);
        }));
        return ids;
    }

    private static String wanted(Node record, LinkedGraph graph) {
        String id = Text.clean(
                record.isURI()
                        ? record.getURI().replace(Quads.NO_BASE, "").replaceFirst("^(?:https?://|#)", "")
                        : DublinCoreTerms.values("identifier", record, graph::about).stream()
                                .map(DublinCoreTerms.Value::text)
                                .findFirst()
                                .orElse(""));
        if (id.isEmpty() || id.equals("-")) {
            return digest(graph.titles(record).stream().map(title -> Terms.text(title.getObject())));
        }
        return id.length() <= LONGEST ? id : Text.cut(id, LONGEST / 2) + digest(Stream.of(id));
    }

    private static Stream<String> content(Node record, RecordTriples recordTriples) {
        return record.isURI()
                ? Stream.of(record.getURI())
                : recordTriples.of(record).values().stream()
                        .flatMap(List::stream)
                        .filter(triple -> !triple.getObject().isBlank())
                        .map(triple -> triple.getPredicate() + " " + Terms.text(triple.getObject()));
    }

    private static String digest(Stream<String> parts) {
        return Digest.of(parts.sorted().toArray(String[]::new)).substring(0, DIGEST_LENGTH);
    }
}
