package org.baoku.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.rdf.Origin;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.view.View;

/** Writes {@code oai_dc}: the catalogue's view, with dates and identifiers that harvesters can parse. */
public final class OaiDcWriter {
    public static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/oai_dc/";
    public static final String SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";

    private static final Pattern ADDRESS = Pattern.compile("(?i)(https?|urn|doi|hdl|ark):");

    private OaiDcWriter() {}

    public static void write(Publication publication, Xml xml) {
        View view = publication.view(Format.OAI_DC);
        xml.open("oai_dc:dc")
                .attribute("xmlns:oai_dc", NAMESPACE)
                .attribute("xmlns:dc", Terms.DC)
                .schema(NAMESPACE, SCHEMA);
        for (Element element : Element.values()) {
            values(element, view, publication).forEach(value -> write(element, value, xml));
        }
        xml.end();
    }

    private static void write(Element element, Node value, Xml xml) {
        xml.open(element.prefixedName());
        if (value.isLiteral() && !value.getLiteralLanguage().isEmpty()) {
            xml.attribute("xml:lang", value.getLiteralLanguage());
        }
        xml.text(Terms.text(value)).end();
    }

    private static List<Node> values(Element element, View view, Publication publication) {
        List<Node> values = view.values(element.property());
        return switch (element) {
            case IDENTIFIER ->
                identifiers(publication).distinct().map(Terms::literal).toList();
            case DATE ->
                values.isEmpty()
                        ? values
                        : dates(publication.graph()).distinct().toList();
            default -> values;
        };
    }

    /** The OAI identifier and the IRI stand for the id, unless that is an address or another repository's word. */
    private static Stream<String> identifiers(Publication publication) {
        String id = publication.key().id();
        boolean showsId = Origin.of(publication.graph())
                .map(origin -> !origin.identifier().equals(id))
                .orElseGet(() -> ADDRESS.matcher(id).lookingAt());
        return Stream.concat(
                Stream.of(publication.oaiIdentifier(), publication.iri()),
                publication.graph().texts(Element.IDENTIFIER.property()).stream()
                        .filter(text -> showsId || !text.equals(id)));
    }

    /** Dates in ISO 8601, then text that is no date. A harvested record also keeps its dates as they came. */
    private static Stream<Node> dates(RecordGraph graph) {
        List<Node> all = graph.objects(graph.iri(), Terms.DATE);
        boolean harvested = Origin.of(graph).isPresent();
        return Stream.of(
                        all.stream()
                                .flatMap(date -> RecordGraph.spanOf(date).stream())
                                .map(span -> Terms.literal(span.iso())),
                        all.stream().filter(date -> RecordGraph.spanOf(date).isEmpty()),
                        graph.objects(graph.iri(), Terms.TYPED_DATE).stream().filter(typed -> harvested))
                .flatMap(dates -> dates);
    }
}
