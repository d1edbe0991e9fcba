package org.baoku.web.site.reconcile;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.model.RecordKey;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.web.site.page.Kind;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.people.SubjectEntry;

/**
 * What a query can be limited to: people, subjects, all other records, or one collection.
 *
 * @param records finds those of the type that are records
 * @param names the kind of name that is of the type even without an entry, if any is
 */
record EntityType(String id, String name, Filter records, Optional<NameKind> names) {
    static List<EntityType> all(Page page) {
        return Stream.concat(
                        Stream.of(of(page, NameKind.PERSON), of(page, NameKind.SUBJECT), record(page)),
                        page.archive().collections().stream().map(each -> collection(page, each.name())))
                .toList();
    }

    static List<EntityType> of(Page page, RecordKey key, RecordGraph graph) {
        EntityType kind = Stream.of(NameKind.PERSON, NameKind.SUBJECT)
                .filter(each -> graph.objects(graph.iri(), Terms.TYPE).contains(each.type()))
                .map(each -> of(page, each))
                .findFirst()
                .orElseGet(() -> record(page));
        return List.of(kind, collection(page, key.collection()));
    }

    static EntityType of(Page page, NameKind kind) {
        return new EntityType(
                kind.slug(),
                page.text("linked.type." + kind.slug()),
                kind == NameKind.PERSON ? Kind.PERSON.filter() : SubjectEntry.ANY,
                Optional.of(kind));
    }

    void write(ArrayNode json) {
        json.addObject().put("id", id).put("name", name);
    }

    private static EntityType collection(Page page, String name) {
        return new EntityType(
                "collections/" + name, page.collectionTitle(name), Filter.is(Facet.COLLECTION, name), Optional.empty());
    }

    private static EntityType record(Page page) {
        var entries = new Filter.AnyOf(List.of(Kind.PERSON.filter(), SubjectEntry.ANY));
        return new EntityType("record", page.text("linked.type.record"), new Filter.Not(entries), Optional.empty());
    }
}
