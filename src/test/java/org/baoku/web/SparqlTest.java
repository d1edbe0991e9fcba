package org.baoku.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baoku.testing.Client.encode;
import static org.baoku.testing.Client.header;
import static org.baoku.testing.TestArchive.news;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionBase0;
import org.baoku.testing.Eventually;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparqlTest {
    private static final String ENDLESS =
            "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?o ?p }";
    private static final String PREFIXES =
            "PREFIX dc: <http://purl.org/dc/elements/1.1/> PREFIX fn: <http://www.w3.org/2005/xpath-functions#> ";
    private static final AtomicInteger FETCHES = new AtomicInteger();
    private static final AtomicInteger LOADS = new AtomicInteger();

    private static TestArchive archive;
    private static TestServer server;

    /** Another server on loopback, which nothing may make Baoku call. */
    private static HttpServer elsewhere;

    /** A class that no query may load. */
    public static final class Canary extends FunctionBase0 {
        static {
            LOADS.incrementAndGet();
        }

        @Override
        public NodeValue exec() {
            return NodeValue.TRUE;
        }
    }

    @BeforeAll
    static void serve(@TempDir Path folder) throws IOException {
        archive = new TestArchive(folder);
        archive.write("baoku.toml", "sparql-seconds = 2\nsparql-results = 50\n");
        archive.ingestNews(IntStream.range(0, 20)
                .mapToObj(i -> news("" + i, "1990-01-01", "題" + i))
                .collect(Collectors.joining()));
        server = archive.serve();
        elsewhere = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        elsewhere.createContext("/", exchange -> {
            FETCHES.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
        });
        elsewhere.start();
    }

    @AfterAll
    static void stop() {
        server.close();
        elsewhere.stop(0);
    }

    private static String elsewhere() {
        return "http://127.0.0.1:" + elsewhere.getAddress().getPort() + "/";
    }

    private static HttpResponse<String> ask(String query) {
        return server.post("/sparql", "application/sparql-query", query);
    }

    @Test
    void theDefaultGraphIsTheUnionOfTheRecords() {
        assertThat(server.select("SELECT (COUNT(*) AS ?n) { ?s dc:date ?d FILTER (YEAR(?d) = 1990) }"))
                .containsExactly("20");
        assertThat(server.select("SELECT ?g { GRAPH ?g { ?s dc:identifier '7' } }"))
                .containsExactly("http://localhost:8080/id/news/7");
        assertThat(server.select("SELECT ?p { bk:store ?p ?o }")).isEmpty();
        assertThat(ask("DESCRIBE <http://localhost:8080/id/news/7>").body()).contains("題7");
        assertThat(server.post(
                                "/sparql",
                                "application/x-www-form-urlencoded",
                                "query=" + encode("ASK { ?s ?p \"題7\"@zh-TW }"))
                        .body())
                .contains("true");
    }

    @Test
    void anyOriginMayAsk() {
        assertThat(header(ask("ASK {}"), "Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(header(server.send("OPTIONS", "/sparql", ""), "Access-Control-Allow-Headers"))
                .contains("Content-Type");
    }

    @Test
    void nothingCanBeWritten() {
        String update = "INSERT DATA { GRAPH <urn:x> { <urn:s> <urn:p> 1 } }";

        assertThat(server.post("/sparql", "application/sparql-update", update).statusCode())
                .isEqualTo(405);
        assertThat(server.post("/sparql", "application/x-www-form-urlencoded", "update=" + encode(update))
                        .statusCode())
                .isEqualTo(405);
        assertThat(server.send("PUT", "/sparql?graph=urn:x", "<urn:s> <urn:p> 1 .", "Content-Type", "text/turtle")
                        .statusCode())
                .isEqualTo(405);
        assertThat(server.post("/sparql?graph=urn:x", "text/turtle", "<urn:s> <urn:p> 1 .")
                        .statusCode())
                .isBetween(400, 499);
        assertThat(ask(update).statusCode()).isEqualTo(400);
        assertThat(server.select("SELECT ?o { <urn:s> ?p ?o }")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT * { SERVICE <URL> { ?s ?p ?o } }",
                "SELECT * { SERVICE SILENT <URL> { ?s ?p ?o } }",
                "SELECT * { FILTER EXISTS { SERVICE <URL> { ?s ?p ?o } } }",
                "SELECT * { VALUES ?x { 1 2 } } ORDER BY (EXISTS { SERVICE <URL> { ?s ?p ?o } })",
                "SELECT * FROM <URL> FROM NAMED <URL> { ?s ?p ?o }",
                "DESCRIBE <URL>",
                "SELECT (<java:CANARY>() AS ?x) {}",
                "SELECT (CALL(<java:CANARY>) AS ?x) {}",
                "SELECT (<http://www.w3.org/2005/xpath-functions#apply>(<java:CANARY>) AS ?x) {}",
                "SELECT * { VALUES ?x { 1 2 } } ORDER BY (<java:CANARY>())",
                "SELECT * { ?s <java:CANARY> ?o }",
                "SELECT * { ?s <java:CANARY>+ ?o }",
                "SELECT (<http://jena.apache.org/ARQ/jsFunction#eval>('6*7') AS ?x) {}"
            })
    void aQueryReachesNoServerClassOrScript(String template) {
        String query = template.replace("URL", elsewhere()).replace("CANARY", SparqlTest.class.getName() + "$Canary");

        var response = ask(query);
        archive.run("query", query);

        assertThat(response.body()).doesNotContain("\"42\"", "\"true\"");
        assertThat(response.statusCode()).isLessThan(500);
        assertThat(FETCHES).hasValue(0);
        assertThat(LOADS).hasValue(0);
    }

    @Test
    void jenaItselfHasServiceOffAndSaysSo() {
        String query = "SELECT * { SERVICE <" + elsewhere() + "> { ?s ?p ?o } }";

        assertThat(ask(query).body()).contains("SERVICE is turned off");
        assertThatThrownBy(() -> QueryExec.dataset(DatasetGraphFactory.empty())
                        .query(query)
                        .select()
                        .hasNext())
                .isInstanceOf(RuntimeException.class);
        assertThat(FETCHES).hasValue(0);
    }

    @Test
    void noParserFetchesAnything() {
        String secret = archive.write("secret.txt", "MARKER").toUri().toString();
        String xml = """
                <!DOCTYPE rdf:RDF SYSTEM "%1$s" [<!ENTITY far SYSTEM "%1$s"><!ENTITY near SYSTEM "%2$s">]>
                <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dc="http://purl.org/dc/elements/1.1/">
                <rdf:Description rdf:about="urn:x"><dc:title>&far;&near;</dc:title></rdf:Description></rdf:RDF>
                """.formatted(elsewhere(), secret);

        assertThat(server.post("/validate", "application/rdf+xml", xml).body()).doesNotContain("MARKER");
        assertThatThrownBy(() -> RDFParser.fromString("{\"@context\": \"" + elsewhere() + "\", \"a\": 1}", Lang.JSONLD)
                        .toGraph())
                .isInstanceOf(RuntimeException.class);
        assertThat(FETCHES).hasValue(0);
    }

    @Test
    void aQueryThatHitsALimitSaysWhich() {
        assertThat(server.select("SELECT * { ?s dc:title ?o ; ?p ?q } LIMIT 50"))
                .hasSize(50);
        for (String query : new String[] {"SELECT * { ?s ?p ?o }", "CONSTRUCT WHERE { ?s ?p ?o }"}) {
            assertThat(ask(query).statusCode()).isEqualTo(422);
            assertThat(ask(query).body()).contains("limit of 50 results");
        }
        var slow = server.get("/sparql?timeout=600&query=" + encode(ENDLESS));
        assertThat(slow.statusCode()).isEqualTo(503);
        assertThat(slow.body()).contains("time limit of 2 seconds");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ASK { FILTER REGEX(TEXT, PATTERN) }",
                "SELECT ?x { ?s dc:title ?t BIND (REPLACE(CONCAT(?t, TEXT), PATTERN, '') AS ?x) }",
                "SELECT (SUM(IF(fn:matches(CONCAT(?t, TEXT), PATTERN), 1, 0)) AS ?n) { ?s dc:title ?t }",
                "SELECT ?t { ?s dc:title ?t } ORDER BY fn:replace(CONCAT(?t, TEXT), PATTERN, '')",
                "ASK { FILTER NOT EXISTS { ?s dc:title ?t FILTER REGEX(CONCAT(?t, TEXT), PATTERN, 'i') } }"
            })
    void theTimeLimitStopsAPatternThatBacktracks(String template) {
        var response = ask(PREFIXES
                + template.replace("TEXT", "'" + "的".repeat(2000) + "'")
                        .replace("PATTERN", "'" + ".*的".repeat(8) + "鯨'"));

        assertThat(response.statusCode()).isEqualTo(503);
        assertThat(response.body()).contains("time limit of 2 seconds");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "REGEX(?t, '^題1\\\\d$')",
                "REGEX(CONCAT('A.', ?t), CONCAT('a.', SUBSTR(?t, 1, 2)), 'iq')",
                "REGEX(?s, 'news')",
                "REGEX(?t, CONCAT('(', ?t))",
                "REPLACE(?t, '(.)(1)', '$2$1')",
                "REPLACE(?t, '.*', 'x')",
                "REPLACE(CONCAT(?t, 'A'), 'a', '', 'i')",
                "fn:matches(?t, '7')",
                "STRLEN(?t) * 7 / 2 + 1 - 0.25",
                "STRAFTER(CONCAT(?t, ENCODE_FOR_URI(?t)), '1')",
                "<http://www.w3.org/2005/xpath-functions/math#pow>(STRLEN(?t), 300)",
                "fn:round(STRLEN(?t) / 7, 3)",
                "STRDT(SUBSTR(?t, 2), <http://www.w3.org/2001/XMLSchema#integer>) + 1",
                "?t + 1",
                "fn:replace(?t, '[0-4]', '#')"
            })
    void anExpressionGivesWhatPlainJenaGives(String expression) {
        String query = PREFIXES + "SELECT (COALESCE(CONCAT(STR(?x), '@', LANG(?x)), 'error') AS ?answer) "
                + "{ ?s dc:title ?t BIND (" + expression + " AS ?x) } ORDER BY ?s";

        List<String> plain = server.publisher()
                .graphs()
                .read(dataset -> QueryExec.dataset(dataset).query(query).select().stream()
                        .map(row -> row.get("answer").getLiteralLexicalForm())
                        .toList());

        assertThat(server.select(query)).hasSize(20).isEqualTo(plain);
    }

    static Stream<String> hugeSteps() {
        return Stream.of(
                "BIND (math:pow(7, 999999999) AS ?x)",
                "FILTER (math:exp10(999999999) > 0)",
                "BIND (math:exp10(-3294967297) AS ?x)",
                "BIND (fn:round(1.5, 999999999) AS ?x)",
                "BIND (CALL(math:pow, 7, 999999999) AS ?x)",
                "BIND (" + "7".repeat(2000) + " AS ?x)",
                doubling("7", "%1$s * %1$s", 40),
                doubling("0.7", "%1$s * %1$s", 40),
                doubling("'7'", "CONCAT(%1$s, %1$s)", 40),
                doubling("'77'", "REPLACE(%1$s, '7', %1$s)", 9),
                doubling("'7'", "CONCAT(%1$s, %1$s)", 21) + "BIND (xsd:integer(?v21) AS ?x)",
                doubling("'7'", "CONCAT(%1$s, %1$s)", 21) + "BIND (STRDT(?v21, xsd:decimal) AS ?x)",
                doubling("'a'", "CONCAT(%1$s, %1$s)", 21) + "FILTER CONTAINS(?v21, CONCAT(?v20, 'b'))",
                doubling("'a'", "CONCAT(%1$s, %1$s)", 21) + "FILTER REGEX('b', ?v21)",
                doubling("'a'", "CONCAT(%1$s, %1$s)", 23) + "?s ?p ?o",
                "FILTER REGEX('b', '" + "a".repeat(50_000) + "')",
                "BIND (NOW() + 'P99999999999D'^^xsd:duration AS ?x)",
                "BIND (NOW() + 'P1D'^^xsd:dayTimeDuration * 99999999999 AS ?x)",
                "FILTER NOT EXISTS { ".repeat(30) + "}".repeat(30),
                "?s ?p ?o . ".repeat(6000));
    }

    /** Binds ?v0 to a value, and each next variable to an expression of the one before. */
    private static String doubling(String start, String step, int times) {
        return IntStream.range(0, times)
                .mapToObj(i -> "BIND (" + step.formatted("?v" + i) + " AS ?v" + (i + 1) + ") ")
                .collect(Collectors.joining("", "BIND (" + start + " AS ?v0) ", ""));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("hugeSteps")
    void aHugeStepIsRefused(String pattern) {
        var response = ask(PREFIXES + "PREFIX math: <http://www.w3.org/2005/xpath-functions/math#> "
                + "PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> SELECT * { " + pattern + " }");
        assertThat(response.body()).contains("which is over the limit");
        assertThat(response.statusCode()).isEqualTo(422);
    }

    @Test
    void aLongPathIsStoppedAndManyAlternativesAreNoBurden() throws InterruptedException {
        String step = "(!<urn:x>|!^<urn:x>)";
        assertThat(ask("SELECT * { <http://localhost:8080/id/news/7> " + (step + "/").repeat(3) + "(((" + step + "*/"
                                + step + ")*/" + step + ")*/" + step + ")* ?o }")
                        .body())
                .contains("time limit");
        Eventually.holds(() -> assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread ->
                        thread.getName().startsWith("sparql-") && thread.getState() == Thread.State.RUNNABLE));
        assertThat(server.select("SELECT ?t { ?s dc:identifier ?i ; dc:title ?t "
                        + "FILTER (?i = '7' || ?i = 'none') ".repeat(40) + "}"))
                .containsExactly("題7");
    }

    @Test
    void slowClientsHoldUpNobody() throws IOException {
        String large = doubling("'a'", "CONCAT(%1$s, %1$s)", 19) + "?s <http://purl.org/dc/elements/1.1/title> ?t";
        var sockets = new ArrayList<Socket>();
        try {
            for (int i = 0; i < Math.max(2, Runtime.getRuntime().availableProcessors() / 2); i++) {
                sockets.add(begin(
                        "POST /sparql", "Content-Type: application/sparql-query\r\nContent-Length: 99\r\n\r\nASK"));
                sockets.add(begin("GET /sparql?query=" + encode("SELECT ?v19 { " + large + " }"), "\r\n"));
                assertThat(sockets.getLast().getInputStream().readNBytes(12))
                        .asString(UTF_8)
                        .isEqualTo("HTTP/1.1 200");
            }
            assertThat(ask("ASK {}").statusCode()).isEqualTo(200);
        } finally {
            for (Socket socket : sockets) {
                socket.close();
            }
        }
    }

    @Test
    void aQueryMayChooseItsGraphs() {
        assertThat(server.select("SELECT ?t FROM <http://localhost:8080/id/news/7> { ?s dc:title|dc:identifier ?t }"))
                .containsExactlyInAnyOrder("題7", "7");
    }

    @Test
    void aQueryMayComeByHeadOrInChunks() throws IOException {
        var head = server.send("HEAD", "/sparql?query=" + encode("ASK {}"), "");
        assertThat(head.statusCode()).isEqualTo(200);
        assertThat(header(head, "Content-Length"))
                .isEqualTo("" + ask("ASK {}").body().length());
        assertThat(inChunks("application/sparql-query", "ASK {}"))
                .startsWith("HTTP/1.1 200")
                .contains("true");
        assertThat(inChunks("application/x-www-form-urlencoded", "query=ASK+{}"))
                .startsWith("HTTP/1.1 200")
                .contains("true");
        assertThat(inChunks("application/sparql-query", " ".repeat((1 << 20) + 1)))
                .startsWith("HTTP/1.1 413");
    }

    private static String inChunks(String type, String body) throws IOException {
        try (var socket = begin(
                "POST /sparql",
                "Content-Type: " + type + "\r\nTransfer-Encoding: chunked\r\n\r\n" + Integer.toHexString(body.length())
                        + "\r\n" + body + "\r\n0\r\n\r\n")) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    /** Sends the start of a request to this test's server, and reads nothing. */
    private static Socket begin(String target, String rest) throws IOException {
        var socket = new Socket();
        socket.setReceiveBufferSize(4096);
        socket.connect(new InetSocketAddress(
                InetAddress.getLoopbackAddress(), URI.create(server.url("/")).getPort()));
        socket.getOutputStream()
                .write((target + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n" + rest).getBytes(UTF_8));
        return socket;
    }

    @Test
    void aFloodOfQueriesIsTurnedAwayAndTheSiteStillAnswers() {
        try (var threads = Executors.newVirtualThreadPerTaskExecutor()) {
            var flood = IntStream.range(0, 80)
                    .mapToObj(i -> CompletableFuture.supplyAsync(() -> ask(ENDLESS), threads))
                    .toList();

            assertThat(server.body("/records/news/1")).contains("題1");
            assertThat(flood.stream().map(CompletableFuture::join).map(HttpResponse::body))
                    .anyMatch(body -> body.contains("Too many queries"))
                    .allMatch(body -> body.contains("Too many queries") || body.contains("time limit"));
        }
        assertThat(ask("ASK {}").statusCode()).isEqualTo(200);
    }

    @Test
    void anIngestAndAWithdrawalShowWithoutARestart() throws InterruptedException {
        String query = "SELECT ?t { ?s dc:identifier 'live' ; dc:title ?t }";

        archive.ingest("late", "news", TestArchive.NEWS_HEADER + news("live", "", "即時"), "--default", "rights=r");
        Eventually.holds(() -> assertThat(server.select(query)).containsExactly("即時"));
        Eventually.holds(() -> assertThat(server.body("/records/late/live")).contains("即時"));
        archive.ok("withdraw", "late/live");
        Eventually.holds(() -> assertThat(server.select(query)).isEmpty());
    }
}
