package org.baoku.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.Client.header;
import static org.baoku.testing.TestArchive.news;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ValidationReport;
import org.baoku.format.Format;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;
import org.baoku.rdf.Terms;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkedDataTest {
    private static final String BASE = "https://archive.example.org";
    private static final List<String> ODD_IDS =
            List.of("a/b", "剪報 1", "100%", "a%2Fb", "?#&+;", "..", ".", "a\\b", "/x/", "a/../b");

    private static TestArchive archive;
    private static TestServer server;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.ok("init", "--base-url", BASE);
        archive.write(
                "baoku.toml",
                archive.read("baoku.toml") + "\n[collections.news]\nprofile = \"news\"\nrights-statement = \"InC\"\n");
        archive.ingestNews(news("1", "1990-01-01", "甲")
                + news("gone", "", "乙")
                + news("held", "", "")
                + ODD_IDS.stream().map(id -> news(id, "", "怪")).collect(Collectors.joining()));
        archive.ok("withdraw", "news/gone");
        server = archive.serve();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Graph graph(String path) {
        return RDFParser.fromString(server.body(path, "Accept", "text/turtle"), Lang.TURTLE)
                .toGraph();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8 | text/html
            */*                                                              | text/html
            text/turtle                                                      | text/turtle
            text/html;q=0.1, application/ld+json;profile="a,b;q=0";q=0.9     | application/ld+json
            text/*, text/html;q=0                                            | text/turtle
            application/trig,application/n-quads;q=0.9,APPLICATION/RDF+XML;q=0.8,*/*;q=0.1 | application/rdf+xml
            */*, application/n-triples                                       | application/n-triples
            """)
    void anIriLeadsToWhatTheClientPrefers(String accept, String mediaType) {
        var redirect = server.get("/id/news/1", "Accept", accept);
        var document = server.get(header(redirect, "Location"), "Accept", accept);

        assertThat(redirect.statusCode()).isEqualTo(303);
        assertThat(header(redirect, "Vary").split(", ", -1)).contains("Accept");
        assertThat(header(document, "Content-Type")).startsWith(mediaType);
        assertThat(header(server.get("/records/news/1", "Accept", accept), "Content-Type"))
                .startsWith(mediaType);
        if (!mediaType.equals("text/html")) {
            Graph graph = RDFParser.fromString(document.body(), RDFLanguages.contentTypeToLang(mediaType))
                    .toGraph();
            assertThat(graph.contains(Terms.iri(BASE + "/id/news/1"), Terms.TITLE, Node.ANY))
                    .isTrue();
            assertThat(header(document, "Access-Control-Allow-Origin")).isEqualTo("*");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/id/news/none, 404",
        "/id/news/held, 404",
        "/id/other/1, 404",
        "/id/news, 404",
        "/nothing, 404",
        "/id/news/gone, 410",
        "/records/news/gone?format=dc, 410",
        "/records/news/1?format=pdf, 400",
        "/shapes/none, 404",
        "/health, 200"
    })
    void statusesAreTheSameForGetAndHead(String path, int status) {
        assertThat(server.get(path).statusCode()).isEqualTo(status);
        assertThat(server.send("HEAD", path, "").statusCode()).isEqualTo(status);
    }

    @Test
    void nothingAcceptableIs406() {
        assertThat(server.get("/id/news/1", "Accept", "image/png").statusCode()).isEqualTo(406);
        assertThat(server.get("/records/news/1", "Accept", "*/*;q=0").statusCode())
                .isEqualTo(406);
    }

    @Test
    void anyIdResolves() {
        for (String id : ODD_IDS) {
            String path = Iris.RELATIVE.record(new RecordKey("news", id));
            String document = header(server.get(path, "Accept", "text/turtle"), "Location");

            assertThat(graph(document).contains(Terms.iri(BASE + path), Terms.dc("identifier"), Terms.literal(id)))
                    .as(id)
                    .isTrue();
        }
    }

    @Test
    void everyFormatIsLinkedFromThePageAndHasItsOwnEtag() {
        String page = server.body("/records/news/1");
        for (String format : Format.ids()) {
            String path = "/records/news/1?format=" + format;
            var response = server.get(path);

            assertThat(page).contains("?format=" + format);
            assertThat(response.body()).isEqualTo(archive.show("news/1", format));
            assertThat(server.get(path, "If-None-Match", "\"x\", " + header(response, "ETag"))
                            .statusCode())
                    .as(format)
                    .isEqualTo(304);
            assertThat(server.get("/records/news/1", "If-None-Match", header(response, "ETag"))
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void theVocabularyDescribesEveryOwnTermThatAProfileUses() throws IOException {
        Graph vocabulary = graph("/ns");
        try (var mappings = Files.list(Path.of("rml"))) {
            for (Path mapping : mappings.toList()) {
                RDFParser.source(mapping).toGraph().stream()
                        .flatMap(triple -> Stream.of(triple.getPredicate(), triple.getObject()))
                        .filter(node -> node.isURI() && node.getURI().matches("urn:baoku:(ns|function)#[a-z].*"))
                        .forEach(term -> assertThat(vocabulary.contains(term, Node.ANY, Node.ANY)
                                        || vocabulary.contains(Node.ANY, Node.ANY, term))
                                .as("%s in %s", term, mapping)
                                .isTrue());
            }
        }
    }

    @Test
    void shapesAndVoidAreServed() {
        assertThat(graph("/shapes/letters").contains(Node.ANY, Terms.sh("in"), Node.ANY))
                .isTrue();
        assertThat(graph("/shapes/union-catalog").stream(Node.ANY, Terms.sh("minCount"), Node.ANY))
                .hasSize(6);
        assertThat(server.body("/.well-known/void"))
                .contains("<" + BASE + "/sparql>")
                .containsPattern("void:entities +11");
    }

    @Test
    void anyonesDublinCoreCanBeValidated() {
        var whole = server.post("/validate", "application/rdf+xml", archive.show("news/1", "dc"));
        var partial = server.post("/validate", "text/turtle", "<x> <" + Terms.DC + "title> \"題\" .");

        assertThat(report(whole.body()).conforms()).isTrue();
        assertThat(report(partial.body()).getEntries()).hasSize(5);
        assertThat(server.post("/validate", "text/turtle", "<x> oops").statusCode())
                .isEqualTo(400);
        assertThat(server.post("/validate", "text/turtle", "<x> <y> " + "[ <y> ".repeat(200_000))
                        .statusCode())
                .isEqualTo(400);
        assertThat(server.post("/validate", "text/turtle", "<x> <y> <z> .").statusCode())
                .isEqualTo(422);
        assertThat(server.post("/validate", "application/ld+json", "{}").statusCode())
                .isEqualTo(415);
    }

    private static ValidationReport report(String turtle) {
        return ValidationReport.fromGraph(
                RDFParser.fromString(turtle, Lang.TURTLE).toGraph());
    }

    @Test
    void anArchiveBelowItsHostsRootAnswersWithAndWithoutThePath(@TempDir Path folder) {
        var below = new TestArchive(folder);
        below.ok("init", "--base-url", BASE + "/old");
        below.ingestNews(news("a/1", "", "甲"));
        try (var proxied = below.serve()) {
            assertThat(header(proxied.get("/old/id/news/a%2F1"), "Location")).isEqualTo("/old/records/news/a%2F1");
            assertThat(header(proxied.get("/id/news/a%2F1"), "Location")).isEqualTo("/old/records/news/a%2F1");
            assertThat(proxied.body("/old/sparql?query=ASK%7B%7D")).contains("true");
        }
    }

    @Test
    void aMergedRecordLeadsToTheLastOfItsSuccessorsButNotRoundACircle(@TempDir Path folder) {
        var people = new TestArchive(folder);
        people.ingest("p", "people", "id,name,merged-into\na,甲,b\nb,乙,c\nc,丙,\nx,丁,y\ny,戊,x\n");
        try (var served = people.serve()) {
            assertThat(header(served.get("/id/p/a"), "Location")).isEqualTo("/id/p/c");
            assertThat(served.get("/records/p/x").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void metricsAreForStaff() throws IOException {
        String secret =
                Files.readString(archive.folder().resolve("derived/server")).split(" ", -1)[1];
        server.body("/records/news/1");

        assertThat(server.get("/metrics").statusCode()).isEqualTo(401);
        assertThat(server.get("/metrics", "Authorization", "Bearer null").statusCode())
                .isEqualTo(401);
        assertThat(server.body("/metrics", "Authorization", "Bearer " + secret))
                .contains(
                        "baoku_records_published 11.0",
                        "baoku_records_held 1.0",
                        "baoku_publish_backlog 0.0",
                        "route=\"records\"");
    }
}
