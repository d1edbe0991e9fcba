package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.baoku.testing.Client;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Demo.class)
record BrowsingTest(Client site) {
    @Test
    void linksFromTheHomePageReachEveryRecordAndNoneIsBroken() {
        var pages = Crawl.from(site, "/");
        assertThat(pages.keySet().stream().filter(path -> path.matches("/records/[^?]*")))
                .hasSize(435);
        assertThat(pages.values())
                .allSatisfy(page ->
                        assertThat(page.source()).containsOnlyOnce("<h1").doesNotContain(" style="));
    }

    @Test
    void theHomePageShowsTodaysEventsAndRecords() {
        Html home = Html.of(site, "/");
        Html today = home.between("<section id=\"today\"", "</section>");
        assertThat(today.text()).contains("8月16日", "海燕少棒首奪望潮盃");
        assertThat(today.links()).contains("/feeds/today").anyMatch(link -> link.startsWith("/records/news/"));
        assertThat(home.section("典藏").text()).contains("望潮舊報 366");
        assertThat(home.section("新近收錄的圖像").records()).hasSize(6);
    }

    @Test
    void theLanguageFollowsTheBrowserUntilItIsSwitched() {
        assertThat(site.body("/", "Accept-Language", "en-GB")).contains("<html lang=\"en\">", "Today in history");
        var switched = site.get("/search?q=a&lang=zh-Hant", "Accept-Language", "en-GB");
        assertThat(switched.body()).contains("<html lang=\"zh-Hant\">", "href=\"?q=a&amp;lang=en\"");
        assertThat(Client.header(switched, "Set-Cookie")).startsWith("lang=zh-Hant;");
    }

    @Test
    void aCollectionIsAPageAndAnIri() {
        assertThat(Html.of(site, "/collections/photos").total()).isEqualTo(6);
        assertThat(site.body("/collections/photos", "Accept", "text/turtle"))
                .contains("<" + Demo.BASE + "/collections/photos>", "小鎮老照片");
    }

    @Test
    void yearsLeadToMonths() {
        assertThat(Html.of(site, "/dates").links()).contains("/dates/1969").doesNotContain("/dates/1950");
        assertThat(Html.of(site, "/dates/1969").links()).contains("/dates/1969-08");
        Html month = Html.of(site, "/dates/1969-08");
        assertThat(month.between("<h1", "</h1>").text()).isEqualTo("1969年8月 民國58年");
        assertThat(month.records()).contains("/records/clippings/00000101").doesNotContain("/records/news/N0000001");
    }

    @Test
    void aCataloguePathHoldsWhatIsFiledBelowIt() {
        assertThat(Html.of(site, "/paths").main().text()).contains("候鳥報 17");
        assertThat(Html.of(site, "/paths/內容主題/新聞/候鳥報").total()).isEqualTo(17);
        assertThat(Html.of(site, "/paths/時間架構/西元/1969").total())
                .isEqualTo(Html.of(site, "/search?year=1969&collection=news&collection=clippings&collection=photos")
                        .total());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/nope",
                "/collections/nope",
                "/dates/00",
                "/dates/1969-13",
                "/paths/nope",
                "/names/person/nobody",
                "/names/planet/x",
                "/names/subject",
                "/catalog/news",
                "/catalog/news/nope",
                "/iiif/manifest",
                "/iiif/news/N0000001",
                "/assets/nope.js",
                "/sitemaps/x.xml",
                "/records/news/nope"
            })
    void whatIsNotThereGetsAPageWithAWayOn(String path) {
        var response = site.get(path, "Accept", "text/html");
        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(new Html(response.body()).main().links()).containsExactly("/search", "/");
    }

    @Test
    void theSiteMapListsEveryRecordUnderTheBaseUrl() {
        assertThat(site.body("/robots.txt")).contains("Sitemap: " + Demo.BASE + "/sitemap.xml", "Disallow: /admin");
        List<String> urls = XmlText.of(site.body("/sitemap.xml")).texts("loc").stream()
                .flatMap(part -> XmlText.of(site.body(part.replace(Demo.BASE, ""))).texts("loc").stream())
                .toList();
        assertThat(urls).contains(Demo.BASE + "/collections/news").doesNotHaveDuplicates();
        assertThat(urls)
                .filteredOn(url -> url.startsWith(Demo.BASE + "/records/"))
                .hasSize(435);
    }

    @Test
    void anAssetIsKeptForGoodOnlyUnderItsDigest() {
        String linked = Html.of(site, "/")
                .between("<link rel=\"stylesheet\"", ">")
                .links()
                .getFirst();
        assertThat(Client.header(site.get(linked), "Cache-Control")).contains("immutable");
        var plain = site.get("/assets/site.css");
        assertThat(Client.header(plain, "Cache-Control")).isEqualTo("no-cache");
        assertThat(site.get("/assets/site.css", "If-None-Match", Client.header(plain, "ETag"))
                        .statusCode())
                .isEqualTo(304);
        assertThat(Client.header(site.get("/favicon.ico"), "Content-Type")).startsWith("image/svg+xml");
    }

    @Test
    void everySparqlExampleHasAnAnswerWithoutJavaScript() {
        assertThat(Html.of(site, "/sparql").between("counts examples", "</ul>").links())
                .hasSize(8)
                .allSatisfy(example -> {
                    String query = Html.of(site, example)
                            .between("<textarea", "</textarea>")
                            .source()
                            .replaceFirst("<[^>]*>", "")
                            .replace("&lt;", "<")
                            .replace("&gt;", ">")
                            .replace("&#34;", "\"");
                    String answer = site.body(
                            "/sparql?output=text&query=" + Client.encode(query), "Accept", "text/html,*/*;q=0.8");
                    assertThat(answer)
                            .as(example)
                            .containsPattern(query.contains("CONSTRUCT") ? "foaf:nick" : "(?m)^=+\\R\\| ");
                });
    }

    @Test
    void theSparqlServiceDescribesItself() {
        assertThat(site.body("/sparql", "Accept", "text/turtle"))
                .contains("UnionDefaultGraph", "<" + Demo.BASE + "/sparql>");
    }

    @Test
    void aPageIsFoundByTheDateOfItsIssue() {
        var pages = Html.json(site.body("/api/search?collection=pages&size=100"));

        assertThat(pages.findValuesAsText("date"))
                .isNotEmpty()
                .hasSize(pages.get("total").asInt());
        assertThat(Html.of(site, "/collections/pages?from=1900").total())
                .isEqualTo(pages.get("total").asLong());
    }
}
