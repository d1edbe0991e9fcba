package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.testing.Browser;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Researched.class)
class ChartTest {
    @TempDir
    static Path folder;

    private static TestServer small;

    /** A table with a gap in 1971, two stray years, and an undated row. The year 1 is read as 民國元年, 1912. */
    @BeforeAll
    static void serve() {
        var archive = new TestArchive(folder);
        archive.ok("ingest", archive.write("boats.csv", """
                        編號,題名,日期
                        b1,虛構的漁船下水,1969-03-01
                        b2,虛構的渡輪啟航,1969-05-01
                        b3,虛構的渡輪停航,1970-05-01
                        b4,虛構的漁船返港,1972-05-01
                        b5,虛構的漁船修理,1973-05-01
                        b6,虛構的漁船甲,9999-01-01
                        b7,虛構的漁船乙,0001-01-01
                        b8,虛構的漁船丙,
                        """).toString());
        small = archive.serve();
    }

    @AfterAll
    static void stop() {
        small.close();
    }

    @Test
    void pressReleasesAreCountedAsAPlainScanCountsThem(Client site) throws IOException {
        var releases = Researched.releases();
        List<String> rows = site.body("/chart?q=" + Client.encode("棒球") + "&collection=president&format=csv")
                .lines()
                .skip(1)
                .toList();

        assertThat(rows).hasSize(35);
        for (String row : rows) {
            String[] cells = row.split(",", -1);
            var ofYear = releases.stream()
                    .filter(release -> release.getField("date").startsWith(cells[0]))
                    .toList();
            assertThat(ofYear).hasSize(Integer.parseInt(cells[1]));
            assertThat(ofYear)
                    .filteredOn(
                            release -> (release.getField("title") + " " + release.getField("content")).contains("棒球"))
                    .hasSize(Integer.parseInt(cells[2]));
        }
    }

    @Test
    void eachPointLeadsToExactlyItsRecords(Client site) {
        String queries = Stream.of("地震 OR 颱風", "經濟 -美國", "title:國慶", "\"民主\" 自由", "棒球")
                .map(query -> "&q=" + Client.encode(query))
                .collect(Collectors.joining());
        Document chart = page(site, "/chart?lang=en&collection=president&from=2015-07&until=2021-03-15" + queries);

        assertThat(chart.select(".plot path.line")).hasSize(5);
        assertThat(chart.select(".plot a[href]")).hasSizeGreaterThan(20).allSatisfy(point -> {
            long total = Html.json(site.body("/api" + point.attr("href") + "&size=1"))
                    .get("total")
                    .asLong();
            assertThat(point.text()).contains(": " + total + " record");
        });
        assertThat(chart.select(".figures td a").eachAttr("href"))
                .containsAll(chart.select(".plot a[href]").eachAttr("href"));
    }

    @Test
    void aSearchLeadsToItsChart(Client site) {
        String search = "?collection=president&q=" + Client.encode("棒球");

        assertThat(Html.of(site, "/search" + search).links()).contains("/chart" + search);
        assertThat(Html.of(site, "/search?collection=boch-monuments").main().links())
                .noneMatch(link -> link.startsWith("/chart"));
    }

    @Test
    void aYearWithNoRecordsIsAGapInSharesAndNothingInCounts() {
        String boats = "/chart?q=" + Client.encode("漁船");

        assertThat(page(small, boats + "&show=share").select(".plot path.line").attr("d"))
                .isEqualTo("M2.0 50.0L26.0 100.0M74.0 0.0L98.0 0.0");
        assertThat(page(small, boats).select(".plot path.line").attr("d"))
                .isEqualTo("M2.0 0.0L26.0 100.0L50.0 100.0L74.0 0.0L98.0 0.0");
    }

    @Test
    void strayYearsAreInTheTableButNotOnTheAxis() {
        Document chart = page(small, "/chart?lang=en&q=" + Client.encode("漁船"));

        assertThat(chart.select(".plot .year").eachText()).containsExactly("1969", "1970", "1971", "1972", "1973");
        assertThat(chart.select(".figures tbody th").eachText())
                .startsWith("1912", "1969")
                .endsWith("1973", "9999");
        assertThat(chart.select(".notice").text()).contains("not in the chart: 1912, 9999", "1 record has no year");
        for (Element count : chart.select(".figures td a")) {
            assertThat(Html.of(small, count.attr("href")).total()).hasToString(count.text());
        }
    }

    @Test
    void theTableHasNumbersAndNoFormula() {
        assertThat(small.body("/chart?lang=en&format=csv&q=" + Client.encode("=漁船"))
                        .lines())
                .containsExactly(
                        "\uFEFF\"Year\",\"All records\",\"'=漁船\",\"'=漁船 (%)\"",
                        "1912,1,1,100",
                        "1969,2,1,50",
                        "1970,1,0,0",
                        "1971,0,0,",
                        "1972,1,1,100",
                        "1973,1,1,100",
                        "9999,1,1,100");
    }

    @Test
    void whatCannotBeChartedIsSaid() {
        assertThat(small.get("/chart?q=a&q=b&q=c&q=d&q=e&q=f&lang=en").body()).contains("up to 5 searches");
        assertThat(List.of("show=pie", "format=pdf", "format=csv&colection=x", "from=1970&until=1960"))
                .allSatisfy(query ->
                        assertThat(small.get("/chart?" + query).statusCode()).isEqualTo(400));
        assertThat(page(small, "/chart?q=a*").select(".notice").text()).contains("*");
        assertThat(small.body("/chart?year=1800&lang=en")).contains("no dated records");
        Document marked = page(small, "/chart?show=share&year=1970&q=" + Client.encode("</title><script>x</script>"));
        assertThat(marked.select("script")).isEmpty();
        assertThat(marked.select(".legend a").text()).isEqualTo("</title><script>x</script>");
    }

    @Test
    void aReaderDrawsAChartAndFollowsAPoint(Client site) {
        try (var browser = new Browser(site, "en")) {
            browser.open("/chart");
            browser.find("input[name=q]").sendKeys("地震");
            browser.follow(browser.find(".comparison button"));
            browser.assertClean();
            String label = browser.find(".plot a[href] title").getDomProperty("textContent");
            browser.follow(browser.find(".plot a[href] circle"));

            assertThat(label).contains(": " + browser.find("#total").getText() + " (");
        }
    }

    private static Document page(Client site, String path) {
        return Jsoup.parse(site.body(path));
    }
}
