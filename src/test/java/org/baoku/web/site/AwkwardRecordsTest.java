package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.baoku.rdf.Iris;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Archives that are unlike the demo. */
class AwkwardRecordsTest {
    private static final String HOSTILE = "</script><img src=x onerror='alert(1)'>\"&";
    private static final List<String> IDS =
            List.of("a/b", "報 1", "50%", "%2F", "why?", "n#1", ".", "..", "a/manifest", "a+b;c\\d");

    private final TestArchive archive;

    AwkwardRecordsTest(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.ok("init", "--base-url", "https://archive.example/town");
    }

    @Test
    void anyIdOrNameWorksInEveryLinkUnderABasePath() throws IOException {
        ingestItems(IDS.stream()
                .map(id -> "%1$s,虛構 %1$s,%1$s,%1$s,虛構,%1$s,紙,虛構,p.png\n".formatted(id))
                .collect(Collectors.joining()));
        try (var site = archive.serve()) {
            var pages = Crawl.from(site, "/town/");
            for (String id : IDS) {
                String segment = Iris.segment(id);
                assertThat(pages).containsKeys("/town/catalog/items/" + segment, "/town/names/person/" + segment);
                assertThat(pages.get("/town/records/items/" + segment))
                        .satisfies(page -> assertThat(
                                        page.jsonLd().path("identifier").asText())
                                .isEqualTo(id));
                assertThat(Html.json(site.body("/town/iiif/items/" + segment + "/manifest"))
                                .path("id")
                                .asText())
                        .isEqualTo("https://archive.example/town/iiif/items/" + segment + "/manifest");
            }
        }
    }

    @Test
    void hostileTextStaysText() throws IOException {
        String cell = '"' + HOSTILE.replace("\"", "\"\"") + '"';
        ingestItems("%1$s,%1$s,%1$s,%1$s,%1$s,%1$s,%1$s,%1$s,p.png\n".formatted(cell));
        archive.ingest("people", "people", "id,name,biography,career\np,%1$s,%1$s,%1$s\n".formatted(cell));
        archive.ingest("events", "events", "id,date,title,category,people\ne,1969,%1$s,%1$s,%1$s\n".formatted(cell));
        String encoded = Iris.segment(HOSTILE);
        try (var site = archive.serve()) {
            assertThat(Crawl.from(site, "/town/").values())
                    .allSatisfy(page -> assertThat(page.source()).doesNotContain("<img src=x"));
            for (String path :
                    List.of("/records/items/" + encoded, "/records/people/p", "/chronicle", "/search?q=" + encoded)) {
                assertThat(Html.of(site, path).main().text()).as(path).contains(HOSTILE);
            }
            assertThat(site.get("/records/items/no" + encoded, "Accept", "text/html")
                            .body())
                    .contains("&lt;img")
                    .doesNotContain("<img src=x");
            assertThat(Html.of(site, "/records/items/" + encoded)
                            .jsonLd()
                            .path("name")
                            .asText())
                    .isEqualTo(HOSTILE);
            var manifest = Html.json(site.body("/iiif/items/" + encoded + "/manifest"));
            assertThat(manifest.at("/label/none/0").asText()).isEqualTo(HOSTILE);
            assertThat(XmlText.of(manifest.at("/summary/none/0").asText())
                            .root()
                            .getTextContent())
                    .isEqualTo(HOSTILE);
            assertThat(XmlText.of(site.body("/feeds/search?collection=items&q=" + encoded))
                            .first("item")
                            .text("title"))
                    .startsWith(HOSTILE);
        }
    }

    @Test
    void anEmptyArchiveHasEveryPageButOffersOnlyThoseWithSomethingToShow() {
        List<String> pages = List.of("/town/people", "/town/chronicle", "/town/dates", "/town/paths");
        try (var site = archive.serve()) {
            assertThat(Crawl.from(site, "/town/")).containsKey("/town/search");
            pages.forEach(site::body);
            assertThat(Html.of(site, "/").links()).doesNotContainAnyElementsOf(pages);
            assertThat(Html.of(site, "/").main().text()).contains("還沒有公開的紀錄").doesNotContain("歷史上的今天");

            archive.ingestNews(TestArchive.news("1", "1969-08-25", "虛構"));
            site.awaitPublished();
            assertThat(Html.of(site, "/").links()).filteredOn(pages::contains).containsOnly("/town/dates");
        }
    }

    @Test
    void aWithdrawnRecordIsGoneAndLinksToItAreText() {
        archive.ingestNews(TestArchive.news("gone", "1969-08-25", "撤下的標題"));
        archive.ingest("events", "events", "id,date,title,records\ne,1969-08-25,虛構的大事,news/gone、news/never\n");
        archive.ok("withdraw", "news/gone");
        try (var site = archive.serve()) {
            Html links = Html.of(site, "/records/events/e").section("相關紀錄");
            assertThat(links.text()).endsWith("gone never");
            assertThat(links.links()).isEmpty();
            for (String path : List.of("/records/news/gone", "/catalog/news/gone", "/iiif/news/gone/manifest")) {
                var response = site.get(path, "Accept", "text/html");
                assertThat(response.statusCode()).isEqualTo(410);
                assertThat(response.body()).contains("這筆紀錄已撤下").doesNotContain("撤下的標題");
            }
            assertThat(site.body("/sitemaps/0.xml")).doesNotContain("gone");
        }
    }

    @Test
    void looseDatesAreShownAsTyped() {
        archive.ingestNews(TestArchive.news("1", "昭和7年5月", "虛構")
                + TestArchive.news("2", "1900", "虛構")
                + TestArchive.news("3", "1912-01-01", "虛構"));
        try (var site = archive.serve()) {
            assertThat(dateline(site, "1")).isEqualTo("昭和7年5月 1932年5月");
            assertThat(dateline(site, "2")).isEqualTo("1900年");
            assertThat(dateline(site, "3?lang=en")).isEqualTo("1 January 1912 民國元年");
        }
    }

    @Test
    void aNewRecordTypeIsShownByItsOwnLabels() {
        archive.ok("profile", "copy", "dc", "maps");
        archive.edit("rml/maps.ttl", "rr:class schema:CreativeWork", "rr:class <https://maps.example/Chart>");
        archive.edit("rml/maps.ttl", "rr:predicate dc:coverage", "rr:predicate <https://maps.example/scale>");
        archive.edit("rml/maps.ttl", "rr:predicate dc:contributor", "rr:predicate <https://maps.example/surveyor>");
        archive.edit("rml/maps.ttl", "rml:reference \"relation\"", "rml:reference \"relation\" ; rr:termType rr:IRI");
        archive.write(
                "ontology/maps.ttl",
                "<https://maps.example/scale> <http://www.w3.org/2000/01/rdf-schema#label> \"比例尺\"@zh-Hant .");
        var run = archive.ingest("maps", "maps", """
                identifier,title,subject,publisher,format,rights,coverage,contributor,relation
                1,虛構海圖,海圖,虛構,紙,虛構,1:5000,林虛構,javascript:alert(1)
                """);
        assertThat(run.status()).as(run.err()).isZero();
        try (var site = archive.serve()) {
            Html page = Html.of(site, "/records/maps/1");
            assertThat(page.main().text())
                    .contains("maps · Chart", "比例尺 1:5000", "surveyor 林虛構", "關聯 javascript:alert(1)");
            assertThat(page.links()).noneMatch(link -> link.isEmpty() || link.startsWith("javascript"));
        }
    }

    private static String dateline(Client site, String id) {
        return Html.of(site, "/records/news/" + id)
                .between("<div class=\"dateline\"", "</p>")
                .text();
    }

    private void ingestItems(String rows) throws IOException {
        Path files = Files.createDirectory(archive.folder().resolve("supplied"));
        ImageIO.write(
                new BufferedImage(8, 6, BufferedImage.TYPE_INT_RGB),
                "png",
                files.resolve("p.png").toFile());
        var run = archive.ingest(
                "items",
                "dc",
                "identifier,title,creator,subject,description,publisher,format,rights,file\n" + rows,
                "--files",
                files.toString());
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }
}
