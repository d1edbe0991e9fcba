package org.baoku.lift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDFBase;
import org.baoku.archive.Collection;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.model.Texts;
import org.baoku.profile.Column;
import org.baoku.profile.Statements;
import org.baoku.rdf.DublinCoreTerms;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;

/**
 * The statements that a record brought from a graph, in a column that gives {@code bk:statements}. They are N-Triples in
 * which {@code <>} is the record, {@code <#part>} one of its parts, and {@code <ID>} another record of its collection.
 *
 * <p>The record's Dublin Core is in columns of plain text, which the mapping lifts and staff can edit. A text that is
 * still in its column gets its language or datatype back from the statements. One that is gone is dropped from them.
 */
@Internal
public final class KeptStatements {
    private static final String FIELD = Terms.BK + "statements";
    private static final Pattern ABSOLUTE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");
    private static final Pattern NOT_IN_IRIS = Pattern.compile("[\\s<>\"{}|^`\\\\]");

    /** Baoku's own spelling of this property names files in its store, which a graph may not. */
    private static final Node FOREIGN_MEDIA = Terms.iri("http://schema.org/associatedMedia");

    private final Collection collection;
    private final Node record;
    private final Map<String, List<Triple>> byColumn = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    KeptStatements(Collection collection, String id, Fields fields) {
        this.collection = collection;
        this.record = Terms.iri(collection.iris().record(collection.key(id)));
        for (Column column : collection.profile().columnsGiving(FIELD)) {
            fields.values(column.name()).forEach(value -> read(column, value));
        }
    }

    /** Whether a column's cells are statements, which must never be taken for HTML. */
    public static boolean areIn(Column column) {
        return column.fields().contains(FIELD);
    }

    List<Finding> findings() {
        return findings;
    }

    /** The graph that the mapping made of these fields, with the statements that are among them. */
    RecordGraph addTo(RecordGraph mapped, Fields fields) {
        var statements = new Statements(byColumn.entrySet().stream()
                .filter(column -> !fields.values(column.getKey()).isEmpty())
                .flatMap(column -> column.getValue().stream())
                .toList());
        if (statements.all().isEmpty()) {
            return mapped;
        }
        var triples = new ArrayList<>(mapped.triples());
        var kept = new LinkedHashSet<>(statements.all());
        if (!statements.objects(record, Terms.TYPE).isEmpty()) {
            triples.removeIf(triple ->
                    triple.getSubject().equals(record) && triple.getPredicate().equals(Terms.TYPE));
        }
        for (String element : DublinCoreTerms.elements()) {
            merge(element, DublinCoreTerms.values(element, record, statements::about), fields, triples, kept);
        }
        var all = new LinkedHashSet<>(triples);
        all.addAll(kept);
        return new RecordGraph(record, List.copyOf(all));
    }

    private void merge(
            String element, List<DublinCoreTerms.Value> values, Fields fields, List<Triple> mapped, Set<Triple> kept) {
        if (values.isEmpty()) {
            return;
        }
        Node property = Terms.dc(element);
        var inColumn = new HashSet<String>();
        collection.profile().columnsGiving(property.getURI()).forEach(it -> inColumn.addAll(fields.texts(it.name())));
        var originals = new HashMap<Node, List<Node>>();
        var names = new HashSet<Node>();
        for (var value : values) {
            Triple statement = value.statement();
            if (isLink(element, value.shown())) {
                kept.add(Triple.create(record, property, value.shown()));
            } else if (!inColumn.contains(value.text())) {
                if (statement.getObject().isLiteral()) {
                    kept.remove(statement);
                }
            } else if (!element.equals("date")) {
                originals
                        .computeIfAbsent(Terms.literal(value.text()), text -> new ArrayList<>())
                        .add(value.shown().isURI() ? value.shown() : withText(value.shown(), value.text()));
            }
            // The mapping has given this one again: clean, or read as a date.
            if (statement.getPredicate().equals(property)
                    && statement.getObject().isLiteral()
                    && (!element.equals("date") || isPlain(statement.getObject()))) {
                kept.remove(statement);
            }
            // Citations and feeds print a dc: element as text. Its twin in dcterms: is the one for resources.
            if (statement.getPredicate().equals(property) && isDescribed(value) && !isLink(element, value.shown())) {
                kept.remove(statement);
                kept.add(Triple.create(record, Terms.dcterms(element), statement.getObject()));
            }
            // An IRI stood in its column as text, and the mapping took it for a person's or a subject's name.
            if (value.shown().isURI()) {
                Stream.of(NameKind.values())
                        .forEach(kind -> names.add(Terms.iri(collection.iris().name(kind, value.text()))));
            }
        }
        List<Triple> restored = mapped.stream()
                .filter(triple -> !names.contains(triple.getSubject()) && !names.contains(triple.getObject()))
                .flatMap(triple -> (triple.getPredicate().equals(property)
                                ? originals.getOrDefault(triple.getObject(), List.of(triple.getObject()))
                                : List.of(triple.getObject()))
                        .stream().map(value -> Triple.create(triple.getSubject(), triple.getPredicate(), value)))
                .toList();
        mapped.clear();
        mapped.addAll(restored);
    }

    /** Whether it is a resource with a name, or one of the archive's own. */
    private boolean isDescribed(DublinCoreTerms.Value value) {
        Node object = value.statement().getObject();
        return object.isURI()
                && (!object.equals(value.shown())
                        || collection.iris().recordOf(object.getURI()).isPresent());
    }

    /** A column cannot hold the IRI of another record, which changes with the archive's address. */
    private boolean isLink(String element, Node value) {
        return (element.equals("relation") || element.equals("source"))
                && value.isURI()
                && collection.iris().recordOf(value.getURI()).isPresent();
    }

    private void read(Column column, Fields.Value value) {
        var triples = new ArrayList<Triple>();
        try {
            RDFParser.fromString(value.text(), Lang.NTRIPLES)
                    .checking(false)
                    .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
                    .parse(new StreamRDFBase() {
                        @Override
                        public void triple(Triple triple) {
                            Node property = triple.getPredicate();
                            triples.add(Triple.create(
                                    minted(triple.getSubject()),
                                    property.equals(Terms.MEDIA) ? FOREIGN_MEDIA : minted(property),
                                    minted(triple.getObject())));
                        }
                    });
            byColumn.computeIfAbsent(column.name(), name -> new ArrayList<>()).addAll(triples);
        } catch (RiotException | AtlasException fault) {
            findings.add(new Finding(
                    Finding.Severity.WARNING,
                    "NotStatements",
                    new Finding.Place(List.of(value.row()), column.name(), FIELD, null, null),
                    Texts.both(
                            "finding.notStatements",
                            column.name(),
                            RowMerger.quote(String.valueOf(fault.getMessage()))),
                    false));
        }
    }

    private Node minted(Node node) {
        if (node.isLiteral()) {
            return withText(node, Text.xmlSafe(node.getLiteralLexicalForm()));
        }
        if (!node.isURI()) {
            throw new RiotException("a part is written <#name>, never as a blank node");
        }
        String iri = Text.xmlSafe(node.getURI());
        if (NOT_IN_IRIS.matcher(iri).find()) {
            throw new RiotException("<" + iri + "> is no IRI");
        }
        if (ABSOLUTE.matcher(iri).lookingAt()) {
            return Terms.iri(iri);
        }
        String own = record.getURI();
        return Terms.iri(
                (iri.isEmpty() || iri.startsWith("#") ? own : own.substring(0, own.lastIndexOf('/') + 1)) + iri);
    }

    private static Node withText(Node literal, String text) {
        return literal.getLiteralLanguage().isEmpty()
                ? NodeFactory.createLiteralDT(text, literal.getLiteralDatatype())
                : NodeFactory.createLiteralLang(text, literal.getLiteralLanguage());
    }

    private static boolean isPlain(Node literal) {
        return !literal.getLiteralLanguage().isEmpty() || XSDDatatype.XSDstring.equals(literal.getLiteralDatatype());
    }
}
