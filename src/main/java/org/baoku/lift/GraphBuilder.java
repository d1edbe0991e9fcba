package org.baoku.lift;

import be.ugent.rml.store.Quad;
import be.ugent.rml.term.Literal;
import be.ugent.rml.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.baoku.archive.Collection;
import org.baoku.model.DateSpan;
import org.baoku.model.RecordKey;
import org.baoku.model.StoredFile;
import org.baoku.profile.OwnField;
import org.baoku.profile.Profile;
import org.baoku.rdf.Iris;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.NameTypes;
import org.baoku.rdf.Origin;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;

/**
 * Makes a record's graph of RMLMapper's quads. A mapping names things by relative IRIs: {@code id/COLLECTION/ID},
 * {@code names/KIND/NAME} and {@code files/NAME}. Here those are minted, and the names and files described.
 */
final class GraphBuilder {
    private final Profile profile;
    private final Iris iris;
    private final Node record;
    private final FileNodes files;
    private final MappingFunctions functions;
    private final Languages languages;
    private final List<Triple> triples = new ArrayList<>();
    private final List<Triple> descriptions = new ArrayList<>();
    private final Set<Node> described = new HashSet<>();

    GraphBuilder(Collection collection, String id, List<StoredFile> files, Fields fields, MappingFunctions functions) {
        this.profile = collection.profile();
        this.languages = new Languages(profile, fields);
        this.iris = collection.iris();
        this.record = Terms.iri(iris.record(collection.key(id)));
        this.files = new FileNodes(collection, id, files);
        this.functions = functions;
    }

    /** Adds a quad's triple, unless it is about a file that was not supplied. */
    void add(Quad quad) {
        node(quad.getSubject())
                .ifPresent(subject -> node(quad.getObject()).ifPresent(object -> {
                    Node property = property(quad.getPredicate().getValue());
                    triples.add(Triple.create(subject, property, languages.tagged(property, object)));
                    if (property.equals(Terms.DATE)) {
                        functions
                                .typedAs(Terms.text(object))
                                .ifPresent(typed ->
                                        triples.add(Triple.create(subject, Terms.TYPED_DATE, Terms.literal(typed))));
                    }
                }));
    }

    void add(Origin origin) {
        triples.addAll(origin.triples(record));
    }

    RecordGraph build() {
        dropEmptyParts();
        describeOwnFields();
        triples.addAll(descriptions);
        return new RecordGraph(record, triples);
    }

    private Node property(String iri) {
        return Terms.iri(
                iri.startsWith(Terms.FIELD) ? iris.field(profile.name(), iri.substring(Terms.FIELD.length())) : iri);
    }

    /** The search index sees nothing but records' graphs, so each says how the fields that it uses are browsed. */
    private void describeOwnFields() {
        if (profile.ownFields().isEmpty()) {
            return;
        }
        Set<Node> used = triples.stream().map(Triple::getPredicate).collect(Collectors.toSet());
        for (OwnField field : profile.ownFields()) {
            Node property = Terms.iri(field.iri());
            String levels = field.levels();
            if (used.contains(property) && field.facet()) {
                describe(property, Terms.TYPE, Terms.FACET);
            }
            if (used.contains(property) && levels != null) {
                describe(property, Terms.LEVELS, Terms.literal(levels));
            }
        }
    }

    /** A part whose cells were all blank has nothing but its type, and is no part. */
    private void dropEmptyParts() {
        String prefix = record.getURI() + "#";
        var empty = new HashSet<Node>();
        triples.stream()
                .map(Triple::getSubject)
                .filter(subject -> subject.getURI().startsWith(prefix))
                .forEach(empty::add);
        if (!empty.isEmpty()) {
            triples.stream()
                    .filter(triple -> !triple.getPredicate().equals(Terms.TYPE))
                    .map(Triple::getSubject)
                    .forEach(empty::remove);
            triples.removeIf(triple -> empty.contains(triple.getSubject()) || empty.contains(triple.getObject()));
        }
    }

    private Optional<Node> node(Term term) {
        if (term instanceof Literal literal) {
            return Optional.of(literal(literal));
        }
        String iri = term.getValue();
        if (!iri.startsWith(Rml.RELATIVE)) {
            return Optional.of(Terms.iri(iri));
        }
        String path = iri.substring(Rml.RELATIVE.length());
        String[] parts = path.split("/", 3);
        if (parts.length == 2 && parts[0].equals("files")) {
            return files.node(Iris.decode(parts[1]), descriptions);
        }
        if (parts.length == 3 && parts[0].equals("id")) {
            String id = parts[2].split("#", 2)[0];
            String target = iris.record(new RecordKey(Iris.decode(parts[1]), Iris.decode(id)));
            return Optional.of(Terms.iri(target + parts[2].substring(id.length())));
        }
        Optional<NameKind> kind =
                parts.length == 3 && parts[0].equals("names") ? NameKind.ofSlug(parts[1]) : Optional.empty();
        return Optional.of(
                kind.map(it -> name(it, Iris.decode(parts[2]))).orElseGet(() -> Terms.iri(iris.base() + "/" + path)));
    }

    private Node name(NameKind kind, String name) {
        Node node = Terms.iri(iris.name(kind, name));
        if (described.add(node)) {
            describe(node, Terms.TYPE, NameTypes.of(kind, name));
            describe(node, Terms.NAME, Terms.literal(name));
        }
        return node;
    }

    private void describe(Node subject, Node property, Node value) {
        descriptions.add(Triple.create(subject, property, value));
    }

    private static Node literal(Literal literal) {
        String text = literal.getValue();
        String language = literal.getLanguage();
        if (language != null && !language.equals(MappingFunctions.NO_LANGUAGE)) {
            return NodeFactory.createLiteralLang(text, language);
        }
        if (literal.getDatatype() == null) {
            return Terms.literal(text);
        }
        RDFDatatype type =
                TypeMapper.getInstance().getSafeTypeByName(literal.getDatatype().getValue());
        return NodeFactory.createLiteralDT(text, type.equals(Terms.EDTF) ? narrowest(text) : type);
    }

    /** A plain day, month or year gets its XSD type, which SPARQL can compare. What is no date stays text. */
    private static RDFDatatype narrowest(String edtf) {
        Optional<DateSpan> span = DateSpan.parse(edtf);
        if (span.isEmpty()) {
            return XSDDatatype.XSDstring;
        }
        if (!span.get().isPlain()) {
            return Terms.EDTF;
        }
        return switch (edtf.length()) {
            case 4 -> XSDDatatype.XSDgYear;
            case 7 -> XSDDatatype.XSDgYearMonth;
            default -> XSDDatatype.XSDdate;
        };
    }
}
