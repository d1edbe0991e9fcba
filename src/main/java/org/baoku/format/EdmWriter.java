package org.baoku.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.edm.EdmGaps;
import org.baoku.edm.EdmView;
import org.baoku.edm.Gap;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.view.View;

/** Writes a record in the Europeana Data Model: RDF/XML in the fixed shape that Europeana's schema asks for. */
@Internal
public final class EdmWriter {
    public static final String SCHEMA = "http://www.europeana.eu/schemas/edm/EDM.xsd";

    private static final List<String> REFINEMENTS = List.of(
            "alternative",
            "created",
            "issued",
            "extent",
            "medium",
            "provenance",
            "tableOfContents",
            "isPartOf",
            "hasPart",
            "references",
            "isReferencedBy",
            "spatial",
            "temporal");
    private static final Set<String> ONLY_TEXT =
            Set.of("dc:title", "dc:identifier", "dc:language", "dcterms:alternative");
    private static final Pattern DEGREES = Pattern.compile("[-+]?\\d{1,3}(\\.\\d+)?");

    private final Publication publication;
    private final EdmView edm;
    private final View view;
    private final EdmFiles files;

    /** Refuses a record that EDM cannot take. */
    public EdmWriter(Publication publication) {
        this.publication = publication;
        this.edm = publication.edm();
        this.view = edm.view();
        this.files = new EdmFiles(publication);
        Set<Gap> gaps = edm.gaps();
        if (!gaps.isEmpty() || !publication.isAvailableIn(Format.EDM)) {
            throw Refusal.of(
                    "format.incomplete",
                    publication.key(),
                    EdmGaps.cause(gaps),
                    EdmGaps.remedy(gaps, publication.collection()));
        }
    }

    public void write(Xml xml) {
        xml.open("rdf:RDF")
                .attribute("xmlns:rdf", Terms.RDF)
                .attribute("xmlns:edm", EdmView.NAMESPACE)
                .attribute("xmlns:dc", Terms.DC)
                .attribute("xmlns:dcterms", Terms.DCTERMS)
                .attribute("xmlns:ore", "http://www.openarchives.org/ore/terms/")
                .attribute("xmlns:svcs", "http://rdfs.org/sioc/services#")
                .attribute("xmlns:doap", "http://usefulinc.com/ns/doap#")
                .attribute("xmlns:wgs84_pos", "http://www.w3.org/2003/01/geo/wgs84_pos#");
        writeObject(xml);
        files.writeResources(xml);
        place().ifPresent(iri -> xml.open("edm:Place")
                .attribute("rdf:about", iri)
                .element("wgs84_pos:lat", degrees("latitude"))
                .element("wgs84_pos:long", degrees("longitude"))
                .end());
        writeAggregation(xml);
        files.writeServices(xml);
        xml.end();
    }

    private void writeObject(Xml xml) {
        xml.open("edm:ProvidedCHO").attribute("rdf:about", publication.iri());
        for (Element element : Element.values()) {
            values(element).distinct().forEach(value -> property(element.prefixedName(), value, xml));
        }
        for (String name : REFINEMENTS) {
            view.values(Terms.dcterms(name)).forEach(value -> property("dcterms:" + name, value, xml));
        }
        xml.marker("dcterms:spatial", "rdf:resource", place());
        xml.element("edm:type", edm.type()).end();
    }

    private void writeAggregation(Xml xml) {
        xml.open("ore:Aggregation").attribute("rdf:about", publication.iri() + "#aggregation");
        link("edm:aggregatedCHO", publication.iri(), xml);
        property("edm:dataProvider", view.values(EdmView.term("dataProvider")).getFirst(), xml);
        files.views().skip(1).forEach(url -> link("edm:hasView", url, xml));
        link("edm:isShownAt", publication.page(), xml);
        xml.marker("edm:isShownBy", "rdf:resource", files.views().findFirst());
        xml.marker("edm:object", "rdf:resource", files.preview());
        property("edm:provider", view.values(EdmView.term("provider")).getFirst(), xml);
        link("edm:rights", edm.statements().getFirst().iri(), xml);
        view.values(EdmView.term("intermediateProvider"))
                .forEach(value -> property("edm:intermediateProvider", value, xml));
        xml.end();
    }

    private Stream<Node> values(Element element) {
        Stream<Node> values = view.values(element.property()).stream();
        return switch (element) {
            case DATE ->
                values.map(date -> RecordGraph.spanOf(date)
                        .map(DateSpan::iso)
                        .map(Terms::literal)
                        .orElse(date));
            case LANGUAGE ->
                values.map(Terms::text)
                        .map(typed -> LanguageTags.of(List.of(typed), publication).stream()
                                .findFirst()
                                .orElse(typed))
                        .map(Terms::literal);
            default -> values;
        };
    }

    private Optional<String> place() {
        return degrees("latitude").flatMap(any -> degrees("longitude")).map(any -> publication.iri() + "#place");
    }

    private Optional<String> degrees(String name) {
        return view.text(Terms.schema(name)).filter(DEGREES.asMatchPredicate());
    }

    private static void property(String name, Node value, Xml xml) {
        if (value.isURI() && !ONLY_TEXT.contains(name)) {
            link(name, value.getURI(), xml);
            return;
        }
        xml.open(name);
        if (value.isLiteral() && !value.getLiteralLanguage().isEmpty()) {
            xml.attribute("xml:lang", value.getLiteralLanguage());
        }
        xml.text(Terms.text(value)).end();
    }

    static void link(String name, String iri, Xml xml) {
        xml.open(name).attribute("rdf:resource", iri).end();
    }
}
