package org.baoku.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists of a fictional catalogue that has fields of its own, odd dates, and no descriptions or pictures. */
class CatalogueListsTest {
    private static final String MATERIAL = "field." + encoded("材質");

    private static TestServer site;

    @BeforeAll
    static void serve(@TempDir Path folder) throws IOException {
        var archive = new TestArchive(folder);
        archive.ok("init");
        archive.write("rml/files.ttl", fixture("files.rml.ttl"));
        archive.write("shapes/files.ttl", fixture("files.shapes.ttl"));
        var run = archive.ingest("files", "files", fixture("files.csv"));
        assertThat(run.status()).as(run.err()).isZero();
        archive.ingest("bare", "files", "id,title,note\nb1,虛構甲,第一件\nb2,虛構乙,\n");
        site = archive.serve();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void aFacetCountsAndFiltersUnderItsLabel() {
        for (String list : List.of("/collections/files", "/search")) {
            Html filters = page(list).between("<aside", "</aside>");
            String wood = list + "?" + MATERIAL + "=" + encoded("木");

            assertThat(filters.text()).contains("材質 紙 5", "資料類型 公文 3");
            assertThat(filters.links()).contains(wood);
            assertThat(page(wood).records()).containsExactly("/records/files/f4");
            assertThat(page(wood).between("class=\"conditions\"", "</ul>").text())
                    .contains("材質 木");
        }
        assertThat(page("/search?lang=en").text()).contains("Material 紙 5");
    }

    @Test
    void aPathIsBrowsedLevelByLevelWithATrailBack() {
        assertThat(level("").text()).endsWith("全宗系列 農會 2 鎮公所 4");
        assertThat(level("鎮公所").text()).endsWith("全部 鎮公所 民政／戶籍 1 建設 3");
        assertThat(level("鎮公所/建設").text()).endsWith("全部 鎮公所 建設 卷2 2 卷10 1");
        assertThat(level("鎮公所/建設/卷10").links()).containsExactly("/collections/files", under("鎮公所"), under("鎮公所/建設"));
        assertThat(page(under("鎮公所")).total()).isEqualTo(4);
        assertThat(page(under("鎮公所/民政／戶籍")).records()).containsExactly("/records/files/f3");
        assertThat(page(under("鎮")).total()).isZero();
    }

    @Test
    void theApiCountsFiltersAndDescribesFields() {
        JsonNode found = api("field.place=" + encoded("鎮公所") + "&" + MATERIAL + "=" + encoded("布"));

        assertThat(found.findValuesAsText("id")).containsExactly("f1");
        assertThat(found.at("/facets/field.place").toString()).isEqualTo("[{\"value\":\"鎮公所/建設\",\"count\":1}]");
        assertThat(found.at("/fields/field.材質/label/en").asText()).isEqualTo("Material");
        assertThat(ids(MATERIAL + "=" + encoded("木") + "&" + MATERIAL + "=" + encoded("石")))
                .containsExactly("f4", "f6");
        assertThat(ids("genre=" + encoded("簿冊"))).containsExactly("f3");
        assertThat(site.get("/api/search?field.note=x").statusCode()).isEqualTo(400);
        assertThat(Html.json(site.body("/api/openapi.json")).findValuesAsText("name"))
                .contains("field.材質", "field.place", "genre")
                .doesNotContain("field.note");
    }

    @Test
    void aCardWithoutADescriptionShowsFieldsAndNamesTheOneThatMatched() {
        assertThat(page("/search?q=f4").between("class=\"details\"", "</dl>").text())
                .contains("材質 木 全宗系列 農會");
        Html matched = page("/search?q=" + encoded("蟲蛀")).between("<dl class=\"details\"", "</dl>");

        assertThat(matched.text()).startsWith("附註 封面有蟲蛀 材質 紙、布");
        assertThat(matched.source()).contains("<mark>");
    }

    @Test
    void aValueLinksToItsFilterAndAPathToEachLevel() {
        assertThat(page("/records/files/f2").links())
                .contains("/collections/files?" + MATERIAL + "=" + encoded("紙"), under("鎮公所"), under("鎮公所/建設/卷2"));
    }

    @Test
    void usersTextSetsItsOwnDirection() {
        assertThat(page("/search?q=f8").source()).containsPattern("<h3 dir=\"auto\"><a [^>]*><span[^>]*>مخطوطة");
    }

    @Test
    void anUndatedCollectionKeepsItsOrderAndOffersNoDatesOrPictures() {
        Html list = page("/collections/bare");

        assertThat(list.records()).containsExactly("/records/bare/b1", "/records/bare/b2");
        assertThat(list.text()).contains("先收錄的在前").doesNotContain("日期範圍", "由新到舊", "圖像");
    }

    @ParameterizedTest
    @CsvSource({
        "f1, 1952年以後, from 1952",
        "f2, 1918年以前, until 1918",
        "f3, 1961年夏 民國50年, Summer 1961",
        "f4, 光緒丙申年 約1896年, 光緒丙申年 c. 1896",
        "f5, 西元前221年, 221 BC",
        "f6, 西元前170000003年, 170000003 BC",
        "f7, ????年12月25日, 25 December ????",
        "f8, 約194?年3月 民國29–38年, c. March 194?",
        "f9, 1946年4月 民國35年, April 1946"
    })
    void everyDateIsPutIntoWords(String id, String chinese, String english) {
        assertThat(page("/search?q=" + id).text()).contains(chinese);
        assertThat(page("/records/files/" + id + "?lang=en").text()).contains(english);
    }

    @Test
    void anOpenEndReachesAnyDayAndIsFiledByTheKnownOne() {
        assertThat(ids("sort=oldest&collection=files"))
                .containsExactly("f6", "f5", "f4", "f2", "f8", "f9", "f1", "f3", "f7");
        assertThat(ids("from=2000")).containsExactly("f1");
        assertThat(ids("from=1700&until=1800")).containsExactly("f2");
        assertThat(ids("year=-300--200")).containsExactly("f5");
        assertThat(api("").at("/facets/year").findValuesAsText("value"))
                .containsExactly("-170000002", "-220", "1896", "1918", "1940", "1946", "1952", "1961");
    }

    @Test
    void everyYearAndBarLeadsToItsRecords() {
        List<String> years = page("/dates").links();
        List<String> bars =
                page("/search").between("class=\"histogram\"", "</ol>").links();

        assertThat(years).contains("/dates/-220", "/dates/-170000002");
        assertThat(years.stream()
                        .filter(link -> link.startsWith("/dates/"))
                        .mapToLong(link -> page(link).total())
                        .sum())
                .isEqualTo(8);
        assertThat(bars.stream().mapToLong(link -> page(link).total()).sum()).isEqualTo(8);
    }

    @Test
    void aNewArchiveShowsNoEmptyShelvesOrControls(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ok("init");
        try (var empty = archive.serve()) {
            assertThat(Html.of(empty, "/").main().text()).doesNotContain("歷史上的今天");
            assertThat(Html.of(empty, "/search").main().text())
                    .contains("還沒有公開的紀錄")
                    .doesNotContain("搜尋訣竅", "篩選");
        }
    }

    private static Html level(String path) {
        return page(under(path)).between("<nav class=\"level\"", "</nav>");
    }

    private static String under(String path) {
        return "/collections/files?field.place=" + encoded(path);
    }

    private static Html page(String path) {
        return Html.of(site, path).main();
    }

    private static JsonNode api(String query) {
        return Html.json(site.body("/api/search?" + query));
    }

    private static List<String> ids(String query) {
        return api(query).findValuesAsText("id");
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    private static String fixture(String name) throws IOException {
        try (var in = Objects.requireNonNull(CatalogueListsTest.class.getResourceAsStream("search/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
