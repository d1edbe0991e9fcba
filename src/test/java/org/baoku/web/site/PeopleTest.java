package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Demo.class)
record PeopleTest(Client site) {
    @Test
    void theWhosWhoIsInStrokeOrderAndFindsAnyName() {
        Html people = Html.of(site, "/people");
        assertThat(people.records()).hasSize(10);
        assertThat(people.main().text()).containsSubsequence("石松濤 1921–1998", "江海翎 1957–", "馬麗", "藍月汀");
        assertThat(Html.of(site, "/people?q=海燕左手").records()).contains("/records/people/jiang-hailing");
    }

    @Test
    void anEntryTellsRecordsThatNameThePersonFromThoseThatMentionThem() {
        Html entry = Html.of(site, "/records/people/jiang-hailing");
        assertThat(entry.main().text()).contains("別名 阿翎 海燕左手", "1957年10月2日 民國46年", "左投手", "1967-1969 海燕少棒隊投手");
        assertThat(entry.links()).contains("https://example.org/people/jiang-hailing");
        assertThat(entry.section("大事記").records()).isNotEmpty().allMatch(link -> link.startsWith("/records/events/"));
        var named = entry.section("著錄此人").records();
        assertThat(named).contains("/records/clippings/00000101");
        assertThat(entry.section("僅在內文").records())
                .doesNotContainAnyElementsOf(named)
                .doesNotContain("/records/people/jiang-hailing");
        assertThat(entry.section("僅在內文").source()).contains("<mark>");
    }

    @Test
    void anyOfAPersonsNamesLeadsToTheEntry() {
        assertThat(target("阿翎")).isEqualTo("/records/people/jiang-hailing");
        assertThat(site.body("/names/person/江海翎", "Accept", "application/n-triples"))
                .contains("<https://schema.org/sameAs> <" + Demo.BASE + "/id/people/jiang-hailing>");
    }

    @Test
    void aNameInTwoLanguagesIsThePersonOfEitherHalf() {
        String entry = target("阮氏海雲(Nguyễn Thị Hải Vân)");
        assertThat(entry).startsWith("/records/people/").isEqualTo(target("阮氏海雲"));
        assertThat(Html.of(site, entry).section("著錄此人").records()).contains("/records/issues/vn0001");
    }

    @Test
    void namesWithoutAnEntryResolveToTheirRecords() {
        assertThat(Html.of(site, "/names/person/杜聞笙").records()).contains("/records/news/N0000001");
        assertThat(Html.of(site, "/names/series/" + Client.encode("望潮盃少棒賽(58年)"))
                        .records())
                .contains("/records/clippings/00000101");
        assertThat(site.body("/names/subject/芒果", "Accept", "text/turtle"))
                .contains("skos:Concept", "\"芒果\"", "/id/letters/100503C1>");
    }

    @Test
    void theChronicleFiltersByCategoryYearsAndPerson() {
        assertThat(events("")).hasSize(30).startsWith("/records/events/E001");
        assertThat(events("?subject=報業&named=&from=&until=1960")).containsExactly("/records/events/E001");
        assertThat(events("?from=1952")).hasSize(29);
        assertThat(events("?named=阿翎"))
                .isEqualTo(Html.of(site, "/records/people/jiang-hailing")
                        .section("大事記")
                        .records());
    }

    @Test
    void aMergedEntryIsNotListedFoundOrUsedForNames(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ok("init");
        archive.ingest("people", "people", "id,name,other-names,merged-into\nkept,林虛構,,\nold,林虛構,舊別號,kept\n");
        archive.ingestNews(TestArchive.news("1", "1969-08-25", "虛構的標題"));
        try (var server = archive.serve()) {
            assertThat(Html.of(server, "/people").records()).containsExactly("/records/people/kept");
            assertThat(Html.of(server, "/search?q=舊別號").total()).isZero();
            assertThat(Html.of(server, "/search?q=林虛構").main().text()).doesNotContain("舊別號");
            assertThat(Html.of(server, "/search").total()).isEqualTo(2);
            assertThat(Client.header(server.get("/names/person/林虛構"), "Location"))
                    .isEqualTo("/records/people/kept");
            assertThat(server.body("/sitemaps/0.xml")).contains("/people/kept").doesNotContain("/people/old");
        }
        archive.ok("check");
    }

    @Test
    void aSharedNameListsItsEntries(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ok("init");
        archive.ingest("people", "people", "id,name\na,林虛構\nb,林虛構\n");
        try (var server = archive.serve()) {
            assertThat(Html.of(server, "/names/person/林虛構").records())
                    .containsExactlyInAnyOrder("/records/people/a", "/records/people/b");
        }
    }

    private String target(String name) {
        var response = site.get("/names/person/" + Client.encode(name), "Accept", "text/html");
        assertThat(response.statusCode()).isEqualTo(303);
        return Client.header(response, "Location");
    }

    private List<String> events(String query) {
        return Html.of(site, "/chronicle" + query).records().stream()
                .filter(link -> link.startsWith("/records/events/"))
                .toList();
    }
}
