package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.Client.encode;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.baoku.testing.Client;
import org.baoku.testing.TestServer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The manifest, the reader and the calendar as they come over the wire, which is how they work without scripts. */
@ExtendWith(Demo.class)
class IssueReaderTest {
    private static final String ISSUE = "/records/papers/a-0825";
    private static TestServer site;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        site = FictionalPaper.in(folder).serve();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void theManifestNamesServicesAndDownloadsThatAnswer() {
        JsonNode manifest = manifest("papers/a-0825");
        assertThat(manifest.path("navDate").asText()).isEqualTo("1969-08-25T00:00:00Z");
        assertThat(manifest.at("/service/0/type").asText()).isEqualTo("SearchService2");
        JsonNode third = manifest.at("/items/2");
        assertThat(third.at("/label/none/0").asText()).isEqualTo("A3");
        assertThat(follow(manifest.at("/service/0"), "?q=" + encode("漁船")))
                .contains(third.path("id").asText() + "#xywh=");
        JsonNode service = third.at("/items/0/items/0/body/service/0");
        JsonNode info = Html.json(follow(service, "/info.json"));
        for (String property : new String[] {"id", "type", "profile"}) {
            assertThat(service.path(property)).isEqualTo(info.path(property));
        }
        assertThat(follow(third.at("/seeAlso/0"), "")).contains("<alto", "漁船望見燈");
        assertThat(third.path("rendering"))
                .hasSize(3)
                .allSatisfy(one -> assertThat(Client.header(site.getBytes(path(one)), "Content-Type"))
                        .startsWith(one.path("format").asText()));
        assertThat(manifest("papers/a-0826-1").toString()).doesNotContain("SearchService2", "/text/");
    }

    @Test
    void pagesTurnAsTheRecordSaysOrElseAsItsLinesRun() {
        assertThat(manifest("papers/a-0825").path("viewingDirection").asText()).isEqualTo("right-to-left");
        assertThat(manifest("papers/a-0826-2").path("viewingDirection").asText())
                .isEqualTo("left-to-right");
        assertThat(manifest("papers/a-0826-1").path("viewingDirection").asText())
                .isEqualTo("left-to-right");
    }

    @Test
    void anIssueHasTheOpenPagesOfItsPartsInOrderAndIsSearchedAcrossThem() {
        assertThat(manifest("issues/vn01").path("items"))
                .extracting(canvas -> path(canvas.at("/items/0/items/0/body")))
                .containsExactly("/files/issues/vn01/1.png", "/files/pages/vn01-9/2.png", "/files/pages/vn01-10/3.png");
        Document found = open("/records/issues/vn01?q=" + encode("漁船"));
        assertThat(found.select(".place").text()).isEqualTo("3 / 3");
        assertThat(found.select(".lines mark").eachText()).containsExactly("漁船");
        Document part = open("/records/pages/vn01-9");
        assertThat(part.select("a.turn").eachAttr("href"))
                .containsExactly("/records/issues/vn01?page=1", "/records/issues/vn01?page=3");
        assertThat(part.select(".reader-label").text()).isEqualTo("虛構月報 第 2 頁 · 消息");
        assertThat(part.select("#reader form").attr("action")).isEqualTo("/records/issues/vn01#reader");
    }

    @Test
    void aCoverThatIsAlsoAPageComesOnceAndAnIssueListsItsLetters(Client demo) {
        assertThat(Html.json(demo.body("/iiif/issues/vn0001/manifest")).path("items"))
                .hasSize(3);
        for (String record : new String[] {"/records/issues/vn0001", "/records/pages/vn0001-002"}) {
            assertThat(Html.of(demo, record).section("刊出的來信").records())
                    .contains("/records/letters/100503C1", "/records/letters/100503C2");
        }
        assertThat(Jsoup.parse(demo.body("/records/issues/vn0001"))
                        .select("[data-issue]")
                        .eachAttr("href"))
                .containsExactly("/records/issues/vn0002");
    }

    @Test
    void eachPageHasItsPictureItsTextAndLinksOn() {
        Document second = open(ISSUE + "?page=2");
        assertThat(second.select("noscript img").attr("src")).isEqualTo("/files/papers/a-0825/2.png?size=web");
        assertThat(second.select(".lines [data-box=500,100,10,100]").text()).isEqualTo("虛構<b>消息");
        assertThat(second.select(".reader-text .note").text()).startsWith("機器辨識");
        assertThat(second.select("a.turn").eachAttr("href")).containsExactly(ISSUE + "?page=1", ISSUE + "?page=3");
        assertThat(open(ISSUE + "?page=3").select("a[rel=next]").attr("href")).isEqualTo("/records/papers/a-0826-1");
        assertThat(open("/records/papers/a-0826-1").select("[data-issue]").eachAttr("href"))
                .containsExactly(ISSUE, "/records/papers/a-0826-2");
    }

    @Test
    void aHitIsMarkedAcrossTheEndOfALine() {
        Document third = open(ISSUE + "?page=3&q=" + encode("燈塔"));
        assertThat(third.select(".lines mark[data-hits=0]").eachText()).containsExactly("燈", "塔");
        assertThat(third.select(".reader-strip a").eachAttr("data-hits")).containsExactly("1", "0", "1");
        assertThat(third.select(".reader-hits output").text()).isEqualTo("共 2 處");
    }

    @Test
    void aPageThatIsNotThereIsSaidToBeMissing() {
        for (String page : new String[] {"0", "4", "two", "99999999999"}) {
            Document first = open(ISSUE + "?page=" + page);
            assertThat(first.select("#reader .notice").text()).contains("共有 3 頁");
            assertThat(first.select(".place").text()).isEqualTo("1 / 3");
        }
    }

    @Test
    void aClosedIssueAndAPhotoHaveNoReader(Client demo) {
        assertThat(site.body("/records/papers/b-0825?page=1&q=" + encode("漁船")))
                .doesNotContain("id=\"reader\"", "望見", "/iiif/");
        assertThat(demo.body("/records/photos/WC1966_0002?q=x")).doesNotContain("id=\"reader\"");
    }

    @Test
    void theCalendarLeadsToEachDaysIssueOrToItsEditions() {
        String daily = "/calendar/papers?paper=" + encode("虛構日報");
        assertThat(open("/collections/papers").select("a[href=/calendar/papers]"))
                .hasSize(1);
        assertThat(open("/calendar/papers").select(".papers a").eachAttr("href"))
                .contains(daily);
        Document year = open(daily);
        assertThat(year.select(".years li").eachText()).containsExactly("1969 民國58年", "1970 民國59年");
        assertThat(year.select("td a").eachAttr("href")).containsExactly(ISSUE, daily + "&date=1969-08-26");
        // 25 August 1969 was a Monday.
        assertThat(year.select("table:nth-child(8) td:nth-child(2) a").text()).isEqualTo("25");
        assertThat(open(daily + "&date=1969-08-26").select(".grid a").eachAttr("href"))
                .containsExactly("/records/papers/a-0826-1", "/records/papers/a-0826-2");
        Document dayless = open(daily + "&date=1970");
        assertThat(dayless.select("td a, .grid a").eachAttr("href")).containsExactly("/records/papers/a-1970");
        assertThat(open("/calendar/issues").select("td a").eachAttr("href")).containsExactly("/records/issues/vn01");
    }

    @Test
    void theCalendarRefusesWhatItCannotShow() {
        assertThat(site.get("/calendar/papers?date=1969-02-30").statusCode()).isEqualTo(400);
        for (String path : new String[] {"/calendar/pages", "/calendar/nope", "/calendar/papers?paper=nope"}) {
            assertThat(site.get(path).statusCode()).as(path).isEqualTo(404);
        }
    }

    private static Document open(String path) {
        return Jsoup.parse(site.body(path, "Accept", "text/html"));
    }

    private static JsonNode manifest(String record) {
        return Html.json(site.body("/iiif/" + record + "/manifest"));
    }

    private static String path(JsonNode resource) {
        return URI.create(resource.path("id").asText()).getRawPath();
    }

    private static String follow(JsonNode resource, String more) {
        return site.body(path(resource) + more);
    }
}
