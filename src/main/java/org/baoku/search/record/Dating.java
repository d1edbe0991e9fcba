package org.baoku.search.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;

/**
 * Where a record's date in search and browsing comes from: the record itself, or else the nearest whole that has one,
 * as a page has the date of its issue.
 *
 * @param source the graph that has the date, if any has
 * @param wholes those that were consulted, published or not: a change to any of them may change the date
 */
@Internal
public record Dating(Optional<RecordGraph> source, List<RecordKey> wholes) {
    private static final Node PART_OF = Terms.dcterms("isPartOf");
    private static final Pattern AFTER_BASE = Pattern.compile("/id/[^/]+/[^/]+$");
    private static final int MOST_WHOLES = 16;

    public static Dating of(RecordGraph record, Function<RecordKey, Optional<RecordGraph>> published) {
        var wholes = new ArrayList<RecordKey>();
        Optional<RecordGraph> graph = Optional.of(record);
        while (graph.isPresent() && graph.get().date().isEmpty()) {
            Optional<RecordKey> whole =
                    wholeOf(graph.get()).filter(key -> !wholes.contains(key) && wholes.size() < MOST_WHOLES);
            whole.ifPresent(wholes::add);
            graph = whole.flatMap(published);
        }
        return new Dating(graph, List.copyOf(wholes));
    }

    /** Only those triples of a graph that dating reads. */
    public static RecordGraph essentials(RecordGraph graph) {
        return new RecordGraph(
                graph.iri(),
                graph.triples().stream()
                        .filter(triple -> triple.getSubject().equals(graph.iri()))
                        .filter(triple -> triple.getPredicate().equals(Terms.DATE)
                                || triple.getPredicate().equals(PART_OF))
                        .toList());
    }

    /** The IRIs of the archive that a graph is from. */
    static Iris irisOf(RecordGraph graph) {
        return new Iris(AFTER_BASE.matcher(graph.iri().getURI()).replaceFirst(""));
    }

    public Optional<DateSpan> date() {
        return source.flatMap(RecordGraph::date);
    }

    private static Optional<RecordKey> wholeOf(RecordGraph graph) {
        return graph.objects(graph.iri(), PART_OF).stream()
                .filter(Node::isURI)
                .flatMap(whole -> irisOf(graph).recordOf(whole.getURI()).stream())
                .findFirst();
    }
}
