package org.baoku.web.site.browse;

import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.baoku.archive.Collection;
import org.baoku.rdf.Terms;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.SearchRequest;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Negotiation;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.search.Listing;
import org.baoku.web.site.search.Sort;

/** A collection's page. Its address is also the collection's IRI, so a program gets a graph. */
public record CollectionView(Collection collection, Listing listing) {
    public static void show(Page page) {
        String name = page.ctx().pathParam("name");
        Collection collection =
                page.archive().findCollection(name).orElseThrow(() -> HttpError.of(404, "http.noCollection", name));
        Negotiation.formatOrPage(page.ctx())
                .ifPresentOrElse(
                        format -> Negotiation.sendGraph(page.ctx(), graph(page, collection), format),
                        () -> page.send(
                                "collection",
                                new CollectionView(collection, listing(page, Filter.is(Facet.COLLECTION, name)))));
    }

    /** A collection without dates is listed in the order of its table. */
    private static Listing listing(Page page, Filter scope) {
        var years = SearchRequest.everything().where(scope).page(0, 0).counting(1, Facet.YEAR);
        boolean asAdded = page.parameters().first("q").isEmpty()
                && page.index().search(years).counts(Facet.YEAR).isEmpty();
        return Listing.of(page, scope, asAdded ? Sort.OLDEST : Sort.RELEVANCE);
    }

    private static Graph graph(Page page, Collection collection) {
        Node iri = Terms.iri(collection.iris().collection(collection.name()));
        Graph graph = GraphMemFactory.createDefaultGraph();
        graph.add(iri, Terms.TYPE, Terms.iri("http://rdfs.org/ns/void#Dataset"));
        graph.add(
                iri, Terms.dcterms("title"), Terms.literal(collection.settings().title()));
        graph.add(iri, Terms.iri(Terms.RDFS + "isDefinedBy"), Terms.iri(page.url("/.well-known/void")));
        return graph;
    }
}
