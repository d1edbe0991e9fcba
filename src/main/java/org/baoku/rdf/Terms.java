package org.baoku.rdf;

import java.util.Collection;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sys.JenaSystem;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;

/** The vocabularies that graphs are written in, and the terms that Baoku itself looks for. */
public final class Terms {
    static {
        JenaSystem.init();
        Offline.install();
    }

    /** Baoku's own terms. The name is the same in every archive; each describes them at {@code /ns}. */
    public static final String BK = "urn:baoku:ns#";

    /** What a profile's files call its own fields. They are published under the archive's address. */
    @Internal
    public static final String FIELD = "urn:baoku:field:";

    public static final String DC = "http://purl.org/dc/elements/1.1/";
    public static final String DCTERMS = "http://purl.org/dc/terms/";
    public static final String SCHEMA = "https://schema.org/";
    public static final String SKOS = "http://www.w3.org/2004/02/skos/core#";
    public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    public static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
    public static final String XSD = "http://www.w3.org/2001/XMLSchema#";
    public static final String SH = "http://www.w3.org/ns/shacl#";

    public static final Node TYPE = iri(RDF + "type");
    public static final Node VALUE = iri(RDF + "value");
    public static final Node LABEL = iri(RDFS + "label");
    public static final Node TITLE = dc("title");
    public static final Node DATE = dc("date");
    public static final Node NAME = schema("name");
    public static final Node POSITION = schema("position");

    /** A record's date as it was typed, where that says more than its value. */
    public static final Node TYPED_DATE = bk("typedDate");

    public static final Node MEDIA = schema("associatedMedia");

    /** The class of the own fields that a search can be narrowed by. */
    @Internal
    public static final Node FACET = bk("Facet");

    /** What stands between the levels of an own field's values. */
    @Internal
    public static final Node LEVELS = bk("levels");

    /** The datatype of a date that is no plain day, month or year. */
    public static final RDFDatatype EDTF =
            TypeMapper.getInstance().getSafeTypeByName("http://id.loc.gov/datatypes/edtf/EDTF");

    private Terms() {}

    /** Makes sure that Jena is started, and set up as Baoku needs it. Any use of this class does the same. */
    public static void startJena() {}

    public static Node iri(String iri) {
        return NodeFactory.createURI(iri);
    }

    public static Node bk(String name) {
        return iri(BK + name);
    }

    public static Node dc(String name) {
        return iri(DC + name);
    }

    public static Node dcterms(String name) {
        return iri(DCTERMS + name);
    }

    public static Node schema(String name) {
        return iri(SCHEMA + name);
    }

    public static Node skos(String name) {
        return iri(SKOS + name);
    }

    public static Node sh(String name) {
        return iri(SH + name);
    }

    public static Node literal(String text) {
        return NodeFactory.createLiteralString(text);
    }

    /** A literal's text, or an IRI's. */
    public static String text(Node node) {
        return node.isLiteral() ? node.getLiteralLexicalForm() : node.toString();
    }

    /** The English and the Chinese among some literals. One without a language serves for both. */
    public static Bilingual bilingual(Collection<Node> literals, String fallback) {
        String plain = inLanguage(literals, "", fallback);
        return new Bilingual(inLanguage(literals, "en", plain), inLanguage(literals, "zh", plain));
    }

    private static String inLanguage(Collection<Node> literals, String language, String fallback) {
        return literals.stream()
                .filter(node -> node.isLiteral()
                        && node.getLiteralLanguage().split("-", 2)[0].equals(language))
                .map(Terms::text)
                .findFirst()
                .orElse(fallback);
    }

    /** Makes Jena write {@code @prefix}, which older parsers of Turtle need. */
    public static Context turtleStyle() {
        return ARQ.getContext().copy().set(RIOT.symTurtleDirectiveStyle, "at");
    }

    public static PrefixMap prefixes() {
        var prefixes = PrefixMapFactory.create();
        prefixes.add("bk", BK);
        prefixes.add("dc", DC);
        prefixes.add("dcterms", DCTERMS);
        prefixes.add("rdf", RDF);
        prefixes.add("rdfs", RDFS);
        prefixes.add("schema", SCHEMA);
        prefixes.add("skos", SKOS);
        prefixes.add("xsd", XSD);
        return prefixes;
    }
}
