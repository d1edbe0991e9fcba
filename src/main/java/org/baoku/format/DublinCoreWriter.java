package org.baoku.format;

import org.apache.jena.graph.Node;
import org.baoku.rdf.Terms;
import org.baoku.view.View;

/** Writes a record's clean Dublin Core as RDF/XML. */
final class DublinCoreWriter {
    private DublinCoreWriter() {}

    static void write(Publication publication, Xml xml) {
        View view = publication.view(Format.DC);
        xml.open("rdf:RDF").attribute("xmlns:rdf", Terms.RDF).attribute("xmlns:dc", Terms.DC);
        xml.open("rdf:Description").attribute("rdf:about", publication.iri());
        for (Element element : Element.values()) {
            view.values(element.property()).forEach(value -> property(element.prefixedName(), value, xml));
        }
        xml.end().end();
    }

    private static void property(String name, Node value, Xml xml) {
        xml.open(name);
        if (value.isURI()) {
            xml.attribute("rdf:resource", value.getURI()).end();
            return;
        }
        if (!value.getLiteralLanguage().isEmpty()) {
            xml.attribute("xml:lang", value.getLiteralLanguage());
        } else if (!value.getLiteralDatatypeURI().equals(Terms.XSD + "string")) {
            xml.attribute("rdf:datatype", value.getLiteralDatatypeURI());
        }
        xml.text(value.getLiteralLexicalForm()).end();
    }
}
