package org.baoku.web.site.search;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.baoku.archive.Collection;
import org.baoku.model.Internal;
import org.baoku.profile.OwnField;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.ColumnFacets;
import org.baoku.search.FieldValue;
import org.baoku.search.query.NamedField;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;

/** The parameter {@code field.NAME}, which narrows a search by a field that a profile makes a facet or a path of, or by one of {@link ColumnFacets}. */
@Internal
public record FieldFilter(OwnField field) {
    private static final String PREFIX = "field.";

    /**
     * Links from a value on a record's page to the records of its collection that share it: one for a facet, one for
     * each level of a path, and none if nothing filters by the triple's property.
     */
    public static List<Link> links(Page page, RecordGraph graph, Triple triple) {
        String value = Terms.text(triple.getObject());
        return page
                .archive()
                .iris()
                .recordOf(graph.iri().getURI())
                .flatMap(key -> page.archive().findCollection(key.collection()))
                .stream()
                .flatMap(collection -> {
                    String list = page.links().collection(collection.name());
                    if (triple.getPredicate().equals(Terms.dc("type"))
                            && triple.getSubject().equals(graph.iri())) {
                        return Stream.of(link(list, Condition.GENRE.parameter(), value, value));
                    }
                    return of(collection.profile().ownFields())
                            .filter(filter -> filter.field
                                    .iri()
                                    .equals(triple.getPredicate().getURI()))
                            .flatMap(filter ->
                                    FieldValue.of(filter.name(), value, filter.field.levels()).trail().stream())
                            .map(path -> link(
                                    list,
                                    parameter(path.field()),
                                    path.text(),
                                    path.levels().getLast()));
                })
                .toList();
    }

    /** Those of every collection, in the order of its columns. Where several have one name, the favoured come first. */
    static List<FieldFilter> all(Page page, List<String> favouredCollections) {
        var names = new HashSet<String>();
        return page.archive().collections().stream()
                .sorted(Comparator.comparing(collection -> !favouredCollections.contains(collection.name())))
                .flatMap(collection -> Stream.concat(of(collection.profile().ownFields()), sharedOf(page, collection)))
                .filter(filter -> names.add(filter.name()))
                .toList();
    }

    static Optional<FieldFilter> named(Page page, String parameter) {
        return !parameter.startsWith(PREFIX)
                ? Optional.empty()
                : all(page, List.of()).stream()
                        .filter(filter -> filter.parameter().equals(parameter))
                        .findFirst();
    }

    static String parameter(String fieldName) {
        return PREFIX + fieldName;
    }

    String name() {
        return field.name();
    }

    String parameter() {
        return parameter(name());
    }

    String label(Page page) {
        return page.language().say(field.label());
    }

    /** One of its values, as readers know it. */
    String show(String value) {
        return field.levels() == null
                ? value
                : String.join(" › ", FieldValue.path(name(), value).levels());
    }

    private static Stream<FieldFilter> of(List<OwnField> fields) {
        return fields.stream()
                .filter(field -> field.facet() || field.levels() != null)
                .map(FieldFilter::new);
    }

    private static Stream<FieldFilter> sharedOf(Page page, Collection collection) {
        return ColumnFacets.among(NamedField.of(page.archive(), collection)).stream()
                .map(named -> new FieldFilter(
                        new OwnField(named.column().name(), named.properties().getFirst(), named.column())));
    }

    private static Link link(String list, String parameter, String value, String text) {
        return Link.to(list + Parameters.NONE.with(parameter, value).query(), text);
    }
}
