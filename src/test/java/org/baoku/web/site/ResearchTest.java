package org.baoku.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.Client.encode;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.baoku.testing.Browser;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.baoku.testing.XmlText;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The advanced search, and the way from a result to its record, on a fictional collection made from a table. */
class ResearchTest {
    private static final int ROWS = 60;

    private static TestServer site;

    @BeforeAll
    static void serve(@TempDir Path folder) throws IOException {
        var archive = new TestArchive(folder);
        archive.ok("init");
        var table = new StringBuilder("編號,名稱,類別,日期,保存 狀況(現今),說明,電話\n");
        for (int i = 1; i <= ROWS; i++) {
            table.append("T%03d,虛構%s%d,%s,%d-08-25,%s,%s,02-2345-67%02d\n"
                    .formatted(
                            i,
                            i % 2 == 0 ? "古宅" : "古厝",
                            i,
                            i % 3 == 0 ? "寺廟" : "宅第",
                            1930 + i,
                            i % 4 == 0 ? "良好" : "待修",
                            "\"第%d件虛構的建築，這段說明只是測試用的文字。\n%s\""
                                    .formatted(i, i % 5 == 0 ? "鄰近寺廟 and two churches" : "位於山邊"),
                            i));
        }
        archive.ok("ingest", archive.write("sites.csv", table.toString()).toString(), "--staff-only", "電話");
        Path scans = Files.createDirectories(folder.resolve("海港日報/1969-08-25"));
        for (int page = 1; page <= 2; page++) {
            ImageIO.write(
                    new BufferedImage(300 + page, 400, BufferedImage.TYPE_INT_RGB),
                    "png",
                    scans.resolve(page + ".png").toFile());
        }
        Files.writeString(scans.resolve("2.txt"), "虛 構 的 少\n棒 隊 <b>凱旋</b>\n");
        archive.ok("ingest", folder.resolve("海港日報").toString(), "--collection", "paper");
        site = archive.serve();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void columnIsSearchedByItsName() {
        assertThat(total("q=寺廟")).isEqualTo(28);
        assertThat(total("q=類別:寺廟")).isEqualTo(20).isEqualTo(total("q=类别：寺庙"));
        assertThat(total("q=說明:寺廟")).isEqualTo(12);
        assertThat(total("q=" + encode("保存狀況_現今:良好 -類別:寺廟"))).isEqualTo(10);
        assertThat(total("q=名稱:古宅")).isEqualTo(30);
        assertThat(total("q=日期:民國58年")).isEqualTo(2);
        assertThat(total("q=編號:T007")).isOne();
        assertThat(total("q=電話:02")).isZero();
        assertThat(page("/search/advanced").select("option").eachText())
                .contains("類別")
                .doesNotContain("電話");
    }

    @ParameterizedTest
    @CsvSource({
        "民國58年,1",
        "昭和12年,1",
        "58/8/25,1",
        "1960年代,10",
        "1960s,10",
        "民國50年至55年,6",
        "1961-1963,3",
        "１９６９／８,1",
        "25 August 1969,1",
        "1969-09,0",
        "196X,10",
        "1961/1962,2",
        "民國五十八年八月,1"
    })
    void dateBoxTakesWhatAnIngestTakes(String date, int records) {
        String query = "collection=sites&from=" + encode(date) + "&until=" + encode(date);

        assertThat(total(query)).isEqualTo(records);
        assertThat(Html.of(site, "/search?" + query).total()).isEqualTo(records);
        assertThat(XmlText.of(site.body("/feeds/search?" + query)).all("item")).hasSize(records);
    }

    @Test
    void listSaysHowItReadADate() {
        assertThat(page("/search?from=58/8/25").select(".conditions").text()).contains("58/8/25（1969-08-25）");
    }

    @ParameterizedTest
    @CsvSource({
        "until=58/13/1,there is no month 13",
        "until=03/04/1990,whether the day or the month",
        "until=%3Cb%3Esoon,'\"<b>soon\" in Until'",
        "from=1970&until=58,'until (58 (1969))'"
    })
    void badDateGivesTheFormBack(String dates, String message) {
        for (String path : List.of("/search?q=寺廟&", "/collections/sites?q=寺廟&", "/search/advanced?go=1&all=寺廟&")) {
            var response = site.get(path + dates + "&lang=en", "Accept", "text/html");
            Document page = Jsoup.parse(response.body());

            assertThat(response.statusCode()).isEqualTo(400);
            assertThat(page.select("[role=alert]").text()).contains(message);
            assertThat(page.select("form input[aria-invalid=true]").eachAttr("value"))
                    .containsExactly(URLDecoder.decode(dates.replaceFirst(".*=", ""), UTF_8));
            assertThat(page.select("form input[value=寺廟]")).isNotEmpty();
            assertThat(page.select(".cards")).isEmpty();
        }
        var api = site.get("/api/search?" + dates);
        assertThat(api.statusCode()).isEqualTo(400);
        assertThat(api.body().replace("\\\"", "\"")).contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/search?q=寺廟&size=5",
                "/search?q=類別:寺廟&sort=title&from=民國40年&size=4",
                "/collections/sites?field.類別=寺廟&sort=oldest&size=7"
            })
    void nextAndPreviousWalkTheResultsOverPages(String search) {
        List<String> listed =
                Html.of(site, search.replaceFirst("size=\\d+", "size=100")).records();
        var walked = new ArrayList<String>();
        for (String link = page(search).select(".cards h3 a").attr("href"); !link.isEmpty(); ) {
            Document record = page(link);
            String path = link.replaceFirst("\\?.*", "");
            String back = record.select(".result-bar .back").attr("href");

            assertThat(record.select(".result-bar .previous").attr("href").replaceFirst("\\?.*", ""))
                    .isEqualTo(walked.isEmpty() ? "" : walked.getLast());
            walked.add(path);
            assertThat(record.select(".result-bar .place").text()).isEqualTo(walked.size() + " / " + listed.size());
            assertThat(record.select("link[rel=canonical]").attr("href")).endsWith(path);
            assertThat(page(back.replaceFirst("#.*", ""))
                            .select(back.substring(back.indexOf('#')) + " h3 a")
                            .attr("href"))
                    .isEqualTo(link);
            link = record.select(".result-bar .next").attr("href");
        }
        assertThat(walked).hasSizeGreaterThan(10).isEqualTo(listed);
    }

    @Test
    void wordsAreMarkedInTitlePassagesAndFacts() {
        assertThat(page("/records/sites/T030?q=" + encode("古宅 寺庙 church"))
                        .select("main mark")
                        .eachText())
                .containsExactlyInAnyOrder("古宅", "寺廟", "寺廟", "churches");
        assertThat(page("/records/sites/T030?q=類別:寺廟").select("main mark"))
                .singleElement()
                .matches(mark -> mark.closest("dd") != null);
    }

    @Test
    void recordHasABarOnlyAfterASearchAndIsShownWhateverItsLinkSays() {
        for (String query : List.of(
                "",
                "?q=寺廟",
                "?result=x",
                "?result=99999",
                "?result=1&sort=best",
                "?result=1&from=x",
                "?result=1&links=x")) {
            assertThat(page("/records/sites/T030" + query).select(".result-bar"))
                    .as(query)
                    .isEmpty();
        }
        assertThat(page("/records/sites/T030?collection=sites&sort=oldest&result=3")
                        .select(".result-bar .place")
                        .text())
                .isEqualTo("30 / 60");
        assertThat(page("/records/sites/T030?q=古厝&result=3")
                        .select(".result-bar a")
                        .eachAttr("class"))
                .containsExactly("back");
    }

    @Test
    void markedPageHasATagOfItsOwn() {
        String plain = Client.header(site.get("/records/sites/T030", "Accept", "text/html"), "ETag");
        var marked = site.get("/records/sites/T030?q=寺廟&result=1", "Accept", "text/html", "If-None-Match", plain);

        assertThat(marked.statusCode()).isEqualTo(200);
        assertThat(site.get(
                                "/records/sites/T030?q=寺廟&result=1",
                                "Accept",
                                "text/html",
                                "If-None-Match",
                                Client.header(marked, "ETag"))
                        .statusCode())
                .isEqualTo(304);
        assertThat(site.body("/records/sites/T030?q=寺廟&result=1&format=ttl"))
                .isEqualTo(site.body("/records/sites/T030?format=ttl"));
    }

    @Test
    void hitOnAScanShowsItsPageAndOpensThere() {
        Element card = page("/search?q=少棒隊").expectFirst(".cards li");
        JsonNode hit = Html.json(site.body("/api/search?q=少棒隊")).at("/hits/0");

        assertThat(card.select(".snippet").text()).isEqualTo("虛構的少棒隊 <b>凱旋</b>");
        assertThat(card.select("mark").text()).isEqualTo("少棒隊");
        assertThat(card.select(".scan-page").text()).isEqualTo("掃描第 2 頁");
        assertThat(card.select("h3 a").attr("href")).endsWith("?q=" + encode("少棒隊") + "&page=2&result=1");
        assertThat(page(card.select("h3 a").attr("href"))
                        .select(".result-bar .place")
                        .text())
                .isEqualTo("1 / 1");
        assertThat(card.select("img").attr("src")).endsWith("2.png?size=thumb");
        assertThat(site.getBytes(card.select("img").attr("src")).statusCode()).isEqualTo(200);
        assertThat(hit.path("page").asInt()).isEqualTo(2);
        assertThat(hit.path("thumbnail").asText()).endsWith("2.png?size=thumb");
    }

    @Test
    void readerFillsTheFormFromASearchAndWalksItsResults() {
        try (var browser = new Browser(site, "zh-TW")) {
            browser.open("/search?q=" + encode("虛構 -山邊") + "&sort=oldest&field.類別=寺廟");
            browser.follow(browser.find(".other-ways a[href*=advanced]"));
            browser.assertClean();
            assertThat(browser.find("[name=all]").getDomProperty("value")).isEqualTo("虛構");
            assertThat(browser.find("[name=none]").getDomProperty("value")).isEqualTo("山邊");

            browser.find("[name=field1] option[value=標題]").click();
            browser.find("[name=words1]").sendKeys("古宅");
            browser.find("[name=from]").sendKeys("民國40年");
            browser.find("[name=collection][value=sites]").click();
            browser.follow(browser.find(".send button"));

            assertThat(URLDecoder.decode(browser.driver().getCurrentUrl(), UTF_8))
                    .endsWith("/search?q=虛構 -山邊 標題:古宅&from=民國40年&collection=sites&field.類別=寺廟&sort=oldest");
            browser.follow(browser.find(".cards h3 a"));
            browser.follow(browser.find(".result-bar .next"));
            browser.assertClean();
            assertThat(browser.find("h1").getText()).isEqualTo("虛構古宅60");
            assertThat(browser.find("h1 mark").getText()).isEqualTo("虛構古宅");
            browser.follow(browser.find(".result-bar .back"));
            assertThat(browser.find("li:target h3").getText()).isEqualTo("虛構古宅60");
        }
    }

    private static Document page(String path) {
        return Jsoup.parse(Html.of(site, path).source());
    }

    private static int total(String query) {
        return Html.json(site.body("/api/search?" + query)).path("total").asInt();
    }
}
