package org.baoku.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;

/** Europeana's XSD, and the Schematron assertions in it that no XSD validator runs. */
public final class EdmRules {
    private EdmRules() {}

    public static XmlText assertMet(XmlText rdf) {
        rdf.assertValid("edm/EDM.xsd");
        XmlText object = rdf.first("ProvidedCHO");
        XmlText aggregation = rdf.first("Aggregation");
        assertThat(children(object, "dc:title", "dc:description")).isNotEmpty();
        assertThat(children(object, "dc:subject", "dc:type", "dcterms:spatial", "dcterms:temporal"))
                .isNotEmpty();
        if (type(rdf).equals("TEXT")) {
            assertThat(children(object, "dc:language")).isNotEmpty();
        }
        assertThat(List.of(aggregation.text("dataProvider"), aggregation.text("provider")))
                .noneMatch(String::isBlank);
        assertThat(link(rdf, "isShownAt")).startsWith("http");
        assertThat(link(rdf, "aggregatedCHO")).isEqualTo(object.attribute("rdf:about"));
        assertThat(link(rdf, "rights")).matches("http://(creativecommons|rightsstatements)\\.org/.+/");
        assertThat(rdf.all("has_service").stream().map(link -> link.attribute("rdf:resource")))
                .containsExactlyElementsOf(rdf.all("Service").stream()
                        .map(service -> service.attribute("rdf:about"))
                        .toList());
        return rdf;
    }

    public static String type(XmlText rdf) {
        return children(rdf.first("ProvidedCHO"), "edm:type").getFirst().root().getTextContent();
    }

    /** Where one of the aggregation's properties points. */
    public static String link(XmlText rdf, String property) {
        return rdf.first("Aggregation").first(property).attribute("rdf:resource");
    }

    private static List<XmlText> children(XmlText parent, String... names) {
        return parent.all("*").stream()
                .filter(child -> Stream.of(names).anyMatch(child.root().getTagName()::equals))
                .filter(child ->
                        !(child.attribute("rdf:resource") + child.root().getTextContent()).isBlank())
                .toList();
    }
}
