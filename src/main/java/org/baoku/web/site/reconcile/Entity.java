package org.baoku.web.site.reconcile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.DateSpan;
import org.baoku.model.RecordKey;
import org.baoku.model.Text;
import org.baoku.rdf.Iris;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.SearchRequest;
import org.baoku.search.WholeNames;
import org.baoku.web.site.page.Page;

/**
 * A published record, or a name that records give to a person or a subject.
 *
 * @param id its IRI, less the base URL and the slash after it
 * @param names the preferred one first
 * @param graph empty for a name
 */
record Entity(String id, List<String> names, String description, List<EntityType> types, Optional<RecordGraph> graph) {
    private static final int LONGEST_DESCRIPTION = 160;

    static Entity of(Page page, RecordKey key, RecordGraph graph) {
        List<String> names = WholeNames.of(graph);
        String born = graph.text(Terms.schema("birthDate")).orElse("");
        String died = graph.text(Terms.schema("deathDate")).orElse("");
        String description = Stream.of(
                        graph.date().map(DateSpan::edtf).orElse((born + died).isEmpty() ? "" : born + "–" + died),
                        page.collectionTitle(key.collection()),
                        graph.text(Terms.dc("description"))
                                .map(text -> Text.opening(text, LONGEST_DESCRIPTION))
                                .orElse(""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        return new Entity(
                Iris.RELATIVE.record(key).substring(1),
                names.isEmpty() ? List.of(key.id()) : names,
                description,
                EntityType.of(page, key, graph),
                Optional.of(graph));
    }

    static Entity of(Page page, NameKind kind, String name, long records) {
        return new Entity(
                Iris.RELATIVE.name(kind, name).substring(1),
                List.of(name),
                page.text("linked.namedBy", records),
                List.of(EntityType.of(page, kind)),
                Optional.empty());
    }

    /** The one with an id or a whole IRI. An id that a client has decoded once too often is found too. */
    static Optional<Entity> find(Page page, String id) {
        String base = page.archive().iris().base() + "/";
        String path = id.startsWith(base) ? id.substring(base.length()) : id;
        String[] parts = path.split("/", 3);
        if (parts.length < 3) {
            return Optional.empty();
        }
        if (parts[0].equals("names")) {
            return NameKind.ofSlug(parts[1])
                    .filter(kind -> kind != NameKind.SERIES)
                    .flatMap(kind -> named(page, kind, Iris.decode(parts[2])));
        }
        return page.published(base + path).map(found -> of(page, found.key(), found.graph()));
    }

    String name() {
        return names.getFirst();
    }

    boolean isOneOf(List<EntityType> wanted) {
        return wanted.stream()
                .anyMatch(type -> types.stream().anyMatch(own -> own.id().equals(type.id())));
    }

    private static Optional<Entity> named(Page page, NameKind kind, String name) {
        var naming = SearchRequest.everything().where(Filter.is(Facet.valueOf(kind.name()), name));
        long records = page.index().search(naming.page(0, 0)).total();
        return records == 0 ? Optional.empty() : Optional.of(of(page, kind, name, records));
    }
}
