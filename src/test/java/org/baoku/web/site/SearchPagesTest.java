package org.baoku.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.baoku.testing.Client;
import org.baoku.testing.XmlText;
import org.baoku.web.site.search.Condition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Demo.class)
record SearchPagesTest(Client site) {
    @Test
    void matchesAreMarkedInTheRecordsOwnCharacters() {
        Html page = Html.of(site, "/search?q=灯塔");
        assertThat(page.total())
                .isPositive()
                .isEqualTo(api("q=燈塔").path("total").asLong());
        assertThat(page.between("<mark>", "</mark>").text()).isEqualTo("燈塔");
    }

    @Test
    void everyFacetAndBarLeadsToAsManyRecordsAsItCounts() {
        Html page = Html.of(site, "/search?q=少棒");
        var entries =
                new ArrayList<>(List.of(page.between("<aside", "<form").source().split("<li>", -1)));
        assertThat(entries.subList(1, entries.size())).hasSizeGreaterThan(10).allSatisfy(entry -> {
            String count = new Html(entry).between("<small", "</small>").text();
            assertThat(Html.of(site, new Html(entry).links().getFirst()).total())
                    .isEqualTo(Long.parseLong(count));
        });
        long inBars = page.between("class=\"histogram\"", "</ol>").links().stream()
                .mapToLong(bar -> Html.of(site, bar).total())
                .sum();
        assertThat(inBars)
                .isPositive()
                .isEqualTo(api("q=少棒&from=1000").path("total").asLong());
    }

    @Test
    void pagingReachesEveryRecordOnce() {
        var found = new ArrayList<String>();
        Html page = Html.of(site, "/search?collection=news&size=100");
        found.addAll(page.records());
        while (page.source().contains("rel=\"next\"")) {
            page = Html.of(site, page.between("rel=\"next\"", "</a>").links().getFirst());
            found.addAll(page.records());
        }
        assertThat(found).hasSize(366).doesNotHaveDuplicates();
        assertThat(Html.of(site, "/search?collection=photos&page=9").main().text())
                .contains("沒有這麼多頁");
    }

    @Test
    void theGridShowsOnlyRecordsWithPictures() {
        Html grid = Html.of(site, "/search?collection=letters&view=grid");
        assertThat(grid.total()).isEqualTo(5);
        assertThat(grid.links())
                .filteredOn(link -> link.endsWith("?size=thumb"))
                .hasSize(5);
    }

    @Test
    void theApiFiltersSortsAndCounts() {
        JsonNode found = api("collection=news&from=1951&until=1951-01&sort=oldest&size=1");
        assertThat(found.path("hits")).hasSize(1);
        assertThat(found.at("/hits/0/collection").asText()).isEqualTo("news");
        assertThat(found.at("/hits/0/id").asText()).isEqualTo("N0000001");
        assertThat(found.at("/hits/0/title").asText()).isEqualTo("望潮日報今天創刊：為小鎮記下每一天");
        assertThat(found.at("/facets/year/0/value").asText()).isEqualTo("1951");
        assertThat(found.at("/facets/year/0/count")).isEqualTo(found.path("total"));
        assertThat(api("collection=photos&collection=letters").path("total").asInt())
                .isEqualTo(12);
    }

    @Test
    void theOpenApiDocumentHasEveryParameterAndField() {
        JsonNode document = Html.json(site.body("/api/openapi.json"));
        assertThat(document.at("/servers/0/url").asText()).isEqualTo(Demo.BASE);
        assertThat(document.at("/paths/~1api~1search/get/parameters").findValuesAsText("name"))
                .containsAll(Arrays.stream(Condition.values())
                        .map(Condition::parameter)
                        .toList());
        JsonNode answer = api("collection=photos");
        assertThat(names(answer)).isEqualTo(names(document.at("/components/schemas/Results/properties")));
        var ofAHitOnNoScan = new ArrayList<>(names(document.at("/components/schemas/Hit/properties")));
        assertThat(ofAHitOnNoScan.remove("page")).isTrue();
        assertThat(names(answer.at("/hits/0"))).isEqualTo(ofAHitOnNoScan);
    }

    @Test
    void anySearchHasAFeedThatOpenSearchDescribes() {
        long total = api("q=少棒").path("total").asLong();
        assertThat(XmlText.of(site.body("/feeds/search?q=少棒")).all("item")).hasSize((int) total);
        assertThat(XmlText.of(site.body("/feeds/search?q=江海翎&type=Person&format=rss1"))
                        .all("item"))
                .isNotEmpty();
        assertThat(XmlText.of(site.body("/opensearch.xml")).all("Url"))
                .hasSize(3)
                .allSatisfy(url -> {
                    String path = url.attribute("template")
                            .replace(Demo.BASE, "")
                            .replace("{searchTerms}", "燈塔")
                            .replace("{startPage?}", "");
                    assertThat(Client.header(site.get(path), "Content-Type")).startsWith(url.attribute("type"));
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "page=0",
                "page=x",
                "page=99999999999",
                "page=9999",
                "size=0",
                "size=101",
                "sort=best",
                "view=map",
                "year=x",
                "year=1970-1960",
                "year=1-9999999999",
                "month=1969-13",
                "day=02-30",
                "from=yesterday",
                "until=1969-02-30",
                "from=1970&until=1960",
                "links=nothing",
                "q=%A4%D6%B4%CE"
            })
    void aValueThatCannotBeReadIsRefused(String query) {
        for (String path : List.of("/search", "/api/search", "/feeds/search", "/chronicle", "/collections/news")) {
            assertThat(site.get(path + "?" + query, "Accept", "text/html").statusCode())
                    .as(path)
                    .isEqualTo(400);
        }
    }

    /** Java's own client will not send one. */
    @Test
    void aStrayPercentSignIsRefused() throws IOException {
        var server = URI.create(site.url("/"));
        try (var socket = new Socket(InetAddress.getByName(server.getHost()), server.getPort())) {
            socket.getOutputStream().write("GET /api/search?q=50% HTTP/1.0\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains(" 400 ", "%25");
        }
    }

    @Test
    void theRefusalSaysHowToWriteIt() {
        assertThat(site.get("/search?from=昨天", "Accept", "text/html").body()).contains("「起」欄的「昨天」", "1969-08-25");
        assertThat(site.get("/api/search?collection=nope").statusCode()).isEqualTo(404);
    }

    @Test
    void anUnknownParameterIsNeverPassedOverInSilence() {
        assertThat(Html.of(site, "/search?subjet=x").main().text()).contains("已略過無法辨識的參數：subjet");
        assertThat(site.get("/api/search?subjet=x").statusCode()).isEqualTo(400);
        assertThat(site.get("/feeds/search?subjet=x").statusCode()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"", "((", "title:", "-", "\u0000\uFFFE", "%", "%s", "\uFFFD", "a OR OR", "\\"})
    void noTextIsAnError(String text) {
        for (String name : List.of("q", "subject", "type", "named", "mentions")) {
            String query = "?" + name + "=" + Client.encode(text);
            assertThat(Html.of(site, "/search" + query).total()).isNotNegative();
            assertThat(XmlText.of(site.body("/feeds/search" + query)).all("channel"))
                    .hasSize(1);
        }
    }

    private JsonNode api(String query) {
        return Html.json(site.body("/api/search?" + query));
    }

    private static List<String> names(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }
}
