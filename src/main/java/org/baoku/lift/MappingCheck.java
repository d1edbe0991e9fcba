package org.baoku.lift;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.model.Spelling;
import org.baoku.model.Texts;
import org.baoku.profile.Definition;
import org.baoku.profile.Profile;
import org.baoku.profile.Statements;
import org.baoku.rdf.Terms;

/** Finds the mistakes in a mapping that RMLMapper would pass over in silence, or report without a place. */
final class MappingCheck {
    static final String RR = "http://www.w3.org/ns/r2rml#";
    static final String RML = "http://semweb.mmlab.be/ns/rml#";

    private static final List<String> RML_PROPERTIES = List.of(("logicalSource source referenceFormulation iterator "
                    + "reference languageMap subjectMap predicateObjectMap predicateMap predicate objectMap object "
                    + "graphMap graph template constant class termType datatype language parentTriplesMap "
                    + "joinCondition child parent")
            .split(" ", -1));
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\\\)\\{([^}]*)}");
    private static final Node EXECUTES = Terms.iri("https://w3id.org/function/ontology#executes");

    private final Definition file;
    private final Statements mapping;
    private final List<String> sources = new ArrayList<>(List.of(MappingRow.RECORD));
    private final List<String> references = new ArrayList<>(MappingRow.EXTRAS);

    private MappingCheck(Profile profile, Statements mapping) {
        this.file = profile.mapping();
        this.mapping = mapping;
        sources.addAll(profile.groups());
        references.addAll(profile.groups());
        references.addAll(profile.columnNames());
    }

    static void check(Profile profile, Statements mapping) {
        var check = new MappingCheck(profile, mapping);
        mapping.all().forEach(check::checkStatement);
        if (mapping.with(Terms.iri(RML + "logicalSource")).isEmpty()) {
            throw check.file.refuse("", Texts.both("profile.noTriplesMap"));
        }
    }

    private void checkStatement(Triple triple) {
        String property = triple.getPredicate().getURI();
        if (!property.startsWith(RR) && !property.startsWith(RML)) {
            return;
        }
        String name = property.substring(property.indexOf('#') + 1);
        String value = Terms.text(triple.getObject());
        requireKnown(name, ":" + name, RML_PROPERTIES, "property");
        switch (name) {
            case "logicalSource" -> checkTriplesMap(triple);
            case "source" -> requireKnown(value, '"' + value + '"', sources, "source");
            case "reference", "child", "parent" -> requireKnown(value, '"' + value + '"', references, "column");
            case "template" ->
                PLACEHOLDER
                        .matcher(value)
                        .results()
                        .forEach(it -> requireKnown(it.group(1), it.group(), references, "column"));
            case "predicate" -> checkCall(triple.getSubject(), triple.getObject());
            case "graph" -> checkGraph(triple.getObject());
            case "graphMap" ->
                checkGraph(mapping.object(triple.getObject(), Terms.iri(RR + "constant"))
                        .orElse(triple.getPredicate()));
            case "parentTriplesMap" -> {
                if (mapping.object(triple.getObject(), Terms.iri(RML + "logicalSource"))
                        .isEmpty()) {
                    throw file.refuse(":parentTriplesMap", Texts.both("profile.strangeParent"));
                }
            }
            case "termType" -> {
                if (value.endsWith("BlankNode")) {
                    throw file.refuse("BlankNode", Texts.both("profile.blankNode"));
                }
            }
            default -> {}
        }
    }

    /** Triples of any other graph would have to be published with the record's, which may not be what was meant. */
    private void checkGraph(Node graph) {
        if (!graph.equals(Terms.bk("staff")) && !graph.equals(Terms.iri(RR + "defaultGraph"))) {
            throw file.refuse(Terms.text(graph).replaceFirst(".*[#/:](?=.)", ""), Texts.both("profile.otherGraph"));
        }
    }

    private void checkTriplesMap(Triple logicalSource) {
        Node map = logicalSource.getSubject();
        String name = map.isURI() ? map.getURI().replaceFirst(".*#", "#") : "logicalSource";
        if (mapping.objects(map, Terms.iri(RR + "subjectMap")).size() != 1) {
            throw file.refuse(name, Texts.both("profile.oneSubjectMap"));
        }
        if (mapping.object(logicalSource.getObject(), Terms.iri(RML + "source")).isEmpty()) {
            throw file.refuse(name, Texts.both("profile.noSource"));
        }
    }

    private void checkCall(Node pair, Node predicate) {
        String constant = mapping.text(pair, Terms.iri(RR + "object")).orElse("");
        String iri = Terms.text(predicate);
        if (predicate.equals(EXECUTES)) {
            String function = constant.replace(MappingFunctions.NAMESPACE, "");
            requireKnown(function, function.replaceFirst(".*[#/]", ""), MappingFunctions.NAMES, "function");
        } else if (iri.startsWith(Terms.FIELD)) {
            String name = iri.substring(Terms.FIELD.length());
            if (mapping.subjects(Terms.bk("gives"), predicate).isEmpty()) {
                throw file.refuse(":" + name, Texts.both("profile.fieldWithoutColumn", name));
            }
        } else if (iri.startsWith(MappingFunctions.NAMESPACE)) {
            String parameter = iri.substring(MappingFunctions.NAMESPACE.length());
            requireKnown(parameter, ":" + parameter, MappingFunctions.PARAMETERS, "parameter");
            if (parameter.equals("pattern")) {
                file.requirePattern(constant);
            }
        }
    }

    private void requireKnown(String name, String asWritten, List<String> known, String kind) {
        if (!known.contains(name)) {
            throw file.refuse(asWritten, Texts.both("profile.unknown." + kind, name, Spelling.suggestion(name, known)));
        }
    }
}
