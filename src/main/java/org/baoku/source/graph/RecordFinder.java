package org.baoku.source.graph;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.rdf.DublinCoreTerms;

/** Chooses a graph's records: each subject with a title, unless that only names a value of another record. */
final class RecordFinder {
    private static final Pattern TERM_CLASS = Pattern.compile("Class|\\w*Property|Ontology|ConceptScheme");
    private static final Pattern VALUE_CLASS = Pattern.compile("(?:E\\d+_)?(?:\\w*(?:Person|Organi[sz]ation|Agent)"
            + "|Actor|Group|CorporateBody|Concept|DefinedTerm|Type|Place|Location|City|Country|Language|Time-?Span"
            + "|PeriodOfTime|PropertyValue|RightsStatement|LicenseDocument)");
    private static final Set<String> VALUE_PROPERTIES =
            Set.of("image", "thumbnail", "depiction", "associatedMedia", "encoding", "distribution");
    private static final Set<String> LINKING_ELEMENTS = Set.of("relation", "source");
    private static final Set<String> MARKS_OF_A_WORK = Set.of("creator", "publisher", "date");
    private static final Set<String> TITLES_OF_WORKS = Set.of("title", "headline");
    private static final Set<String> MERE_NAMING = Set.of("type", "sameAs", "altLabel", "notation", "identifier");

    private final LinkedGraph graph;
    private final List<Node> titled;
    private final Set<Node> records = new HashSet<>();
    private final Set<Node> reached = new HashSet<>();

    RecordFinder(LinkedGraph graph) {
        this.graph = graph;
        this.titled = graph.subjects().stream()
                .filter(node -> !graph.titles(node).isEmpty())
                .filter(node -> !graph.isVocabulary(node) && !hasClass(node, TERM_CLASS))
                .toList();
    }

    /** The works; then the people, places and concepts that are no value of theirs, as in a who's who or a thesaurus. */
    Set<Node> find() {
        Set<Node> classesOfWorks = classesOfUnlinked(
                titled.stream().filter(node -> !hasClass(node, VALUE_CLASS)).toList());
        take(titled.stream().filter(node -> isWork(node, classesOfWorks)).toList());
        Set<Node> classesOfOthers = classesOfUnlinked(unreached());
        take(unreached().stream()
                .filter(node ->
                        graph.linksTo(node).isEmpty() || !Collections.disjoint(graph.types(node), classesOfOthers))
                .toList());
        take(unreached());
        return titled.stream().filter(records::contains).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private boolean isWork(Node node, Set<Node> classesOfWorks) {
        if (hasClass(node, VALUE_CLASS)) {
            return false;
        }
        List<Triple> links = graph.linksTo(node);
        if (links.isEmpty() || has(graph.about(node), MARKS_OF_A_WORK) || has(links, LINKING_ELEMENTS)) {
            return true;
        }
        if (TITLES_OF_WORKS.contains(
                LinkedGraph.localName(graph.titles(node).getFirst().getPredicate()))) {
            return links.stream().anyMatch(link -> !givesValue(link) || has(List.of(link), Set.of("subject")));
        }
        if (links.stream().anyMatch(RecordFinder::givesValue)) {
            return false;
        }
        return !Collections.disjoint(graph.types(node), classesOfWorks) || (node.isURI() && !isOnlyNamed(node));
    }

    private static boolean givesValue(Triple link) {
        return DublinCoreTerms.elementOf(link.getPredicate()).isPresent()
                || VALUE_PROPERTIES.contains(LinkedGraph.localName(link.getPredicate()));
    }

    private boolean isOnlyNamed(Node node) {
        return graph.about(node).stream()
                .allMatch(triple -> has(List.of(triple), Set.of("title"))
                        || MERE_NAMING.contains(LinkedGraph.localName(triple.getPredicate())));
    }

    private static boolean has(List<Triple> triples, Set<String> elements) {
        return triples.stream()
                .flatMap(triple -> DublinCoreTerms.elementOf(triple.getPredicate()).stream())
                .anyMatch(elements::contains);
    }

    private boolean hasClass(Node node, Pattern names) {
        return graph.types(node).stream().map(LinkedGraph::localName).anyMatch(names.asMatchPredicate());
    }

    private Set<Node> classesOfUnlinked(List<Node> nodes) {
        return nodes.stream()
                .filter(node -> graph.linksTo(node).isEmpty())
                .flatMap(node -> graph.types(node).stream())
                .collect(Collectors.toSet());
    }

    private List<Node> unreached() {
        return titled.stream().filter(node -> !reached.contains(node)).toList();
    }

    private void take(Collection<Node> found) {
        records.addAll(found);
        reached.addAll(found);
        var waiting = new ArrayDeque<>(found);
        while (!waiting.isEmpty()) {
            graph.about(waiting.remove()).stream()
                    .map(Triple::getObject)
                    .filter(value -> !value.isLiteral() && reached.add(value))
                    .forEach(waiting::add);
        }
    }
}
