package org.baoku.source.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.zip.GZIPOutputStream;
import org.baoku.model.Cell;
import org.baoku.model.Refusal;
import org.baoku.source.SourceOptions;
import org.baoku.source.SourceReport;
import org.baoku.source.Sources;
import org.baoku.source.Taken;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarvestTest {
    private static final OaiClient.Patience BRIEF =
            new OaiClient.Patience(3, Duration.ofMillis(1), Duration.ofSeconds(5), Duration.ofSeconds(3));
    private static final String FIRST_DATE = "2026-01-02T03:04:05Z";

    private final Queue<HttpHandler> answers = new ConcurrentLinkedQueue<>();
    private final Queue<String> requests = new ConcurrentLinkedQueue<>();
    private final Queue<String> senders = new ConcurrentLinkedQueue<>();
    private volatile String granularity = "YYYY-MM-DDThh:mm:ssZ";
    private HttpServer server;
    private String url;

    @BeforeEach
    void startRepository() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/oai", exchange -> {
            String query = exchange.getRequestURI().getQuery();
            senders.addAll(exchange.getRequestHeaders().getOrDefault("From", List.of()));
            if (query.equals("verb=Identify")) {
                send(
                        exchange,
                        response(FIRST_DATE, "<Identify><granularity>" + granularity + "</granularity></Identify>"));
            } else {
                requests.add(query);
                answers.remove().handle(exchange);
            }
        });
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort() + "/oai";
    }

    @AfterEach
    void stopRepository() {
        server.stop(0);
    }

    @Test
    void tokensAreFollowedAndDeletionsPassedOn() {
        answer(page(
                FIRST_DATE,
                record("oai:x:1", "一")
                        + "<record><header status='deleted'><identifier>oai:x:2</identifier></header></record>",
                "a&amp;b +"));
        answer(page("2026-01-03T00:00:00Z", record("oai:x:3", "三"), ""));
        var source = Sources.open(url + "?verb=Identify", Taken.option("set", "news:1989"));

        var taken = Taken.from(source);

        assertThat(source.describe()).isEqualTo(url + " set news:1989");
        assertThat(requests)
                .containsExactly(
                        "verb=ListRecords&metadataPrefix=oai_dc&set=news:1989",
                        "verb=ListRecords&resumptionToken=a&b +");
        assertThat(taken.column("identifier")).containsExactly("oai:x:1", "local", "oai:x:3", "local");
        assertThat(taken.rows().getFirst().cells().stream().map(Cell::heading).distinct())
                .startsWith(OaiRecords.ELEMENTS.toArray(String[]::new));
        assertThat(taken.deleted()).containsExactly("oai:x:2");
        assertThat(taken.report()).isEqualTo(new SourceReport(taken.report().headings(), List.of(), FIRST_DATE, true));
    }

    @Test
    void aBookmarkAsksOnlyForChangesAtTheRepositorysGranularity() {
        granularity = "YYYY-MM-DD";
        answer(response(FIRST_DATE, "<error code='noRecordsMatch'/>"));

        var taken = harvest(SourceOptions.NONE.withBookmark("2025-12-31T10:00:00Z"));

        assertThat(requests).containsExactly("verb=ListRecords&metadataPrefix=oai_dc&from=2025-12-30");
        assertThat(taken.rows()).isEmpty();
        assertThat(taken.report().bookmark()).isEqualTo("2026-01-02");
        assertThat(taken.report().whole()).isFalse();
    }

    @Test
    void charactersThatXmlForbidsAreCarriedThrough() {
        answer(page(FIRST_DATE, record("1", "a\b&#x1A;\uFFFE&#0;&#65;&amp;#8;".repeat(3000)), ""));

        assertThat(harvest(SourceOptions.NONE).column("title")).containsExactly("a\b\u001A\uFFFE\0A&#8;".repeat(3000));
    }

    @Test
    void aBusyServerAndABrokenAnswerAreTriedAgain() {
        answers.add(busy("0"));
        answers.add(exchange -> {
            exchange.sendResponseHeaders(200, 100_000);
            exchange.getResponseBody()
                    .write(page(FIRST_DATE, record("1", "一"), "").getBytes(UTF_8));
            exchange.getResponseBody().close();
        });
        answer(page(FIRST_DATE, record("1", "一"), ""));

        assertThat(harvest(SourceOptions.NONE).column("title")).containsExactly("一");
    }

    @Test
    void retriesAreBounded() {
        answers.addAll(List.of(busy("0"), busy("soon"), exchange -> {}));

        assertRefused("page 1: the connection failed (no whole answer in time), in 3 tries");
    }

    @Test
    void retryAfterIsWaitedFor() {
        answers.add(busy("1"));
        answer(page(FIRST_DATE, record("1", "一"), ""));
        long start = System.nanoTime();

        assertThat(harvest(SourceOptions.NONE).rows()).hasSize(1);
        assertThat(System.nanoTime() - start)
                .isGreaterThanOrEqualTo(Duration.ofSeconds(1).toNanos());
    }

    @Test
    void aLongRetryAfterIsNotCutShort() {
        answers.add(busy("3600"));

        assertRefused("asks for a wait of 60 minutes");
        assertThat(requests).hasSize(1);
    }

    @Test
    void aLoopOfTokensIsRefused() {
        List.of("a", "b", "a").forEach(token -> answer(page(FIRST_DATE, record("id" + answers.size(), "一"), token)));

        assertRefused("go round in a loop");
    }

    @Test
    void anErrorOrAWebPageIsRefused() {
        answer(response(FIRST_DATE, "<error code='badArgument'>Unknown</error>"));
        assertRefused("answered badArgument (Unknown)");

        answer("<html><p>Welcome");
        assertRefused("the answer is not OAI-PMH");
    }

    @Test
    void oneSavedPageIsNotTheWholeRepository(@TempDir Path folder) throws IOException {
        var taken = Taken.from(Files.writeString(folder.resolve("page"), page(FIRST_DATE, record("1", "一"), "more")));

        assertThat(taken.column("title")).containsExactly("一");
        assertThat(taken.report().whole()).isFalse();
    }

    @Test
    void aHarvestSaysWhoAsksAndOverlapsTheLast() {
        answer(page(FIRST_DATE, "", ""));

        harvest(SourceOptions.NONE.withContact("keeper@example.org").withBookmark("2026-01-01T00:00:00Z"));

        assertThat(senders).containsExactly("keeper@example.org", "keeper@example.org");
        assertThat(requests).singleElement().asString().endsWith("&from=2025-12-31T23:59:59Z");
    }

    @Test
    void noRecordsMatchInTheMiddleOfAListIsNotItsEnd() {
        answer(page(FIRST_DATE, record("1", "一"), "a"));
        answer(response(FIRST_DATE, "<error code='noRecordsMatch'/>"));

        assertRefused("page 2: the repository answered noRecordsMatch in the middle of its list");
    }

    @Test
    void anExpiredTokenStartsTheListAgainOnce() {
        String first = page(FIRST_DATE, record("1", "一"), "a");
        String expired = response(FIRST_DATE, "<error code='badResumptionToken'>Expired</error>");

        List.of(first, expired, first, page(FIRST_DATE, record("2", "二"), "")).forEach(this::answer);
        assertThat(harvest(SourceOptions.NONE).column("title")).containsExactly("一", "一", "二");

        List.of(first, expired, first, expired).forEach(this::answer);
        assertRefused("answered badResumptionToken (Expired)");
    }

    @Test
    void aRecordKeepsItsLanguagesAndOriginAndIsTheSameInALaterHarvest() {
        String record = record("oai:x:1", "一")
                .replace("<title>", "<title xml:lang='en_US'>One</title><date>1950</date><date>Spring</date><title>");
        answer(page(FIRST_DATE, record, ""));
        answer(page("2026-02-02T00:00:00Z", record, ""));

        var taken = harvest(SourceOptions.NONE);

        assertThat(taken.cells(0))
                .containsExactly(
                        "title=一",
                        "date=1950",
                        "date=Spring",
                        "identifier=oai:x:1",
                        "identifier=local",
                        "title@en-US=One",
                        "oai:baseURL=" + url,
                        "oai:identifier=oai:x:1",
                        "oai:datestamp=2026-01-01",
                        "oai:metadataNamespace=http://www.openarchives.org/OAI/2.0/oai_dc/");
        assertThat(harvest(SourceOptions.NONE).rows()).isEqualTo(taken.rows());
    }

    private void assertRefused(String message) {
        assertThatThrownBy(() -> harvest(SourceOptions.NONE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    private Taken harvest(SourceOptions options) {
        return Taken.from(Harvest.of(url, options.set(), options.bookmark(), options.contact(), BRIEF));
    }

    private void answer(String body) {
        answers.add(exchange -> send(exchange, body));
    }

    private static HttpHandler busy(String retryAfter) {
        return exchange -> {
            exchange.getResponseHeaders().add("Retry-After", retryAfter);
            exchange.sendResponseHeaders(503, -1);
            exchange.close();
        };
    }

    private static void send(HttpExchange exchange, String body) throws IOException {
        exchange.getResponseHeaders().add("Content-Encoding", "gzip");
        exchange.sendResponseHeaders(200, 0);
        try (var out = new GZIPOutputStream(exchange.getResponseBody())) {
            out.write(body.getBytes(UTF_8));
        }
    }

    private static String response(String date, String content) {
        return "<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><responseDate>%s</responseDate>%s</OAI-PMH>"
                .formatted(date, content);
    }

    private static String page(String date, String records, String token) {
        return response(
                date, "<ListRecords>%s<resumptionToken>%s</resumptionToken></ListRecords>".formatted(records, token));
    }

    private static String record(String id, String title) {
        return """
                <record><header><identifier>%s</identifier><datestamp>2026-01-01</datestamp></header><metadata>
                <o:dc xmlns:o="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns="http://purl.org/dc/elements/1.1/">
                <identifier>local</identifier><title>%s</title></o:dc></metadata></record>
                """.formatted(id, title);
    }
}
