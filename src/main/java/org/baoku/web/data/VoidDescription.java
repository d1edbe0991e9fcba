package org.baoku.web.data;

import static org.baoku.rdf.Terms.iri;
import static org.baoku.rdf.Terms.literal;

import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.util.NodeFactoryExtra;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.rdf.Terms;

/** Describes the archive and its collections as data sets, in VoID. */
final class VoidDescription {
    private static final String VOID = "http://rdfs.org/ns/void#";

    private VoidDescription() {}

    static Graph of(Archive archive) {
        String base = archive.settings().baseUrl();
        Graph graph = GraphMemFactory.createDefaultGraph();
        graph.getPrefixMapping().setNsPrefixes(Terms.prefixes().getMapping()).setNsPrefix("void", VOID);
        Node whole = iri(base + "/.well-known/void#archive");
        long total = 0;
        for (Collection collection : archive.collections()) {
            Node subset = iri(archive.iris().collection(collection.name()));
            long records = archive.ledger().holdings().counts(collection.name()).published();
            describe(graph, subset, collection.settings().title(), base + "/id/" + collection.name() + "/", records);
            graph.add(whole, iri(VOID + "subset"), subset);
            total += records;
        }
        describe(graph, whole, archive.settings().name(), base + "/id/", total);
        graph.add(whole, iri("http://xmlns.com/foaf/0.1/homepage"), iri(base));
        graph.add(whole, iri(VOID + "sparqlEndpoint"), iri(base + "/sparql"));
        for (String vocabulary : List.of(Terms.DC, Terms.DCTERMS, Terms.SCHEMA, Terms.SKOS, Terms.BK)) {
            graph.add(whole, iri(VOID + "vocabulary"), iri(vocabulary));
        }
        archive.ledger()
                .published()
                .latest(archive.ledger().holdings().collections(), 1)
                .forEach(record -> graph.add(
                        whole, iri(VOID + "exampleResource"), record.graph().iri()));
        return graph;
    }

    private static void describe(Graph graph, Node dataset, String title, String uriSpace, long records) {
        graph.add(dataset, Terms.TYPE, iri(VOID + "Dataset"));
        graph.add(dataset, Terms.dcterms("title"), literal(title));
        graph.add(dataset, iri(VOID + "uriSpace"), literal(uriSpace));
        graph.add(dataset, iri(VOID + "entities"), NodeFactoryExtra.intToNode(records));
    }
}
