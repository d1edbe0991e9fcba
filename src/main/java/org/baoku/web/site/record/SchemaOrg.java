package org.baoku.web.site.record;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.format.LanguageTags;
import org.baoku.format.Publication;
import org.baoku.model.DateSpan;
import org.baoku.model.Position;
import org.baoku.model.Text;
import org.baoku.rdf.GivenCoordinates;
import org.baoku.rdf.NameTypes;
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
            describeWork(json, page, publication);
        }
        return Json.text(json);
    }

    static Optional<String> summary(RecordGraph graph) {
        return graph.text(Terms.dc("description"))
                .or(() -> graph.text(Terms.schema("text")))
                .map(text -> Text.cut(text, LONGEST_DESCRIPTION));
    }

    private static void describeWork(ObjectNode json, Page page, Publication publication) {
        RecordGraph graph = publication.graph();
        graph.text(Terms.schema("headline")).ifPresent(headline -> json.put("headline", headline));
        putDate(json, "datePublished", graph.date());
        putAgents(json, "author", graph.texts(Terms.dc("creator")));
        putAgents(json, "contributor", graph.texts(Terms.dc("contributor")));
        // Whoever digitised a thing, or only keeps it, is not its publisher.
        var keepers = List.of(publication.collection().settings().project(), page.archiveName());
        graph.texts(Terms.dc("publisher")).stream()
                .filter(name -> !keepers.contains(name))
                .findFirst()
                .ifPresent(name ->
                        json.putObject("publisher").put("@type", "Organization").put("name", name));
        graph.text(Terms.dc("rights")).ifPresent(rights -> json.put("copyrightNotice", rights));
        put(json, "keywords", graph.texts(Terms.dc("subject")));
        put(json, "inLanguage", LanguageTags.of(graph.texts(Terms.dc("language")), publication));
        graph.objects(graph.iri(), Terms.dcterms("isPartOf")).stream()
                .distinct()
                .forEach(whole ->
                        describeWhole(json.withArrayProperty("isPartOf").addObject(), page, whole));
        GivenCoordinates.of(graph)
                .flatMap(GivenCoordinates::position)
                .ifPresent(place -> json.putObject("contentLocation")
                        .put("@type", "Place")
                        .putObject("geo")
                        .put("@type", "GeoCoordinates")
                        .put("latitude", Position.degrees(place.latitude()).doubleValue())
                        .put("longitude", Position.degrees(place.longitude()).doubleValue()));
    }

    private static void putAgents(ObjectNode json, String property, List<String> names) {
        names.forEach(name -> json.withArrayProperty(property)
                .addObject()
                .put("@type", NameTypes.isOrganisation(name) ? "Organization" : "Person")
                .put("name", name));
    }

    private static void describeWhole(ObjectNode json, Page page, Node whole) {
        Optional<RecordGraph> graph = page.published(Terms.text(whole)).map(Publication::graph);
        json.put("@type", graph.map(known -> type(page, known)).orElse("CreativeWork"));
        json.put(whole.isURI() ? "@id" : "name", Terms.text(whole));
        graph.flatMap(known -> known.text(Terms.TITLE)).ifPresent(title -> json.put("name", title));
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
        date.flatMap(span -> DateSpan.parse(span.iso()))
                .filter(DateSpan::isPlain)
                .ifPresent(plain -> json.put(name, plain.edtf()));
    }

    private static void put(ObjectNode json, String name, List<String> values) {
        values.forEach(value -> json.withArrayProperty(name).add(value));
    }
}
