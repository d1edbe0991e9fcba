package org.baoku.web.site.people;

import io.javalin.http.Context;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.baoku.format.Format;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.rdf.Authority;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.NameTypes;
import org.baoku.rdf.Terms;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.Hit;
import org.baoku.search.SearchRequest;
import org.baoku.search.SearchResult;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Negotiation;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.baoku.web.site.page.Card;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Shelf;
import org.baoku.web.site.search.Listing;
import org.baoku.web.site.search.Sort;

/** The IRIs of people, series and subjects: a graph for a program, and the records that give the name for a reader. */
public record NameRoutes(Services services) {
    private static final int MOST_RECORDS_IN_GRAPH = 100;

    /** A subject or a series. */
    public record Topic(
            NameKind kind,
            String name,
            Listing listing,
            @Internal List<SubjectEntry> entries) {
        public Topic(NameKind kind, String name, Listing listing) {
            this(kind, name, listing, List.of());
        }
    }

    /** A person who has no entry in the who's who, or whose name several entries share. */
    public record Namesake(String name, List<Card> entries, List<Shelf> appearances) {}

    public void addTo(Routes routes) {
        routes.get("/names/<name>", this::resolve);
    }

    private void resolve(Context ctx) {
        List<String> segments = Routes.segments(ctx);
        NameKind kind = NameKind.ofSlug(segments.get(1)).orElseThrow(() -> HttpError.of(404, "http.badNameKind"));
        String name = Text.clean(String.join("/", segments.subList(2, segments.size())));
        Optional<Format> format = Negotiation.formatOrPage(ctx);
        Filter naming = Filter.is(Facet.valueOf(kind.name()), name);
        SearchResult records = find(naming, format.isPresent() ? MOST_RECORDS_IN_GRAPH : 0);
        List<Hit> entries = entries(kind, name);
        if (records.total() == 0 && entries.isEmpty()) {
            throw HttpError.of(404, "http.nameUnused", kind.slug(), name);
        }
        if (format.isPresent()) {
            Negotiation.sendGraph(ctx, graph(kind, name, records.hits(), entries), format.get());
        } else if (kind == NameKind.PERSON && entries.size() == 1) {
            Responses.redirect(
                    ctx, 303, services.links().page(entries.getFirst().key()));
        } else if (kind == NameKind.PERSON) {
            var page = Page.of(services, ctx);
            page.send("namesake", new Namesake(name, Card.of(page, entries), Appearances.of(page, name, Set.of(name))));
        } else {
            var page = Page.of(services, ctx);
            page.send(
                    "topic",
                    new Topic(
                            kind,
                            name,
                            Listing.of(page, naming, kind == NameKind.SERIES ? Sort.OLDEST : Sort.RELEVANCE),
                            entries.stream()
                                    .map(entry -> SubjectEntry.of(page, entry, name))
                                    .toList()));
        }
    }

    private List<Hit> entries(NameKind kind, String name) {
        return switch (kind) {
            case PERSON ->
                find(new Filter.EntryFor(name), MOST_RECORDS_IN_GRAPH).hits();
            case SUBJECT ->
                find(SubjectEntry.named(name), MOST_RECORDS_IN_GRAPH).hits();
            case SERIES -> List.of();
        };
    }

    private Graph graph(NameKind kind, String name, List<Hit> records, List<Hit> entries) {
        Node named = Terms.iri(services.archive().iris().name(kind, name));
        Graph graph = GraphMemFactory.createDefaultGraph();
        graph.add(named, Terms.TYPE, NameTypes.of(kind, name));
        graph.add(named, Terms.NAME, Terms.literal(name));
        // Of several namesakes, none is known to be this one.
        Node toEntry = entries.size() == 1 ? Terms.schema("sameAs") : Terms.iri(Terms.RDFS + "seeAlso");
        entries.forEach(entry -> graph.add(named, toEntry, entry.graph().iri()));
        if (entries.size() == 1) {
            Authority.of(entries.getFirst().graph())
                    .forEach(entity -> graph.add(named, Authority.SAME_AS, Terms.iri(entity.iri())));
        }
        records.stream()
                .flatMap(hit -> hit.graph().triples().stream())
                .filter(triple -> triple.getObject().equals(named))
                .forEach(graph::add);
        return graph;
    }

    private SearchResult find(Filter filter, int limit) {
        return services.publisher()
                .search()
                .search(SearchRequest.everything().where(filter).page(0, limit));
    }
}
