package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.model.Text;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.baoku.web.site.page.Json;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Speaks the Reconciliation Service API as OpenRefine does. */
@ExtendWith(Researched.class)
class ReconciliationTest {
    private static final String FORM = "application/x-www-form-urlencoded";

    @TempDir
    static Path folder;

    private static TestServer small;

    @BeforeAll
    static void serve() {
        var archive = new TestArchive(folder);
        archive.ingest("people", "people", """
                id,name,other-names,born,links,merged-into
                a/1,江海翎,阿翎,1957,Q865,
                b,陳望潮,,1950,,
                c,陳望潮,,1980,,
                d,阿翎,,,,a/1
                """);
        archive.ok("ingest", archive.write("sites.csv", """
                        編號,題名,作者,主題
                        s1,虛構宮,江海翎,臺灣寺廟
                        s2,虛構 1 < 2 橋,林無條,橋梁
                        s3,已撤下的虛構塔,林無條,橋梁
                        """).toString());
        archive.ok("withdraw", "sites/s3");
        small = archive.serve();
    }

    @AfterAll
    static void stop() {
        small.close();
    }

    @Test
    void theManifestLeadsToEachEntitysPageAndPreview() {
        var response = small.get("/reconcile", "Origin", "http://127.0.0.1:3333");
        JsonNode manifest = Html.json(response.body());

        assertThat(Client.header(response, "Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(manifest.at("/versions/0").asText()).isEqualTo("0.2");
        assertThat(manifest.get("defaultTypes").findValuesAsText("id"))
                .containsExactly("person", "subject", "record", "collections/people", "collections/sites");
        for (String name : List.of("江海翎", "林無條", "橋梁", "虛構 1 < 2 橋")) {
            String id =
                    ask(small, "{'query': '%s'}".formatted(name)).at("/0/id").asText();
            String view = fill(manifest.at("/view/url"), id);
            var preview = small.get(fill(manifest.at("/preview/url"), id));

            assertThat(Demo.BASE + Client.header(small.get(view), "Location"))
                    .isEqualTo(manifest.get("identifierSpace").asText() + id);
            assertThat(small.get("/" + id).statusCode()).isIn(200, 303);
            assertThat(Jsoup.parse(preview.body()).select("h1").text()).isEqualTo(name);
            assertThat(Client.header(preview, "Content-Security-Policy"))
                    .contains("default-src 'none'")
                    .doesNotContain("frame-ancestors");
        }
        assertThat(Client.header(small.get("/reconcile"), "Content-Security-Policy"))
                .contains("frame-ancestors 'none'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'query': '江海翎'}                                                     | 江海翎 100 true
            {'query': '阿翎', 'type': 'person', 'type_strict': 'should'}            | 江海翎 95 true
            {'query': '江海玲'}                                                     | 江海翎 45 false
            {'query': '台湾寺庙', 'type': ['subject', 'person']}                    | 臺灣寺廟 98 true
            {'query': '林無條', 'type': 'person'}                                   | 林無條 100 true
            {'query': '林無條', 'type': 'record'}                                   |
            {'query': '林無條', 'type': 'Q5'}                                       |
            {'query': '陳望潮'}                                                     | 陳望潮 100 false, 陳望潮 100 false
            {'query': '陳望潮', 'limit': 1}                                         | 陳望潮 100 false
            {'query': '陳望潮', 'properties': [{'pid': 'date', 'v': '民國39年'}]}   | 陳望潮 100 true, 陳望潮 70 false
            {'query': '江海翎', 'properties': [{'pid': 'sameAs', 'v': {'id': 'Q1'}}]} | 江海翎 70 false
            {'query': '江海翎', 'properties': [{'pid': 'P569', 'v': 1957}]}         | 江海翎 100 false
            {'query': 'id/sites/s1'}                                                | 虛構宮 100 true
            {'query': 's1', 'type': 'collections/sites'}                            | 虛構宮 90 false
            {'properties': [{'pid': 'identifier', 'v': ['s1']}]}                    | 虛構宮 100 true
            {'query': 'id/sites/s3'}                                                |
            {'query': '已撤下的虛構塔'}                                             |
            {'query': ' ()* '}                                                      |
            """)
    void aCandidateMatchesOnlyWhenItIsSure(String query, @Nullable String expected) {
        assertThat(summary(ask(small, query))).isEqualTo(Objects.toString(expected, ""));
    }

    @Test
    void aPressReleaseMatchesByItsTitleUnlessTheTitleRepeats(Client site) throws IOException {
        Map<String, List<String>> ids = Researched.releases().stream()
                .collect(Collectors.groupingBy(
                        row -> Text.clean(row.getField("title")),
                        TreeMap::new,
                        Collectors.mapping(row -> "id/president/" + row.getField("id"), Collectors.toList())));
        ObjectNode batch = Json.object();
        ids.keySet().stream()
                .sorted(Comparator.comparingInt(title -> -ids.get(title).size()))
                .limit(5)
                .forEach(title -> batch.putObject(title).put("query", title).put("type", "record"));
        ids.keySet().stream()
                .filter(title -> title.length() > 30 && ids.get(title).size() == 1)
                .limit(20)
                .forEach(title -> batch.putObject(title).put("query", title).put("type", "record"));

        JsonNode answer = Html.json(site.post("/reconcile", FORM, "queries=" + Client.encode(batch.toString()))
                .body());

        assertThat(answer.properties()).hasSize(25).allSatisfy(each -> {
            JsonNode best = each.getValue().at("/result/0");
            assertThat(ids.get(each.getKey())).contains(best.get("id").asText());
            assertThat(best.get("match").asBoolean())
                    .isEqualTo(ids.get(each.getKey()).size() == 1);
        });
        assertThat(answer.findValuesAsText("match")).contains("true", "false");
    }

    @Test
    void aMonumentIsFoundByAPartOfItsName(Client site) {
        assertThat(summary(ask(site, "{'query': '仁武宮', 'type': 'collections/boch-monuments'}")))
                .startsWith("嘉義仁武宮 54 false");
        assertThat(suggested(site, "entity?prefix=" + Client.encode("仁武宮"))).startsWith("嘉義仁武宮");
    }

    @Test
    void suggestionsStartWithWhatWasTypedAndGoOnAtTheCursor(Client site) {
        String chiayi = "entity?type=collections/boch-monuments&prefix=" + Client.encode("嘉義");

        assertThat(suggested(site, chiayi))
                .extracting(name -> name.indexOf("嘉義") == 0)
                .containsExactly(true, true, true, true, true, true, true, false, false, false);
        assertThat(suggested(site, chiayi + "&cursor=4"))
                .startsWith(suggested(site, chiayi).get(4));
        assertThat(suggested(small, "entity?prefix=" + Client.encode("林"))).containsExactly("林無條");
        assertThat(suggested(small, "entity?prefix=")).isEmpty();
        assertThat(suggested(small, "type?lang=en&prefix=subj")).containsExactly("Subject");
        assertThat(suggested(small, "property?lang=en&prefix=birth")).containsExactly("Date, or date of birth");
    }

    @Test
    void aBadBatchIsRefusedWithTheReason() {
        assertThat(List.of("", "[1]", "{", "{'q': {}}", "{'q': 'x'}", "{'q': {'query': 'x', 'limit': 0}}"))
                .allSatisfy(batch ->
                        assertThat(post(small, batch).statusCode()).as(batch).isEqualTo(400));
        String tooMany = IntStream.rangeClosed(0, 50)
                .mapToObj(n -> "'q" + n + "': {'query': 'x'}")
                .collect(Collectors.joining(",", "{", "}"));
        assertThat(post(small, tooMany).statusCode()).isEqualTo(413);
        assertThat(post(small, tooMany).body()).contains("50");
        assertThat(small.post("/reconcile", "application/json", "{}").statusCode())
                .isEqualTo(400);
        assertThat(small.get("/reconcile/preview?id=id/sites/s3").statusCode()).isEqualTo(404);
    }

    /** The candidates for one query, which are the same by POST and by GET. */
    private static JsonNode ask(Client site, String query) {
        String batch = "{'q0': " + query + "}";
        String posted = post(site, batch).body();
        assertThat(site.body("/reconcile?queries=" + Client.encode(batch.replace('\'', '"'))))
                .isEqualTo(posted);
        return Html.json(posted).get("q0").get("result");
    }

    private static HttpResponse<String> post(Client site, String batch) {
        return site.post("/reconcile", FORM, "queries=" + Client.encode(batch.replace('\'', '"')));
    }

    private static String summary(JsonNode result) {
        return result.valueStream()
                .map(each -> each.get("name").asText() + " " + each.get("score") + " " + each.get("match"))
                .collect(Collectors.joining(", "));
    }

    private static List<String> suggested(Client site, String query) {
        return Html.json(site.body("/reconcile/suggest/" + query))
                .get("result")
                .valueStream()
                .map(each -> each.get("name").asText())
                .toList();
    }

    private static String fill(JsonNode template, String id) {
        return template.asText().replace(Demo.BASE, "").replace("{{id}}", Client.encode(id));
    }
}
