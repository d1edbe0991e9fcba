package org.baoku.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.facet.FacetsCollector;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.baoku.model.Internal;
import org.baoku.profile.Column;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.query.NamedField;
import org.baoku.search.record.Particulars;

/**
 * Facets of the columns that give a shared property, such as a clipping's page or a photograph's place. A profile says
 * which of its own fields are facets; one of these is a facet where its values repeat.
 */
@Internal
public final class ColumnFacets {
    private static final int LONGEST_VALUE = 100;

    /** These tell records apart, are prose, or have a {@link Facet} already. */
    private static final Set<String> LEFT_OUT = Stream.concat(
                    Stream.of(
                                    "title",
                                    "identifier",
                                    "description",
                                    "subject",
                                    "publisher",
                                    "type",
                                    "creator",
                                    "contributor")
                            .map(Terms::dc),
                    Stream.of("name", "alternateName", "headline", "alternativeHeadline", "text", "url")
                            .map(Terms::schema))
            .map(Node::getURI)
            .collect(Collectors.toUnmodifiableSet());

    private ColumnFacets() {}

    /** Of columns that give one property, the first stands for them all. */
    public static List<NamedField> among(List<NamedField> columns) {
        var taken = new HashSet<List<String>>();
        return columns.stream()
                .filter(field -> field.column().kind() instanceof Column.Kind.Line
                        && field.column().group() == null)
                .filter(field -> field.properties().size() == 1
                        && isIndexed(field.properties().getFirst()))
                .filter(field ->
                        taken.add(List.of(field.collection(), field.properties().getFirst())))
                .toList();
    }

    static void index(RecordGraph graph, Document document) {
        for (Triple triple : graph.triples()) {
            String property = triple.getPredicate().getURI();
            if (triple.getSubject().equals(graph.iri()) && triple.getObject().isLiteral() && isIndexed(property)) {
                String value = triple.getObject().getLiteralLexicalForm();
                if (value.length() <= LONGEST_VALUE
                        && Particulars.asDate(triple.getObject()).isEmpty()) {
                    document.add(new KeywordField(field(property), value, Field.Store.NO));
                }
            }
        }
    }

    static Query having(List<NamedField> columns, String name, Set<String> values) {
        return Queries.inColumns(
                among(columns).stream()
                        .filter(field -> field.column().name().equals(name))
                        .toList(),
                property -> Queries.any(
                        values.stream().map(value -> new TermQuery(new Term(field(property), Layout.shown(value))))));
    }

    /** None unless the results are all of one collection, since each has its own meaning for a property. */
    static List<FieldCounts> count(Snapshot snapshot, FacetsCollector found, int mostValues) throws IOException {
        List<Count> collections = snapshot.mostUsed(Facet.COLLECTION.slug(), found, 2);
        var counted = new ArrayList<FieldCounts>();
        for (NamedField column : collections.size() == 1 ? among(snapshot.columns()) : List.<NamedField>of()) {
            if (column.collection().equals(collections.getFirst().value())) {
                List<Count> counts = snapshot.mostUsed(field(column.properties().getFirst()), found, mostValues);
                if (counts.stream().anyMatch(count -> count.records() > 1)) {
                    counted.add(new FieldCounts(column.column().name(), false, counts));
                }
            }
        }
        return counted;
    }

    private static boolean isIndexed(String property) {
        return !LEFT_OUT.contains(property) && !property.contains("/fields/");
    }

    private static String field(String property) {
        return "value:" + property;
    }
}
