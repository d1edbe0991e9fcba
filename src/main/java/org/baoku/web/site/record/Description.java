package org.baoku.web.site.record;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Words;

/**
 * What a graph says of a record or of one of its parts, arranged for reading.
 *
 * @param heading the title and then any subtitles; never empty
 */
public record Description(Node subject, List<Words> heading, List<Passage> passages, List<Fact> facts) {
    private static final Node CONTENTS = Terms.dcterms("tableOfContents");

    static final List<Node> HEADINGS =
            List.of(Terms.schema("headline"), Terms.NAME, Terms.schema("alternativeHeadline"));
    static final List<Node> PASSAGES = List.of(Terms.dc("description"), Terms.schema("text"), CONTENTS);

    /** Running text, in one or more versions. */
    public record Passage(Node property, String label, List<Words> versions) {
        public boolean isContents() {
            return property.equals(CONTENTS);
        }

        /** Whether the versions are in different languages, and so belong side by side. */
        public boolean isParallel() {
            return versions.stream().map(Words::language).distinct().count() > 1;
        }
    }

    public static Description of(Page page, RecordGraph graph, Node subject) {
        return of(page, graph, subject, new Facts(page, graph, subject));
    }

    /** The parts that are described within a record, in their typed order. */
    static List<Description> ofParts(Page page, RecordGraph graph) {
        String prefix = graph.iri().getURI() + "#";
        return graph.triples().stream()
                .filter(triple -> triple.getSubject().isURI()
                        && triple.getSubject().getURI().startsWith(prefix))
                .collect(Collectors.groupingBy(Triple::getSubject, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(part -> of(page, graph, part.getKey(), new Facts(page, graph, part.getValue())))
                .toList();
    }

    private static Description of(Page page, RecordGraph graph, Node subject, Facts facts) {
        List<Words> heading = heading(graph, subject);
        return new Description(
                subject,
                heading.isEmpty() ? List.of(untitled(page, graph, subject)) : heading,
                PASSAGES.stream()
                        .map(property -> new Passage(
                                property,
                                page.label(property),
                                words(graph, subject, property).toList()))
                        .filter(passage -> !passage.versions.isEmpty())
                        .toList(),
                facts.list());
    }

    /** What a link to a record or a part says, if it has any title. */
    static Stream<Words> titles(RecordGraph graph, Node subject) {
        return Stream.concat(words(graph, subject, Terms.TITLE), words(graph, subject, Terms.NAME));
    }

    public Words title() {
        return heading.getFirst();
    }

    public List<Words> subtitles() {
        return heading.subList(1, heading.size());
    }

    /** The fragment of a part's IRI, which is also its place on the page. */
    public String anchor() {
        return subject.getURI().substring(subject.getURI().indexOf('#') + 1);
    }

    public List<Fact> factsOf(List<Node> properties) {
        return facts.stream()
                .filter(fact -> properties.contains(fact.property()))
                .toList();
    }

    public List<Fact> factsExcept(List<Node> properties) {
        return facts.stream()
                .filter(fact -> !properties.contains(fact.property()))
                .toList();
    }

    /** A title that only joins a headline to its subheading, or a name to its translation, gives way to them. */
    private static List<Words> heading(RecordGraph graph, Node subject) {
        List<Words> pieces = HEADINGS.stream()
                .flatMap(property -> words(graph, subject, property))
                .distinct()
                .toList();
        List<Words> titles = words(graph, subject, Terms.TITLE)
                .filter(title -> !isMadeOf(title, pieces))
                .toList();
        return Stream.concat(titles.stream(), pieces.stream()).toList();
    }

    private static boolean isMadeOf(Words title, List<Words> pieces) {
        String rest = title.text();
        for (Words piece : pieces) {
            int at = rest.indexOf(piece.text());
            rest = at < 0
                    ? rest
                    : rest.substring(0, at) + rest.substring(at + piece.text().length());
        }
        return !rest.equals(title.text()) && rest.codePoints().noneMatch(Character::isLetterOrDigit);
    }

    private static Words untitled(Page page, RecordGraph graph, Node subject) {
        String kind = graph.objects(subject, Terms.TYPE).stream()
                .findFirst()
                .map(page::label)
                .orElse("§");
        String number = graph.text(subject, Terms.POSITION)
                .or(() -> graph.text(subject, Terms.dc("identifier")))
                .orElse("");
        return Words.of((kind + " " + number).strip());
    }

    private static Stream<Words> words(RecordGraph graph, Node subject, Node property) {
        return graph.objects(subject, property).stream().distinct().map(Words::of);
    }
}
