package org.baoku.web.site.page;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.profile.Column;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.Hit;
import org.baoku.search.Span;

/** One field on the card of a record that has no passage to show. */
@Internal
public record CardDetail(String label, List<Span> value) {
    private static final int MOST = 4;
    private static final int LONGEST = 60;
    private static final List<Node> FIRST = List.of(Terms.dc("creator"));
    private static final List<Node> LAST = Stream.of(
                    "type", "coverage", "subject", "contributor", "source", "identifier")
            .map(Terms::dc)
            .toList();

    private record Field(String label, List<String> values) {}

    /**
     * A few of a hit's fields, of which the one that its snippet is comes first. Empty if the snippet is a passage,
     * which says more.
     */
    static List<CardDetail> of(Page page, Hit hit) {
        String snippet = hit.snippet().stream().map(Span::text).collect(Collectors.joining());
        List<Field> fields =
                fields(page, hit).filter(field -> !field.values.isEmpty()).toList();
        List<Field> matching = fields.stream()
                .filter(field -> field.values.contains(snippet))
                .limit(1)
                .toList();
        if (!snippet.isEmpty() && matching.isEmpty()) {
            return List.of();
        }
        Stream<CardDetail> others = fields.stream()
                .filter(field -> !matching.contains(field) && !field.values.contains(hit.title()))
                .map(field -> new CardDetail(
                        field.label,
                        List.of(new Span(
                                Text.cut(String.join(page.text("common.listMark"), field.values), LONGEST), false))));
        return Stream.concat(matching.stream().map(field -> new CardDetail(field.label, hit.snippet())), others)
                .limit(MOST)
                .toList();
    }

    private static Stream<Field> fields(Page page, Hit hit) {
        Stream<Field> own = page.archive().findCollection(hit.key().collection()).stream()
                .flatMap(collection -> collection.profile().ownFields().stream())
                .filter(field ->
                        field.kind() instanceof Column.Kind.Line || field.kind() instanceof Column.Kind.Paragraphs)
                .sorted(Comparator.comparing(field -> !field.facet()))
                .map(field ->
                        new Field(page.language().say(field.label()), values(hit.graph(), Terms.iri(field.iri()))));
        return Stream.of(elements(page, hit, FIRST), own, elements(page, hit, LAST))
                .flatMap(fields -> fields);
    }

    private static Stream<Field> elements(Page page, Hit hit, List<Node> elements) {
        return elements.stream().map(element -> new Field(page.label(element), values(hit.graph(), element)));
    }

    /** The card's kind says better what the DCMI types "text" and "image" do. */
    private static List<String> values(RecordGraph graph, Node property) {
        return graph.texts(property).stream()
                .filter(value -> !property.equals(Terms.dc("type")) || !value.matches("text|image"))
                .toList();
    }
}
