package org.baoku.web.site.record;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.rdf.Authority;
import org.baoku.rdf.DublinCoreTerms;
import org.baoku.rdf.Origin;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.When;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the properties of a record or a part that are worth listing, and lists each value once.
 *
 * @param triples those of the record or the part
 */
record Facts(Page page, RecordGraph graph, List<Triple> triples) {
    private static final Node SUBJECT = Terms.dc("subject");
    private static final Node COVERAGE = Terms.dc("coverage");
    private static final Node LANGUAGE = Terms.dc("language");
    private static final Node FORMAT = Terms.dc("format");
    private static final Node DC_TYPE = Terms.dc("type");
    private static final Node LANGUAGE_NAME = Terms.bk("languageName");
    private static final Pattern MEDIA_TYPE = Pattern.compile("[a-z]+/[a-z0-9.+-]+");

    /** What a page shows in other ways. */
    private static final Set<Node> SHOWN_ELSEWHERE = Stream.of(
                    List.of(Terms.TYPE, Terms.TITLE, Terms.MEDIA, Terms.POSITION, Terms.TYPED_DATE),
                    Description.HEADINGS,
                    Description.PASSAGES)
            .flatMap(List::stream)
            .collect(Collectors.toUnmodifiableSet());

    /** Properties that say the same as an element of Dublin Core, and are listed with it. */
    private static final Map<Node, Node> TWINS = Map.of(
            Terms.dcterms("creator"),
            Terms.dc("creator"),
            Terms.dcterms("contributor"),
            Terms.dc("contributor"),
            Terms.dcterms("subject"),
            SUBJECT,
            Terms.bk("chineseCoverage"),
            COVERAGE);

    Facts(Page page, RecordGraph graph, Node subject) {
        this(
                page,
                graph,
                graph.triples().stream()
                        .filter(triple -> triple.getSubject().equals(subject))
                        .toList());
    }

    private record Listed(
            Node property, String text, @Nullable String href) {}

    List<Fact> list() {
        var values = new Values(page, graph, When.typedForms(triples));
        var listed = new HashSet<Listed>();
        var byProperty = new LinkedHashMap<Node, List<Link>>();
        boolean languagesAreTagged = triples.stream()
                        .anyMatch(triple -> triple.getPredicate().equals(LANGUAGE_NAME))
                && graph.texts(LANGUAGE).size() >= graph.texts(LANGUAGE_NAME).size();
        Set<Triple> repeats = repeats();
        for (Triple triple : triples) {
            Node property = TWINS.getOrDefault(triple.getPredicate(), triple.getPredicate());
            if (!SHOWN_ELSEWHERE.contains(property)
                    && !isHousekeeping(triple)
                    && !repeats.contains(triple)
                    && !(languagesAreTagged && property.equals(LANGUAGE_NAME))) {
                values.of(triple)
                        .filter(value -> listed.add(new Listed(property, value.text(), value.href())))
                        .ifPresent(value -> byProperty
                                .computeIfAbsent(property, any -> new ArrayList<>())
                                .add(value));
            }
        }
        dropRepeats(byProperty);
        return Coordinates.joined(
                page,
                byProperty.entrySet().stream()
                        .filter(entry -> !entry.getValue().isEmpty())
                        .map(entry -> new Fact(entry.getKey(), page.label(entry.getKey()), entry.getValue()))
                        .toList());
    }

    /** What only says an element again. A column's own property, such as its keywords, says more than the element. */
    private Set<Triple> repeats() {
        // Finding them reads the whole graph, which a record of many parts cannot afford for each.
        if (triples.isEmpty() || !triples.getFirst().getSubject().equals(graph.iri())) {
            return Set.of();
        }
        Set<String> ofColumns = page
                .archive()
                .iris()
                .recordOf(graph.iri().getURI())
                .flatMap(key -> page.archive().findCollection(key.collection()))
                .stream()
                .flatMap(collection -> collection.profile().columns().stream())
                .flatMap(column -> column.fields().stream())
                .filter(field -> !field.startsWith(Terms.DC))
                .collect(Collectors.toSet());
        return DublinCoreTerms.repeats(graph, triples).stream()
                .filter(triple -> !ofColumns.contains(triple.getPredicate().getURI()))
                .collect(Collectors.toSet());
    }

    /** What is there for machines: a media type, a DCMI type that the record's kind says better, or a harvest's origin. */
    private static boolean isHousekeeping(Triple triple) {
        Node property = triple.getPredicate();
        String value = Terms.text(triple.getObject());
        return (property.equals(FORMAT) && MEDIA_TYPE.matcher(value).matches())
                || (property.equals(DC_TYPE) && (value.equals("text") || value.equals("image")))
                || Origin.PROPERTIES.contains(property);
    }

    /** Subject and coverage gather the values of narrower properties, which say more. An entity says more than its page. */
    private static void dropRepeats(Map<Node, List<Link>> byProperty) {
        for (Node broad : List.of(SUBJECT, COVERAGE)) {
            Set<String> narrower = byProperty.entrySet().stream()
                    .filter(entry -> !entry.getKey().getURI().startsWith(Terms.DC))
                    .filter(entry -> broad.equals(SUBJECT) || !entry.getKey().equals(Terms.schema("keywords")))
                    .flatMap(entry -> entry.getValue().stream().map(Link::text))
                    .collect(Collectors.toSet());
            byProperty.getOrDefault(broad, new ArrayList<>()).removeIf(value -> narrower.contains(value.text()));
        }
        List<String> entities = byProperty.getOrDefault(Authority.SAME_AS, List.of()).stream()
                .map(Link::text)
                .toList();
        byProperty
                .getOrDefault(Terms.schema("sameAs"), new ArrayList<>())
                .removeIf(value -> entities.contains(value.text()));
    }
}
