package org.baoku.profile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.Shapes;
import org.baoku.model.Spelling;
import org.baoku.model.Texts;
import org.baoku.rdf.Terms;

/**
 * One file of SHACL shapes. Each {@code bk:codeList} in it is spelled out as {@code sh:in}, so any validator can run
 * {@code shapes().getGraph()}.
 *
 * @param codeLists by the IRI of the property that each constrains
 */
public record ProfileShapes(Shapes shapes, Map<String, CodeList> codeLists) {
    /** The properties of SHACL that may stand in a shapes graph. A validator passes over a mistyped one in silence. */
    private static final List<String> SHACL = List.of(("alternativePath and ask class closed construct datatype "
                    + "deactivated declare defaultValue description disjoint equals flags group hasValue "
                    + "ignoredProperties in inversePath labelTemplate languageIn lessThan lessThanOrEquals maxCount "
                    + "maxExclusive maxInclusive maxLength message minCount minExclusive minInclusive minLength name "
                    + "namespace node nodeKind nodeValidator not oneOrMorePath optional or order parameter path pattern "
                    + "prefix prefixes property propertyValidator qualifiedMaxCount qualifiedMinCount "
                    + "qualifiedValueShape qualifiedValueShapesDisjoint select severity sparql target targetClass "
                    + "targetNode targetObjectsOf targetSubjectsOf uniqueLang validator xone zeroOrMorePath "
                    + "zeroOrOnePath")
            .split(" ", -1));

    static ProfileShapes read(Definition file, Statements statements, Statements ontology) {
        Graph graph = GraphMemFactory.createDefaultGraph();
        graph.getPrefixMapping().setNsPrefixes(Terms.prefixes().getMapping()).setNsPrefix("sh", Terms.SH);
        for (Triple triple : statements.all()) {
            check(file, triple);
            graph.add(triple);
        }
        var codeLists = new HashMap<String, CodeList>();
        for (Triple use : statements.with(Terms.bk("codeList"))) {
            var codeList = CodeLists.find(ontology, use.getObject());
            if (codeList.codes().isEmpty()) {
                String name = Terms.text(use.getObject()).replaceFirst(".*[:#/]", "");
                throw file.refuse(name, Texts.both("profile.noCodeList", name));
            }
            graph.add(use.getSubject(), Terms.sh("in"), spellOut(codeList, graph));
            statements.text(use.getSubject(), Terms.sh("path")).ifPresent(path -> codeLists.put(path, codeList));
        }
        try {
            return new ProfileShapes(Shapes.parse(graph), codeLists);
        } catch (RuntimeException e) {
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw file.refuse(culprit(statements, cause), Texts.both("profile.notAShape", cause));
        }
    }

    private static void check(Definition file, Triple triple) {
        String property = triple.getPredicate().getURI();
        if (!property.startsWith(Terms.SH)) {
            return;
        }
        String name = property.substring(Terms.SH.length());
        if (!SHACL.contains(name)) {
            throw file.refuse(
                    ":" + name, Texts.both("profile.noShaclProperty", name, Spelling.suggestion(name, SHACL)));
        }
        Node value = triple.getObject();
        if (name.equals("pattern")) {
            file.requirePattern(Terms.text(value));
        }
        if (name.matches("(min|max)(Count|Length)")
                && !(value.isLiteral() && value.getLiteralDatatypeURI().equals(Terms.XSD + "integer"))) {
            throw file.refuse(Terms.text(value), Texts.both("profile.wholeNumber", name));
        }
    }

    /** The longest text of the file that Jena's message repeats. */
    private static String culprit(Statements statements, String message) {
        return statements.all().stream()
                .map(triple -> Terms.text(triple.getObject()).replaceFirst("^http.*[#/]", ""))
                .filter(message::contains)
                .reduce("sh:property", (a, b) -> a.equals("sh:property") || b.length() > a.length() ? b : a);
    }

    private static Node spellOut(CodeList codeList, Graph graph) {
        Node rest = Terms.iri(Terms.RDF + "nil");
        for (String spelling : codeList.codes().stream()
                .flatMap(CodeList.Code::spellings)
                .toList()
                .reversed()) {
            Node cell = NodeFactory.createBlankNode();
            graph.add(cell, Terms.iri(Terms.RDF + "first"), Terms.literal(spelling));
            graph.add(cell, Terms.iri(Terms.RDF + "rest"), rest);
            rest = cell;
        }
        return rest;
    }
}
