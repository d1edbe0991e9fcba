package org.baoku.rdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.model.Internal;
import org.baoku.model.Text;

/** Finds the fifteen elements of Dublin Core in a graph that says them in dc:, dcterms:, schema.org or their like. */
@Internal
public final class DublinCoreTerms {
    private static final Map<String, List<String>> NAMESPACES = Map.of(
            "dcterms", List.of(Terms.DCTERMS),
            "schema", List.of(Terms.SCHEMA, "http://schema.org/"),
            "skos", List.of(Terms.SKOS),
            "rdfs", List.of(Terms.RDFS),
            "foaf", List.of("http://xmlns.com/foaf/0.1/"),
            "dcat", List.of("http://www.w3.org/ns/dcat#"),
            "edm", List.of("http://www.europeana.eu/schemas/edm/"));

    /** Each element; what means the same, beside its twin in dcterms:; and what is narrower. The best comes first. */
    private static final String CROSSWALK = """
            title       | schema:headline schema:name skos:prefLabel rdfs:label foaf:name |
            identifier  | schema:identifier | schema:isbn schema:issn
            creator     | schema:creator schema:author foaf:maker | schema:artist
            subject     | schema:about schema:keywords dcat:keyword foaf:topic |
            description | schema:description rdfs:comment | dcterms:abstract schema:abstract schema:caption skos:definition
            publisher   | schema:publisher |
            contributor | schema:contributor | schema:editor schema:translator schema:illustrator
            date        | | dcterms:created schema:dateCreated dcterms:issued schema:datePublished
            type        | | schema:genre schema:artform edm:type
            format      | schema:encodingFormat | dcterms:extent dcterms:medium schema:material schema:artMedium
            source      | schema:isBasedOn |
            language    | schema:inLanguage |
            relation    | | dcterms:isPartOf dcterms:hasPart dcterms:references dcterms:isReferencedBy \
            dcterms:isVersionOf dcterms:hasVersion dcterms:isFormatOf dcterms:hasFormat dcterms:replaces \
            dcterms:isReplacedBy schema:isPartOf schema:hasPart
            coverage    | | dcterms:spatial dcterms:temporal schema:spatialCoverage schema:temporalCoverage \
            schema:contentLocation
            rights      | schema:copyrightNotice | dcterms:license dcterms:accessRights schema:license edm:rights
            """;

    private static final Meaning NO_MEANING = new Meaning("", false, Integer.MAX_VALUE);
    private static final Map<Node, Meaning> MEANINGS = new HashMap<>();
    private static final List<String> ELEMENTS = new ArrayList<>();

    static {
        CROSSWALK.lines().map(line -> line.split("\\|", -1)).forEach(parts -> {
            String element = parts[0].strip();
            ELEMENTS.add(element);
            MEANINGS.put(Terms.dc(element), new Meaning(element, false, MEANINGS.size()));
            add(element, "dcterms:" + element + parts[1], false);
            add(element, parts[2], true);
        });
    }

    private record Meaning(String element, boolean isNarrower, int rank) {}

    /**
     * One value of an element.
     *
     * @param statement the one that gave it
     * @param shown a literal: the value itself, or the name of a resource; or else the IRI of one that has no name
     */
    public record Value(Triple statement, Node shown) {
        public String text() {
            return Text.clean(Terms.text(shown));
        }
    }

    private DublinCoreTerms() {}

    public static List<String> elements() {
        return List.copyOf(ELEMENTS);
    }

    public static Optional<String> elementOf(Node property) {
        return Optional.ofNullable(MEANINGS.get(property)).map(Meaning::element);
    }

    /** A subject's titles or names, all from the best property that gives any. */
    public static List<Triple> titles(List<Triple> about) {
        return best(statements("title", about).stream()
                .filter(triple -> isText(triple.getObject()))
                .toList());
    }

    /** The values of an element. Titles and dates come from one property alone, since the others mean something else. */
    public static List<Value> values(String element, Node subject, Function<Node, List<Triple>> about) {
        List<Triple> statements = switch (element) {
            case "title" -> titles(about.apply(subject));
            case "date" -> best(statements(element, about.apply(subject)));
            default -> statements(element, about.apply(subject));
        };
        return statements.stream()
                .flatMap(statement -> members(statement.getObject(), about).stream()
                        .flatMap(member -> shown(member, about))
                        .map(shown -> new Value(statement, shown)))
                .toList();
    }

    /**
     * Those of one subject's statements that say nothing new on a page: another name for one of its elements with the
     * same value, a resource that an element already names, and a link that a narrower property gives too.
     */
    public static Set<Triple> repeats(RecordGraph graph, List<Triple> about) {
        var inElements = new HashSet<List<String>>();
        var inNarrower = new HashSet<List<String>>();
        for (Triple triple : about) {
            if (isElement(triple) || triple.getPredicate().equals(Terms.NAME)) {
                inElements.add(claim(triple, triple.getObject()));
            } else if (meaningOf(triple).isNarrower) {
                inNarrower.add(claim(triple, triple.getObject()));
            }
        }
        var names = new HashMap<Node, Node>();
        if (about.stream()
                .anyMatch(triple -> triple.getObject().isURI() && MEANINGS.containsKey(triple.getPredicate()))) {
            graph.triples().stream()
                    .filter(triple -> meaningOf(triple).element.equals("title"))
                    .forEach(triple -> names.putIfAbsent(triple.getSubject(), triple.getObject()));
        }
        return about.stream()
                .filter(triple -> !meaningOf(triple).isNarrower)
                .filter(triple -> {
                    Node value = triple.getObject();
                    return (isElement(triple) && !names.containsKey(value))
                            ? value.isURI() && inNarrower.contains(claim(triple, value))
                            : inElements.contains(claim(triple, names.getOrDefault(value, value)));
                })
                .collect(Collectors.toSet());
    }

    private static boolean isElement(Triple triple) {
        return triple.getPredicate().getURI().equals(Terms.DC + meaningOf(triple).element);
    }

    private static List<String> claim(Triple triple, Node value) {
        return List.of(meaningOf(triple).element, Text.clean(Terms.text(value)));
    }

    private static void add(String element, String names, boolean isNarrower) {
        for (String name : names.strip().split(" +", -1)) {
            int rank = MEANINGS.size();
            String[] parts = name.split(":", 2);
            NAMESPACES
                    .getOrDefault(parts[0], List.of())
                    .forEach(
                            space -> MEANINGS.put(Terms.iri(space + parts[1]), new Meaning(element, isNarrower, rank)));
        }
    }

    private static List<Triple> statements(String element, List<Triple> about) {
        return about.stream()
                .filter(triple -> meaningOf(triple).element.equals(element))
                .toList();
    }

    private static List<Triple> best(List<Triple> statements) {
        int best = statements.stream().mapToInt(DublinCoreTerms::rank).min().orElse(0);
        return statements.stream().filter(triple -> rank(triple) == best).toList();
    }

    private static int rank(Triple triple) {
        return meaningOf(triple).rank;
    }

    private static Meaning meaningOf(Triple triple) {
        return MEANINGS.getOrDefault(triple.getPredicate(), NO_MEANING);
    }

    /** The members of an RDF list, bag or sequence; or else the value itself. */
    private static List<Node> members(Node value, Function<Node, List<Triple>> about) {
        var members = new ArrayList<Node>();
        var cells = new ArrayList<>(List.of(value));
        var seen = new HashSet<>(cells);
        for (int i = 0; i < cells.size(); i++) {
            for (Triple triple : about.apply(cells.get(i))) {
                String property = triple.getPredicate().getURI();
                if (property.equals(Terms.RDF + "first") || property.startsWith(Terms.RDF + "_")) {
                    members.add(triple.getObject());
                } else if (property.equals(Terms.RDF + "rest") && seen.add(triple.getObject())) {
                    cells.add(triple.getObject());
                }
            }
        }
        return members.isEmpty() ? List.of(value) : members;
    }

    private static Stream<Node> shown(Node value, Function<Node, List<Triple>> about) {
        if (value.isLiteral()) {
            return Stream.of(value).filter(DublinCoreTerms::isText);
        }
        List<Triple> described = about.apply(value);
        List<Node> plain = described.stream()
                .filter(triple -> triple.getPredicate().getURI().matches(".*[#/]value") && isText(triple.getObject()))
                .map(Triple::getObject)
                .toList();
        List<Node> names = plain.isEmpty()
                ? titles(described).stream().map(Triple::getObject).toList()
                : plain;
        return names.isEmpty() ? Stream.of(value).filter(Node::isURI) : names.stream();
    }

    private static boolean isText(Node node) {
        return node.isLiteral() && !Text.clean(node.getLiteralLexicalForm()).isEmpty();
    }
}
