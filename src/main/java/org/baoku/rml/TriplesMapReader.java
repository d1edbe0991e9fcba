package org.baoku.rml;

import be.ugent.rml.MappingFactory;
import be.ugent.rml.NAMESPACES;
import be.ugent.rml.StrictMode;
import be.ugent.rml.Utils;
import be.ugent.rml.store.QuadStore;
import be.ugent.rml.store.SimpleQuadStore;
import be.ugent.rml.term.BlankNode;
import be.ugent.rml.term.Literal;
import be.ugent.rml.term.NamedNode;
import be.ugent.rml.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.rdf.Terms;
import org.baoku.rml.input.Input;
import org.baoku.rml.input.Input.Reference;

/**
 * Checks a triples map against R2RML's rules, and has RMLMapper compile it. RMLMapper is given it in one plain form,
 * since it knows no {@code rr:column} or {@code rr:subject}, and loses a constant's language and datatype.
 */
final class TriplesMapReader {
    private static final String IRI = "IRI";
    private static final String BLANK = "BlankNode";
    private static final String LITERAL = "Literal";

    /** A place in a quad, with the types of term that may stand there. */
    @SuppressWarnings("ImmutableEnumChecker") // Its list is unmodifiable.
    private enum Position {
        SUBJECT("subject", IRI, BLANK),
        PREDICATE("predicate", IRI),
        OBJECT("object", IRI, BLANK, LITERAL),
        GRAPH("graph", IRI);

        private final String shortcut;
        private final List<String> termTypes;

        Position(String shortcut, String... termTypes) {
            this.shortcut = shortcut;
            this.termTypes = List.of(termTypes);
        }

        String map() {
            return shortcut + "Map";
        }
    }

    private final MappingFile mapping;
    private final Node map;
    private final Inputs inputs;
    private final String base;
    private final String place;
    private final Expressions expressions;
    private final QuadStore plain = new SimpleQuadStore();
    private final Map<Term, Join> joins = new HashMap<>();

    TriplesMapReader(MappingFile mapping, Node map, Inputs inputs) {
        this.mapping = mapping;
        this.map = map;
        this.inputs = inputs;
        this.base = mapping.text(map, "baseIRI").orElse(mapping.base());
        this.place = mapping.place(map);
        this.expressions = new Expressions(place, inputs.of(map), base);
    }

    TriplesMap read() {
        Term root = new BlankNode("map");
        plain.addQuad(root, new NamedNode(NAMESPACES.RML + "logicalSource"), new BlankNode("source"));
        Node subjectMap = mapping.one(map, "subjectMap", "subject").orElseThrow(() -> Refusal.of("rml.needsSubject"));
        Term subject = termMaps(map, root, Position.SUBJECT).getFirst();
        mapping.all(subjectMap, "class").forEach(type -> put(subject, "class", iri(type, "class")));
        termMaps(subjectMap, subject, Position.GRAPH);
        for (Node pair : mapping.all(map, "predicateObjectMap")) {
            Term written = child(root, "predicateObjectMap");
            if (termMaps(pair, written, Position.PREDICATE).isEmpty()
                    || termMaps(pair, written, Position.OBJECT).isEmpty()) {
                throw Refusal.of("rml.needsBoth");
            }
            termMaps(pair, written, Position.GRAPH);
        }
        try {
            var compiled = new MappingFactory(null, base, StrictMode.STRICT).createMapping(root, plain);
            return new TriplesMap(compiled, expressions, joins);
        } catch (Exception e) {
            throw Refusal.because(e, "rml.mapperFailed", e.getMessage());
        }
    }

    private List<Term> termMaps(Node owner, Term writtenOwner, Position position) {
        var written = new ArrayList<Term>();
        for (Node constant : mapping.all(owner, position.shortcut)) {
            written.add(child(writtenOwner, position.map()));
            constant(constant, written.getLast(), position);
        }
        for (Node termMap : mapping.all(owner, position.map())) {
            written.add(child(writtenOwner, position.map()));
            Optional<Node> parent = mapping.one(termMap, "parentTriplesMap");
            if (position == Position.OBJECT && parent.isPresent()) {
                join(termMap, parent.get(), written.getLast());
            } else {
                termMap(termMap, written.getLast(), position);
            }
        }
        return written;
    }

    private void termMap(Node termMap, Term written, Position position) {
        Optional<Node> value = mapping.one(termMap, "constant", "reference", "column", "template");
        if (has(termMap, "constant") && !has(termMap, "termType", "language", "languageMap", "datatype")) {
            constant(value.orElseThrow(), written, position);
            return;
        }
        String type = termType(termMap, position);
        Optional<Reference> values = values(termMap, type.equals(IRI));
        if (values.isEmpty() && !type.equals(BLANK)) {
            throw Refusal.of("rml.needsValue", position.map());
        }
        Reference terms = switch (type) {
            case IRI -> expressions.iris(values.orElseThrow());
            case BLANK ->
                values.orElse(row -> List.of(String.join("\0", place, written.getValue(), String.valueOf(row))));
            default -> values.orElseThrow();
        };
        write(written, position, type, terms);
        languageOrDatatype(termMap, written, type);
    }

    private void constant(Node constant, Term written, Position position) {
        if (constant.isBlank()) {
            throw Refusal.of("rml.takesConstant", position.shortcut, position.map());
        }
        List<String> value = List.of(Terms.text(constant));
        // Tools that write mappings often give a predicate or a graph as text.
        boolean isLiteral = constant.isLiteral() && position == Position.OBJECT;
        if (!isLiteral && expressions.iris(row -> value).values(0).isEmpty()) {
            throw Refusal.of("rml.notAnIri", position.shortcut, value.getFirst());
        }
        write(written, position, isLiteral ? LITERAL : IRI, row -> value);
        if (isLiteral && constant.getLiteralLanguage().isEmpty()) {
            put(written, "datatype", new NamedNode(constant.getLiteralDatatypeURI()));
        } else if (isLiteral) {
            put(written, "language", new Literal(constant.getLiteralLanguage()));
        }
    }

    private Optional<Reference> values(Node termMap, boolean forIri) {
        return mapping.text(termMap, "constant", "reference", "column", "template")
                .map(text -> {
                    if (has(termMap, "constant")) {
                        return row -> List.of(text);
                    }
                    return has(termMap, "template") ? expressions.template(text, forIri) : expressions.reference(text);
                });
    }

    /** R2RML §7.4. */
    private String termType(Node termMap, Position position) {
        boolean isLiteral = position == Position.OBJECT
                && has(termMap, "reference", "column", "language", "languageMap", "datatype");
        return mapping.one(termMap, "termType").map(MappingFile::localName).orElse(isLiteral ? LITERAL : IRI);
    }

    private void languageOrDatatype(Node termMap, Term written, String type) {
        Optional<Node> given = mapping.one(termMap, "language", "languageMap", "datatype");
        if (given.isEmpty()) {
            return;
        }
        if (!type.equals(LITERAL)) {
            throw Refusal.of("rml.onlyLiteral");
        }
        if (has(termMap, "datatype")) {
            put(written, "datatype", iri(given.get(), "datatype"));
        } else if (has(termMap, "languageMap")) {
            Reference tags = values(given.get(), false).orElseThrow(() -> Refusal.of("rml.needsLanguage"));
            Term languageMap = new BlankNode(written.getValue() + "-language");
            plain.addQuad(written, new NamedNode(NAMESPACES.RML + "languageMap"), languageMap);
            refer(languageMap, expressions.language(tags));
        } else if (Utils.isValidrrLanguage(Terms.text(given.get()))) {
            put(written, "language", new Literal(Terms.text(given.get())));
        } else {
            throw Refusal.of("rml.notALanguage", Terms.text(given.get()));
        }
    }

    /** The term map names itself as its parent, by which {@link TriplesMap} finds the join. */
    private void join(Node termMap, Node parentMap, Term written) {
        if (!mapping.triplesMaps().contains(parentMap)) {
            throw Refusal.of("rml.badParent", Terms.text(parentMap).replace(mapping.base(), ""));
        }
        Input parent = inputs.of(parentMap);
        var childKey = new ArrayList<Reference>();
        var parentKey = new ArrayList<Reference>();
        for (Node condition : mapping.all(termMap, "joinCondition")) {
            childKey.add(expressions.reference(side(condition, "child")));
            parentKey.add(parent.reference(side(condition, "parent")));
        }
        joins.put(written, new Join(parentMap, expressions.input(), childKey, parent, parentKey));
        put(written, "parentTriplesMap", written);
    }

    private String side(Node condition, String side) {
        return mapping.text(condition, side).orElseThrow(() -> Refusal.of("rml.badJoin"));
    }

    private void write(Term written, Position position, String type, Reference values) {
        if (!position.termTypes.contains(type)) {
            throw Refusal.of("rml.badTermType", position.shortcut, type, Texts.joined("common.or", position.termTypes));
        }
        put(written, "termType", new NamedNode(NAMESPACES.RR + type));
        refer(written, values);
    }

    private void refer(Term written, Reference values) {
        plain.addQuad(written, new NamedNode(NAMESPACES.RML + "reference"), new Literal(expressions.keyFor(values)));
    }

    private static Term iri(Node node, String property) {
        if (!node.isURI()) {
            throw Refusal.of("rml.takesIri", property);
        }
        return new NamedNode(node.getURI());
    }

    private boolean has(Node node, String... properties) {
        return !mapping.all(node, properties).isEmpty();
    }

    private Term child(Term parent, String property) {
        Term child = new BlankNode("n" + plain.size());
        put(parent, property, child);
        return child;
    }

    private void put(Term subject, String property, Term object) {
        plain.addQuad(subject, new NamedNode(NAMESPACES.RR + property), object);
    }
}
