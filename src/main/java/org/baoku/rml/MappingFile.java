package org.baoku.rml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.baoku.model.Refusal;
import org.baoku.model.Spelling;
import org.baoku.model.Texts;
import org.baoku.rdf.Terms;
import org.baoku.rml.input.SizeLimit;
import org.baoku.source.file.SourceFile;

/** A mapping's statements, by the local names of their properties: R2RML and both namespaces of RML share those. */
final class MappingFile {
    private static final List<String> NAMESPACES =
            List.of("http://www.w3.org/ns/r2rml#", "http://semweb.mmlab.be/ns/rml#", "http://w3id.org/rml/");
    private static final List<String> PROPERTIES = List.of(("logicalSource logicalTable source referenceFormulation "
                    + "iterator query sqlQuery sqlVersion tableName path root null encoding baseIRI subjectMap subject "
                    + "class predicateObjectMap predicateMap predicate objectMap object graphMap graph constant "
                    + "reference column template termType datatype language languageMap inverseExpression "
                    + "parentTriplesMap joinCondition child parent")
            .split(" ", -1));

    private final SourceFile file;
    private final String base;
    private final Map<Node, List<Quad>> bySubject = new LinkedHashMap<>();

    MappingFile(SourceFile file, SizeLimit limit) {
        this.file = file;
        var read = RdfFile.read(file, null, limit);
        this.base = read.base();
        for (Quad quad : read.quads().all()) {
            requireKnown(quad.getPredicate().getURI());
            bySubject
                    .computeIfAbsent(quad.getSubject(), subject -> new ArrayList<>())
                    .add(quad);
        }
    }

    SourceFile file() {
        return file;
    }

    String base() {
        return base;
    }

    List<Node> triplesMaps() {
        List<Node> maps = bySubject.keySet().stream()
                .filter(node -> Stream.of("logicalSource", "logicalTable", "subjectMap", "predicateObjectMap")
                        .anyMatch(property -> !all(node, property).isEmpty()))
                .toList();
        if (maps.isEmpty()) {
            throw Refusal.of("rml.noTriplesMap", file.name());
        }
        return maps;
    }

    /** The values of the properties with these local names, in the file's order. */
    List<Node> all(Node subject, String... properties) {
        return bySubject.getOrDefault(subject, List.of()).stream()
                .filter(quad -> List.of(properties).contains(localName(quad.getPredicate())))
                .map(Quad::getObject)
                .toList();
    }

    Optional<Node> one(Node subject, String... properties) {
        List<Node> values = all(subject, properties);
        if (values.size() > 1) {
            throw Refusal.of("rml.moreThanOne", Texts.joined("common.or", List.of(properties)));
        }
        return values.stream().findFirst();
    }

    Optional<String> text(Node subject, String... properties) {
        return one(subject, properties).map(Terms::text);
    }

    /** Whether a reference or a template names this column, which helps to find a table's header. */
    boolean mentions(String column) {
        return bySubject.keySet().stream()
                .flatMap(node -> all(node, "reference", "column", "child", "parent", "template").stream())
                .map(Terms::text)
                .anyMatch(text -> text.equals(column) || text.contains("{" + column + "}"));
    }

    /** Where a triples map is, for a message. */
    String place(Node map) {
        return map.isURI()
                ? "%s <%s>".formatted(file.name(), map.getURI().replace(base, ""))
                : "%s triples map %d".formatted(file.name(), triplesMaps().indexOf(map) + 1);
    }

    static String localName(Node node) {
        String iri = Terms.text(node);
        return iri.substring(Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1);
    }

    /** RMLMapper would pass over a mistyped property in silence. */
    private void requireKnown(String property) {
        String name = localName(Terms.iri(property));
        if (name.equals("functionValue") || name.equals("functionExecution")) {
            throw Refusal.of("rml.callsFunction", file.name());
        }
        if (NAMESPACES.stream().anyMatch(property::startsWith) && !PROPERTIES.contains(name)) {
            throw Refusal.of("rml.unknownProperty", file.name(), name, Spelling.suggestion(name, PROPERTIES));
        }
    }
}
