package org.baoku.web.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.archive.Archive;
import org.baoku.model.Internal;
import org.baoku.rdf.Authority;
import org.baoku.rdf.Terms;

/** Gives each of Baoku's {@code urn:} terms an equivalent under the archive's address, which can be looked up. */
@Internal
public record OwnTerms(Archive archive) {
    public static final String PATH = "/ns/";

    private static final String OWL = "http://www.w3.org/2002/07/owl#";
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w-]*");

    public String iri(String name) {
        return archive.iris().base() + PATH + name;
    }

    /** What the public vocabulary says of a term under both of its names. Empty if it has no such term. */
    public Optional<Graph> describe(String name) {
        Graph vocabulary = new PublicVocabulary(archive).ontology();
        Graph graph = GraphMemFactory.createDefaultGraph();
        Node own = Terms.iri(iri(name));
        Stream.of(own, Terms.bk(name))
                .flatMap(term -> vocabulary.stream(term, Node.ANY, Node.ANY))
                .forEach(graph::add);
        return Optional.of(graph).filter(found -> found.contains(own, Node.ANY, Node.ANY));
    }

    /** The equivalence is stated both ways, for clients that do not reason. */
    void addTo(Graph vocabulary) {
        for (Triple triple : vocabulary.find().toList()) {
            String name = Terms.text(triple.getSubject()).replaceFirst("^" + Terms.BK, "");
            if (triple.getSubject().isURI() && NAME.matcher(name).matches()) {
                Node own = Terms.iri(iri(name));
                Node equivalence = equivalence(vocabulary, triple.getSubject());
                vocabulary.add(own, triple.getPredicate(), triple.getObject());
                vocabulary.add(own, equivalence, triple.getSubject());
                vocabulary.add(triple.getSubject(), equivalence, own);
                vocabulary.add(
                        own,
                        Terms.iri(Terms.RDFS + "isDefinedBy"),
                        Terms.iri(archive.iris().base() + "/ns"));
            }
        }
    }

    private static Node equivalence(Graph vocabulary, Node term) {
        List<String> types = vocabulary.stream(term, Terms.TYPE, Node.ANY)
                .map(triple -> Terms.text(triple.getObject()))
                .toList();
        if (types.stream().anyMatch(type -> type.endsWith("#Class"))) {
            return Terms.iri(OWL + "equivalentClass");
        }
        return types.stream().anyMatch(type -> type.endsWith("Property"))
                ? Terms.iri(OWL + "equivalentProperty")
                : Authority.SAME_AS;
    }
}
