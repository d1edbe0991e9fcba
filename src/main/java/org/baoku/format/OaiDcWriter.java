package org.baoku.format;

import java.util.List;
import org.baoku.model.DateSpan;
import org.baoku.rdf.Terms;
import org.baoku.view.View;

/** Writes {@code oai_dc}: the catalogue's view, with a date and identifiers that harvesters can parse. */
public final class OaiDcWriter {
    public static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/oai_dc/";
    public static final String SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";

    private OaiDcWriter() {}

    public static void write(Publication publication, Xml xml) {
        View view = publication.view(Format.OAI_DC);
        xml.open("oai_dc:dc")
                .attribute("xmlns:oai_dc", NAMESPACE)
                .attribute("xmlns:dc", Terms.DC)
                .schema(NAMESPACE, SCHEMA);
        for (Element element : Element.values()) {
            xml.elements(element.prefixedName(), values(element, view, publication));
        }
        xml.end();
    }

    private static List<String> values(Element element, View view, Publication publication) {
        List<String> values = view.texts(element.property());
        return switch (element) {
            case IDENTIFIER -> List.of(publication.oaiIdentifier(), publication.iri());
            case DATE ->
                values.isEmpty()
                        ? values
                        : publication.graph().date().map(DateSpan::iso).stream().toList();
            default -> values;
        };
    }
}
