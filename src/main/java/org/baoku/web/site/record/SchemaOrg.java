package org.baoku.web.site.record;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.format.Publication;
import org.baoku.model.DateSpan;
import org.baoku.model.Text;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.web.site.page.Json;
import org.baoku.web.site.page.Kind;
import org.baoku.web.site.page.Page;

/** A record in the plain schema.org that search engines read from a page. */
final class SchemaOrg {
    private static final int LONGEST_DESCRIPTION = 300;

    private SchemaOrg() {}

    static String of(Page page, Publication publication) {
        RecordGraph graph = publication.graph();
        ObjectNode json = Json.object()
                .put("@context", "https://schema.org")
                .put("@type", type(page, graph))
                .put("@id", publication.iri())
                .put("url", publication.page())
                .put("identifier", publication.key().id())
                .put("name", graph.text(Terms.TITLE).orElse(publication.key().id()));
        summary(graph).ifPresent(text -> json.put("description", text));
        put(
                json,
                "image",
                publication.pictures().stream().map(PublicFile::webCopyUrl).toList());
        put(json, "sameAs", graph.texts(Terms.schema("sameAs")));
        put(json, "alternateName", graph.texts(Terms.schema("alternateName")));
        if (Kind.PERSON.includes(graph)) {
            for (String name : List.of("birthDate", "deathDate")) {
                putDate(json, name, graph.text(Terms.schema(name)).flatMap(DateSpan::parse));
            }
        } else if (Kind.EVENT.includes(graph)) {
            putDate(json, "startDate", graph.date());
        } else {
            describeWork(json, graph);
        }
        return Json.text(json);
    }

    static Optional<String> summary(RecordGraph graph) {
        return graph.text(Terms.dc("description"))
                .or(() -> graph.text(Terms.schema("text")))
                .map(text -> Text.cut(text, LONGEST_DESCRIPTION));
    }

    private static void describeWork(ObjectNode json, RecordGraph graph) {
        graph.text(Terms.schema("headline")).ifPresent(headline -> json.put("headline", headline));
        putDate(json, "datePublished", graph.date());
        graph.texts(Terms.dc("creator"))
                .forEach(name -> json.withArrayProperty("author").addObject().put("name", name));
        graph.text(Terms.dc("publisher"))
                .ifPresent(name ->
                        json.putObject("publisher").put("@type", "Organization").put("name", name));
        graph.text(Terms.dc("rights")).ifPresent(rights -> json.put("copyrightNotice", rights));
        put(json, "keywords", graph.texts(Terms.dc("subject")));
        put(json, "inLanguage", graph.texts(Terms.dc("language")));
        put(json, "isPartOf", graph.texts(Terms.dcterms("isPartOf")));
    }

    /** The record's own schema.org class, or the one that the ontology puts above its class. */
    private static String type(Page page, RecordGraph graph) {
        List<Node> own = graph.objects(graph.iri(), Terms.TYPE);
        var ontology = page.archive().profiles().ontology();
        return Stream.concat(
                        own.stream(),
                        own.stream()
                                .flatMap(type -> ontology.objects(type, Terms.iri(Terms.RDFS + "subClassOf")).stream()))
                .map(Terms::text)
                .filter(iri -> iri.startsWith(Terms.SCHEMA))
                .map(iri -> iri.substring(Terms.SCHEMA.length()))
                .findFirst()
                .orElse("CreativeWork");
    }

    /** A schema.org date cannot be a range. */
    private static void putDate(ObjectNode json, String name, Optional<DateSpan> date) {
        date.map(DateSpan::iso).filter(iso -> !iso.contains("/")).ifPresent(iso -> json.put(name, iso));
    }

    private static void put(ObjectNode json, String name, List<String> values) {
        values.forEach(value -> json.withArrayProperty(name).add(value));
    }
}
