package org.baoku.search;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.facet.FacetsCollector;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.baoku.model.NaturalOrder;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;

/**
 * Indexes and counts the fields that a record's graph marks as facets or paths. Each depth of a path is counted apart,
 * so that a level costs no more than its own values.
 */
final class FieldFacets {
    /** Hold the names of a record's fields, by which a search learns which are worth counting. */
    private static final String FLAT = "fields.flat";

    private static final String PATHS = "fields.path";
    private static final int MOST_FIELDS = 30;
    private static final int MOST_BRANCHES = 1000;
    private static final int DEEPEST = 20;

    private FieldFacets() {}

    static Term term(String field, String text) {
        return new Term("field:" + field, Layout.shown(text));
    }

    static void index(RecordGraph graph, Document document) {
        graph.instancesOf(Terms.FACET).stream()
                .filter(field -> graph.text(field, Terms.LEVELS).isEmpty())
                .forEach(field -> index(graph, field, FLAT, document));
        graph.triples().stream()
                .filter(triple -> triple.getPredicate().equals(Terms.LEVELS))
                .map(Triple::getSubject)
                .distinct()
                .forEach(field -> index(graph, field, PATHS, document));
    }

    /**
     * The fields that most results have, paths first.
     *
     * @param filters where they choose one path of a field, the level below that is counted
     */
    static List<FieldCounts> count(Snapshot snapshot, FacetsCollector found, List<Filter> filters, int mostValues)
            throws IOException {
        if (mostValues <= 0) {
            return List.of();
        }
        var fields = new LinkedHashMap<String, FieldCounts>();
        for (Count field : snapshot.mostUsed(PATHS, found, MOST_FIELDS)) {
            fields.put(field.value(), nextLevel(snapshot, found, chosen(field.value(), filters)));
        }
        for (Count field : snapshot.mostUsed(FLAT, found, MOST_FIELDS)) {
            List<Count> counts = snapshot.mostUsed(level(field.value(), 1), found, mostValues);
            fields.putIfAbsent(field.value(), new FieldCounts(field.value(), false, counts));
        }
        ColumnFacets.count(snapshot, found, mostValues)
                .forEach(counted -> fields.putIfAbsent(counted.field(), counted));
        return List.copyOf(fields.values());
    }

    private static void index(RecordGraph graph, Node field, String kind, Document document) {
        String name = Layout.shown(Terms.text(field).substring(Terms.text(field).lastIndexOf('/') + 1));
        String separator = graph.text(field, Terms.LEVELS).orElse(null);
        document.add(new SortedSetDocValuesField(kind, new BytesRef(name)));
        graph.triples().stream()
                .filter(triple -> triple.getPredicate().equals(field))
                .map(triple -> FieldValue.of(name, Terms.text(triple.getObject()), separator))
                .flatMap(value -> value.trail().stream().limit(DEEPEST))
                .forEach(value -> {
                    Term term = term(name, value.text());
                    document.add(new StringField(term.field(), term.bytes(), Field.Store.NO));
                    document.add(new SortedSetDocValuesField(
                            level(name, value.levels().size()), term.bytes()));
                });
    }

    private static FieldCounts nextLevel(Snapshot snapshot, FacetsCollector found, FieldValue parent)
            throws IOException {
        String start = parent.levels().isEmpty() ? "" : parent.text() + "/";
        List<Count> below =
                snapshot.mostUsed(level(parent.field(), parent.levels().size() + 1), found, Integer.MAX_VALUE).stream()
                        .filter(count -> count.value().startsWith(start))
                        .limit(MOST_BRANCHES)
                        .sorted(Comparator.comparing(Count::value, NaturalOrder.TEXT))
                        .toList();
        return new FieldCounts(parent.field(), true, below);
    }

    /** The top of the tree, unless just one path is chosen. */
    private static FieldValue chosen(String field, List<Filter> filters) {
        List<String> paths = filters.stream()
                .flatMap(filter ->
                        filter instanceof Filter.InField in && in.field().equals(field)
                                ? in.values().stream()
                                : Stream.empty())
                .toList();
        return FieldValue.path(field, paths.size() == 1 ? paths.getFirst() : "");
    }

    private static String level(String field, int depth) {
        return "level." + depth + ":" + field;
    }
}
