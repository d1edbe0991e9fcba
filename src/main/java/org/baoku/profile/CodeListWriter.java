package org.baoku.profile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.baoku.model.Bilingual;
import org.baoku.model.Digest;
import org.baoku.profile.TurtleText.Piece;
import org.baoku.rdf.Terms;

/** Rewrites one list in its file. A value that stays keeps its IRI, its comments and all else that is said of it. */
final class CodeListWriter {
    private static final Node LABEL = Terms.skos("prefLabel");
    private static final Node BROADER = Terms.skos("broader");
    private static final Node ALLOWS_OTHER = Terms.bk("allowsOther");

    private final TurtleText file;
    private final Statements said;
    private final Node scheme;
    private final CodeListEntries wanted;
    /** The list's values as they are, by their Chinese labels. */
    private final Map<String, Node> concepts = new LinkedHashMap<>();

    CodeListWriter(Definition definition, Node scheme, CodeListEntries wanted) {
        this.file = new TurtleText(definition);
        this.said = new Statements(definition.triples());
        this.scheme = scheme;
        this.wanted = wanted;
        said.subjects(Terms.skos("inScheme"), scheme)
                .forEach(concept -> concepts.put(CodeList.label(said, concept).zh(), concept));
    }

    /** The values stand together where the first of them stood. */
    String text() {
        var text = new StringBuilder();
        boolean valuesWritten = false;
        boolean headWritten = false;
        for (Piece piece : file.pieces()) {
            if (piece.isAbout(scheme)) {
                text.append(headWritten ? "" : head());
                headWritten = true;
            } else if (concepts.values().stream().anyMatch(piece::isAbout)) {
                text.append(valuesWritten ? "" : values());
                valuesWritten = true;
            } else {
                text.append(piece.text());
            }
        }
        return text.toString();
    }

    private String head() {
        if (said.isTrue(scheme, ALLOWS_OTHER) == wanted.allowsOther()) {
            return asItIs(scheme);
        }
        var triples = without(scheme, triple -> triple.getPredicate().equals(ALLOWS_OTHER));
        if (wanted.allowsOther()) {
            triples.add(
                    Triple.create(scheme, ALLOWS_OTHER, NodeFactory.createLiteralDT("true", XSDDatatype.XSDboolean)));
        }
        return "\n" + comments(scheme) + file.statement(triples);
    }

    private String values() {
        Stream<String> commentsOfRemoved = concepts.entrySet().stream()
                .filter(concept -> !wanted.has(concept.getKey()))
                .map(concept -> comments(concept.getValue()));
        return Stream.concat(commentsOfRemoved, wanted.labels().stream().map(this::value))
                .collect(Collectors.joining());
    }

    private String value(Bilingual label) {
        Node concept = conceptOf(label.zh());
        if (!concepts.containsKey(label.zh())) {
            var triples = new ArrayList<>(List.of(
                    Triple.create(concept, Terms.TYPE, Terms.skos("Concept")),
                    Triple.create(concept, Terms.skos("inScheme"), scheme)));
            triples.addAll(labels(concept, label));
            parentOf(label.zh()).ifPresent(parent -> triples.add(Triple.create(concept, BROADER, parent)));
            return file.statement(triples);
        }
        if (CodeList.label(said, concept).equals(label)
                && said.about(concept).stream().noneMatch(this::namesRemoved)) {
            return asItIs(concept);
        }
        var triples = without(concept, triple -> isLabel(triple) || namesRemoved(triple));
        triples.addAll(labels(concept, label));
        return comments(concept) + file.statement(triples);
    }

    private Node conceptOf(String value) {
        return concepts.getOrDefault(
                value, Terms.iri(scheme.getURI() + "-" + Digest.of(value).substring(0, 12)));
    }

    /** In a list of two levels, a lower value is typed after its upper one and a hyphen. */
    private Optional<Node> parentOf(String value) {
        boolean hasLevels = concepts.values().stream()
                .anyMatch(concept -> said.object(concept, BROADER).isPresent());
        return Optional.of(value.replaceFirst("-.*", ""))
                .filter(upper -> hasLevels && !upper.equals(value) && wanted.has(upper))
                .map(this::conceptOf);
    }

    private boolean namesRemoved(Triple triple) {
        return concepts.containsValue(triple.getObject())
                && !wanted.has(CodeList.label(said, triple.getObject()).zh());
    }

    private static boolean isLabel(Triple triple) {
        return triple.getPredicate().equals(LABEL)
                && triple.getObject().isLiteral()
                && triple.getObject().getLiteralLanguage().matches("(en|zh)(-.*)?");
    }

    private static List<Triple> labels(Node concept, Bilingual label) {
        return List.of(
                Triple.create(concept, LABEL, NodeFactory.createLiteralLang(label.zh(), "zh-Hant")),
                Triple.create(concept, LABEL, NodeFactory.createLiteralLang(label.en(), "en")));
    }

    private List<Triple> without(Node subject, Predicate<Triple> unwanted) {
        return said.about(subject).stream().filter(unwanted.negate()).collect(Collectors.toCollection(ArrayList::new));
    }

    /** It starts on a new line, since what now comes before it may end in a comment. */
    private String asItIs(Node subject) {
        return piecesAbout(subject)
                .map(piece -> piece.text().matches("(?s)[ \t\r]*\n.*") ? piece.text() : "\n" + piece.text())
                .collect(Collectors.joining());
    }

    private String comments(Node subject) {
        return piecesAbout(subject).map(Piece::comments).collect(Collectors.joining());
    }

    private Stream<Piece> piecesAbout(Node subject) {
        return file.pieces().stream().filter(piece -> piece.isAbout(subject));
    }
}
