package org.baoku.profile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.graph.NodeTransformLib;
import org.baoku.model.Texts;
import org.baoku.rdf.Iris;
import org.baoku.rdf.Terms;

/** Turns each {@code field:NAME} in a profile's files into the IRI that the archive publishes. */
record FieldIris(Iris iris, String profile) {
    /** RDF/XML can write a property only if its IRI ends in an XML name. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_-]*");

    Statements read(Definition file) {
        return new Statements(file.triples().stream()
                .<Triple>map(triple -> NodeTransformLib.transform(node -> mint(file, node), triple))
                .toList());
    }

    Definition inQuery(Definition query) {
        return new Definition(query.path(), query.text().replace("<" + Terms.FIELD, "<" + iris.field(profile, "")));
    }

    private Node mint(Definition file, Node node) {
        if (!node.isURI() || !node.getURI().startsWith(Terms.FIELD)) {
            return node;
        }
        String name = node.getURI().substring(Terms.FIELD.length());
        if (!NAME.matcher(name).matches()) {
            throw file.refuse(":" + name, Texts.both("profile.badFieldName", name));
        }
        return Terms.iri(iris.field(profile, name));
    }

    /** The fields of the columns that are not for staff alone, in the columns' order. */
    List<OwnField> publicFields(List<Column> columns) {
        String prefix = iris.field(profile, "");
        var fields = new LinkedHashMap<String, OwnField>();
        for (Column column : columns) {
            for (String iri : column.fields()) {
                if (iri.startsWith(prefix) && !(column.access() instanceof Access.StaffOnly)) {
                    fields.putIfAbsent(iri, new OwnField(iri.substring(prefix.length()), iri, column));
                }
            }
        }
        return List.copyOf(fields.values());
    }
}
