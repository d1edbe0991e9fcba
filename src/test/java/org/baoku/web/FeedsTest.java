package org.baoku.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.Client.header;
import static org.baoku.testing.TestArchive.news;

import com.rometools.rome.feed.synd.SyndEntry;
import com.rometools.rome.feed.synd.SyndFeed;
import com.rometools.rome.io.FeedException;
import com.rometools.rome.io.SyndFeedInput;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.baoku.testing.TestServer;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedsTest {
    /** In Taipei it is already the 20th. */
    private final TestClock clock = new TestClock("2026-12-19T16:30:00Z");

    private TestArchive archive;
    private TestServer server;

    @BeforeEach
    void serve(@TempDir Path folder) {
        archive = new TestArchive(folder, clock);
        archive.ingestNews("b,1990-12-20,後,,,虛構日報,體育,<b>粗</b> & " + "𠮷".repeat(200) + "\n"
                + news("a", "1969-12-20", "前") + news("c", "1990-12-19", "昨") + news("d", "1990-12", "月"));
        archive.ingest("events", "events", "id,date,title\n1,1990-12-20,大事\n");
        server = archive.serve();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aLongDayComesInPagesThatNameTheNext() throws FeedException {
        archive.ingestNews(IntStream.range(0, 499)
                .mapToObj(n -> news("n" + n, "1980-12-20", "題"))
                .collect(Collectors.joining()));
        String next = "/feeds/today?collection=news&date=12-20&page=2";

        var first = server.get("/feeds/today?page=1&collection=news");

        assertThat(first.headers().allValues("Link"))
                .containsExactly("<http://localhost:8080" + next + ">; rel=\"next\"");
        assertThat(first.body()).contains("rel=\"next\" href=\"http://localhost:8080" + next.replace("&", "&amp;"));
        assertThat(read("/feeds/today?format=rss1").getEntries()).hasSize(500);
        assertThat(read(next).getEntries())
                .singleElement()
                .satisfies(last -> assertThat(last.getTitle()).isEqualTo("後（虛構日報）"));
        assertThat(server.get(next).headers().allValues("Link")).isEmpty();
        assertThat(server.get("/feeds/today?page=0").statusCode()).isEqualTo(400);
    }

    private SyndFeed read(String path) throws FeedException {
        return new SyndFeedInput().build(new StringReader(server.body(path)));
    }

    @ParameterizedTest
    @CsvSource({"rss1, rss_1.0", "rss2, rss_2.0"})
    void todayHasEveryYearsRecordsOfTheDayInTheArchivesZone(String format, String type) throws FeedException {
        SyndFeed feed = read("/feeds/today?format=" + format);

        assertThat(feed.getFeedType()).isEqualTo(type);
        assertThat(feed.getEntries())
                .extracting(SyndEntry::getLink)
                .containsExactly("http://localhost:8080/records/news/a", "http://localhost:8080/records/news/b");
        assertThat(feed.getEntries().getLast().getDescription().getValue())
                .isEqualTo("&lt;b&gt;粗&lt;/b&gt; &amp; " + "𠮷".repeat(150 - "<b>粗</b> & ".length()));
        assertThat(server.body("/feeds/today?format=" + format))
                .contains((format.equals("rss1") ? "rdf:about" : "href")
                        + "=\"http://localhost:8080/feeds/today?format=" + format + "\"");
        assertThat(read("/feeds/today?date=12-19&format=" + format).getEntries())
                .hasSize(1);
        assertThat(read("/feeds/today?date=02-29&format=" + format).getEntries())
                .isEmpty();
    }

    @Test
    void latestHasTheLastChangedFirstUnderAStableGuid() throws FeedException {
        archive.ingestNews(news("a", "1969-12-20", "改"));
        archive.ok("withdraw", "news/d");

        assertThat(read("/feeds/latest?collection=news").getEntries())
                .extracting(SyndEntry::getUri)
                .containsExactly(
                        "http://localhost:8080/id/news/a",
                        "http://localhost:8080/id/news/c",
                        "http://localhost:8080/id/news/b");
        assertThat(RDFParser.fromString(server.body("/feeds/latest?format=rss1"), Lang.RDFXML)
                        .toGraph()
                        .size())
                .isPositive();
    }

    @Test
    void datesAreInEnglishUnderAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("th-TH-u-nu-thai"));
        try {
            assertThat(XmlText.of(server.body("/feeds/today"))
                            .assertValid("rss/rss-2_0.xsd")
                            .text("pubDate"))
                    .isEqualTo("Sat, 20 Dec 1969 00:00:00 +0800");
            assertThat(server.body("/feeds/latest")).contains("<item>");
            assertThat(server.body("/oai?verb=ListRecords&metadataPrefix=oai_dc"))
                    .contains("<record>");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aFeedIsNotSentAgainUntilItChanges() {
        var first = server.get("/feeds/today");
        String[] byTag = {"If-None-Match", header(first, "ETag")};
        String[] byDate = {"If-Modified-Since", header(first, "Last-Modified")};
        assertThat(server.get("/feeds/today", byTag).statusCode()).isEqualTo(304);
        assertThat(server.get("/feeds/today", byDate).statusCode()).isEqualTo(304);

        clock.advance(Duration.ofDays(1));

        assertThat(server.get("/feeds/today", byTag).statusCode()).isEqualTo(200);
        assertThat(server.get("/feeds/today", byDate).statusCode()).isEqualTo(200);
    }

    @Test
    void badParametersAreRefused() {
        assertThat(server.get("/feeds/today?date=13-01").statusCode()).isEqualTo(400);
        assertThat(server.get("/feeds/latest?format=atom").statusCode()).isEqualTo(400);
        assertThat(server.get("/feeds/latest?collection=none").statusCode()).isEqualTo(404);
    }
}
