package org.baoku.search.record;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.NameTypes;
import org.baoku.rdf.Origin;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.rdf.TextTriples;
import org.baoku.search.query.Scope;
import org.baoku.search.query.TextField;

/** What search reads from a record's graph. Each set holds its values in the order that they were typed. */
@Internal
public record Searchable(RecordKey key, RecordGraph graph, Dating dating) {
    private static final Node CREATOR = Terms.dc("creator");
    private static final Node CONTRIBUTOR = Terms.dc("contributor");
    private static final Node SUBJECT = Terms.dc("subject");
    private static final Node PUBLISHER = Terms.dc("publisher");
    private static final Node GENRE = Terms.dc("type");
    private static final Node DESCRIPTION = Terms.dc("description");
    private static final Node TEXT = Terms.schema("text");
    private static final Node OTHER_NAME = Terms.schema("alternateName");
    private static final Node SUCCESSOR = Terms.dcterms("isReplacedBy");
    private static final Node PART_OF = Terms.dcterms("isPartOf");
    private static final Node MEDIA = Terms.schema("associatedMedia");
    private static final Node PICTURE = Terms.schema("ImageObject");
    private static final Node PERSON = NameKind.PERSON.type();
    private static final String STRING = Terms.XSD + "string";

    private static final Set<Node> FOR_MACHINES = Set.of(
            Terms.LEVELS,
            Terms.POSITION,
            Terms.schema("sha256"),
            Terms.schema("encodingFormat"),
            TextTriples.TEXT,
            TextTriples.BOXES,
            TextTriples.ORIGIN);

    /** Properties that are no prose, or are the same on every record of a collection. */
    private static final Set<Node> HOUSEKEEPING = Stream.of(
                    Stream.of(Terms.bk("chineseCoverage")),
                    Stream.of("date", "format", "type", "language", "rights", "relation", "source")
                            .map(Terms::dc),
                    Stream.of("inLanguage", "license", "url", "provider").map(Terms::schema))
            .flatMap(properties -> properties)
            .collect(Collectors.toUnmodifiableSet());

    /** Without regard to any whole that it is a part of. */
    public Searchable(RecordKey key, RecordGraph graph) {
        this(key, graph, Dating.of(graph, whole -> Optional.empty()));
    }

    /**
     * Whether the triple is no part of what was catalogued: it describes a file, a scanned page or a field, or says where
     * a harvest found the record.
     */
    static boolean isForMachines(Triple triple) {
        return FOR_MACHINES.contains(triple.getPredicate())
                || Origin.PROPERTIES.contains(triple.getPredicate())
                || triple.getObject().equals(PublicFile.CLOSED);
    }

    /** The date that it is filed under, which may be that of its whole. */
    public Optional<DateSpan> date() {
        return dating.date().filter(DateSpan::hasYear);
    }

    public Particulars particulars() {
        return new Particulars(this);
    }

    /** All that was catalogued, in a set of the caller's own. */
    public Set<String> everyText() {
        Set<String> texts = union(texts(TextField.ALL), particulars().texts());
        particulars().idStems().forEach(texts::add);
        return texts;
    }

    public String title() {
        return graph.text(Terms.TITLE).or(() -> graph.text(Terms.NAME)).orElse(key.id());
    }

    /** Whether another record has taken its place. */
    public boolean isMerged() {
        return graph.objects(graph.iri(), SUCCESSOR).stream().anyMatch(this::isOtherRecord);
    }

    /** The text to show when no word was found outside the title. */
    public Optional<String> summary() {
        return graph.text(DESCRIPTION)
                .or(() -> strings(about(TEXT, DESCRIPTION)).stream().findFirst());
    }

    /** The texts of a field, from the record and from its parts. Those of {@link TextField#ALL} are its prose. */
    public Set<String> texts(TextField field) {
        return switch (field) {
            case ALL -> strings(triple -> !HOUSEKEEPING.contains(triple.getPredicate()) && !isForMachines(triple));
            case TITLE ->
                strings(about(Terms.TITLE).or(about(Terms.NAME, OTHER_NAME).and(this::isOfRecordOrPart)));
            case CREATOR -> strings(about(CREATOR));
            case SUBJECT -> union(strings(about(SUBJECT)), namesOf(NameKind.SUBJECT));
            case SCAN ->
                ScanPage.textsOf(graph)
                        .map(page -> page.running().text())
                        .collect(Collectors.toCollection(LinkedHashSet::new));
        };
    }

    public Set<String> textsIn(Scope scope) {
        return switch (scope) {
            case TextField field -> texts(field);
            case Scope.Columns(var columns) -> {
                Map<String, Set<String>> values = new PropertyValues(this).texts();
                yield columns.stream()
                        .filter(column -> column.collection().equals(key.collection()))
                        .flatMap(column -> column.properties().stream())
                        .flatMap(property -> values.getOrDefault(property, Set.of()).stream())
                        .collect(Collectors.toSet());
            }
        };
    }

    public Set<String> papers() {
        return strings(about(PUBLISHER));
    }

    public Set<String> genres() {
        return strings(about(GENRE).and(triple -> triple.getSubject().equals(graph.iri())));
    }

    /** Every value that names, or may name, a person in a field. */
    public Set<String> named() {
        return union(namesOf(NameKind.PERSON), strings(about(CREATOR, CONTRIBUTOR, SUBJECT)));
    }

    /** The person's names, if this is an entry of the who's who. */
    public Set<String> ownNames() {
        return graph.objects(graph.iri(), Terms.TYPE).contains(PERSON)
                ? strings(about(Terms.NAME, OTHER_NAME)
                        .and(triple -> triple.getSubject().equals(graph.iri())))
                : Set.of();
    }

    /** The other records that this one links to. A link to a part is given both with and without its fragment. */
    public Set<String> links() {
        var links = new LinkedHashSet<String>();
        for (Triple triple : graph.triples()) {
            Node target = triple.getObject();
            if (isOtherRecord(target)) {
                links.add(target.getURI());
                links.add(target.getURI().split("#", 2)[0]);
            }
        }
        return links;
    }

    /** The other records that this one is a part of. */
    public List<String> wholes() {
        return graph.objects(graph.iri(), PART_OF).stream()
                .filter(this::isOtherRecord)
                .map(Node::getURI)
                .toList();
    }

    /** The file name of the first public picture. */
    public Optional<String> picture() {
        return graph.objects(graph.iri(), MEDIA).stream()
                .filter(file -> graph.objects(file, Terms.TYPE).contains(PICTURE))
                .flatMap(file -> graph.text(file, Terms.NAME).stream())
                .findFirst();
    }

    public Set<String> types() {
        var types = new LinkedHashSet<String>();
        for (Node type : graph.objects(graph.iri(), Terms.TYPE)) {
            String iri = Terms.text(type);
            types.add(iri.startsWith(Terms.SCHEMA) ? iri.substring(Terms.SCHEMA.length()) : iri);
        }
        return types;
    }

    public Set<String> namesOf(NameKind kind) {
        var nodes = new LinkedHashSet<>(NameTypes.in(graph, kind));
        nodes.remove(graph.iri());
        // The entry for a subject is not one of that subject's records.
        graph.objects(graph.iri(), Terms.skos("exactMatch")).forEach(nodes::remove);
        return strings(about(Terms.NAME).and(triple -> nodes.contains(triple.getSubject())));
    }

    private Set<String> strings(Predicate<Triple> wanted) {
        var strings = new LinkedHashSet<String>();
        for (Triple triple : graph.triples()) {
            if (wanted.test(triple) && isString(triple.getObject())) {
                strings.add(triple.getObject().getLiteralLexicalForm());
            }
        }
        return strings;
    }

    private boolean isOtherRecord(Node node) {
        return node.isURI()
                && node.getURI().contains("/id/")
                && !isRecordOrPart(node)
                && Dating.irisOf(graph).recordOf(node.getURI()).isPresent();
    }

    boolean isOfRecordOrPart(Triple triple) {
        return isRecordOrPart(triple.getSubject());
    }

    private boolean isRecordOrPart(Node node) {
        String record = graph.iri().getURI();
        return node.isURI()
                && node.getURI().startsWith(record)
                && (node.getURI().length() == record.length() || node.getURI().charAt(record.length()) == '#');
    }

    private static boolean isString(Node node) {
        return node.isLiteral()
                && (node.getLiteralDatatypeURI().equals(STRING)
                        || !node.getLiteralLanguage().isEmpty());
    }

    private static Predicate<Triple> about(Node... properties) {
        var wanted = List.of(properties);
        return triple -> wanted.contains(triple.getPredicate());
    }

    private static Set<String> union(Set<String> first, Set<String> second) {
        var union = new LinkedHashSet<>(first);
        union.addAll(second);
        return union;
    }
}
