package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.baoku.format.Format;
import org.baoku.testing.Client;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Demo.class)
record RecordPageTest(Client site) {
    @Test
    void aPlaceIsListedThoughItIsAKeywordToo() {
        assertThat(Html.of(site, "/records/photos/WC1970_0001")
                        .between("<main", "</main>")
                        .text())
                .contains("範圍 海風球場");
    }

    @Test
    void anArticleIsSetForReadingWithEachValueOnce() {
        Html page = Html.of(site, "/records/news/N0000001");
        assertThat(page.between("<h1", "</h1>").text()).isEqualTo("望潮日報今天創刊");
        assertThat(page.between("<article", "</article>").text())
                .contains("1951年1月1日 民國40年", "本報今天在老街")
                .containsOnlyOnce("為小鎮記下每一天")
                .containsOnlyOnce("杜聞笙");
        assertThat(page.between("<dl class=\"facts\"", "</dl>").text())
                .contains("語言 中文")
                .containsOnlyOnce("要聞")
                .doesNotContain("text/xml", "localhost");
        assertThat(page.links()).contains(Demo.BASE + "/records/news/N0000001", "/catalog/news/N0000001");
    }

    @Test
    void everyFormatIsLinked() {
        assertThat(Html.of(site, "/records/news/N0000001").links())
                .containsAll(Format.ids().stream()
                        .map(id -> "/records/news/N0000001?format=" + id)
                        .toList());
        assertThat(Html.of(site, "/records/events/E001").links())
                .contains("/records/events/E001?format=ttl")
                .doesNotContain("/records/events/E001?format=dac", "/catalog/events/E001");
    }

    @Test
    void subjectAndCoverageGiveWayToNarrowerProperties() {
        assertThat(Html.of(site, "/records/letters/100503C1")
                        .between("<dl class=\"facts\"", "</dl>")
                        .text())
                .contains("主題（第一屬） 文學", "涵蓋時間 2010-05", "語言 越南文")
                .containsOnlyOnce("文學")
                .containsOnlyOnce("芒果")
                .containsOnlyOnce("2010-05");
    }

    @Test
    void issuePageArticleAndLetterLinkBothWays() {
        assertThat(Html.of(site, "/records/issues/vn0001").section("收錄內容").records())
                .containsExactly("/records/pages/vn0001-001", "/records/pages/vn0001-002", "/records/pages/vn0001-003");
        Html page = Html.of(site, "/records/pages/vn0001-002");
        assertThat(page.between("<header class=\"heading", "</header>").records())
                .containsExactly("/records/issues/vn0001");
        assertThat(page.between("id=\"articles-1\"", "</section>").records())
                .containsExactly("/records/letters/100503C1", "/records/letters/100503C2");
        assertThat(Html.of(site, "/records/letters/100503C2").section("引用本件").records())
                .contains("/records/pages/vn0001-002#articles-1");
    }

    @Test
    void aPageListsTheOtherPagesOfItsIssue() {
        assertThat(Html.of(site, "/records/pages/vn0001-002")
                        .section("同屬一件的其他部分")
                        .records())
                .containsExactly("/records/pages/vn0001-001", "/records/pages/vn0001-003");
    }

    @Test
    void aPageShowsItsIssuesDateAndBothLanguagesSideBySide() {
        Html page = Html.of(site, "/records/pages/vn0001-002");
        assertThat(page.main().text()).contains("2010年6月1日 民國99年");
        assertThat(page.between("prose parallel", "</section>").source())
                .contains("<span lang=\"vi\">Mẹ ơi", "<span lang=\"zh-Hant\">");
    }

    @Test
    void foreignTextInAChineseCellIsMarkedByItsScript() {
        assertThat(Html.of(site, "/records/letters/100503C1").source())
                .contains("<span lang=\"vi\">Mẹ ơi", "<span lang=\"vi\">Tiểu Hà</span>");
        assertThat(Html.of(site, "/records/letters/100608B1").source()).contains("<span lang=\"th\">ลูกรัก");
    }

    @Test
    void eventsAndRecordsLinkBothWays() {
        assertThat(Html.of(site, "/records/news/N0000001").section("相關大事").records())
                .containsExactly("/records/events/E001");
        assertThat(Html.of(site, "/records/events/E001").section("相關紀錄").records())
                .containsExactly("/records/news/N0000001");
    }

    @Test
    void closedScansAreNeitherShownNorInAManifest() {
        assertThat(Html.of(site, "/records/letters/100620D1").source()).doesNotContain("/files/", "/iiif/");
        assertThat(site.get("/iiif/letters/100620D1/manifest").statusCode()).isEqualTo(404);
    }

    @Test
    void searchEnginesAreNotToldThatWhoeverDigitisedAThingPublishedIt() {
        assertThat(Html.of(site, "/records/news/N0000001")
                        .jsonLd()
                        .at("/publisher/name")
                        .asText())
                .isEqualTo("望潮日報");
        assertThat(Html.of(site, "/records/letters/100503C1").jsonLd().has("publisher"))
                .isFalse();
    }

    @Test
    void searchEnginesGetSchemaOrg() {
        JsonNode clipping = Html.of(site, "/records/clippings/00000101").jsonLd();
        assertThat(clipping.path("@type").asText()).isEqualTo("NewsArticle");
        assertThat(clipping.path("@id").asText()).isEqualTo(Demo.BASE + "/id/clippings/00000101");
        assertThat(clipping.path("datePublished").asText()).isEqualTo("1969-08-17");
        assertThat(Html.of(site, "/records/people/jiang-hailing")
                        .jsonLd()
                        .path("birthDate")
                        .asText())
                .isEqualTo("1957-10-02");
    }

    @Test
    void schemaOrgHasTypedThingsWhereItExpectsThem() {
        assertThat(Html.of(site, "/records/news/N0000001")
                        .jsonLd()
                        .at("/author/0/@type")
                        .asText())
                .isEqualTo("Person");
        JsonNode whole = Html.of(site, "/records/pages/vn0001-002").jsonLd().at("/isPartOf/0");
        assertThat(whole.path("@type").asText()).isEqualTo("PublicationIssue");
        assertThat(whole.path("@id").asText()).isEqualTo(Demo.BASE + "/id/issues/vn0001");
    }

    @Test
    void theManifestHasACanvasForEachScan() {
        var response = site.get("/iiif/letters/100503C1/manifest");
        assertThat(Client.header(response, "Content-Type"))
                .startsWith("application/ld+json")
                .contains("presentation/3/context.json");
        assertThat(Client.header(response, "Access-Control-Allow-Origin")).isEqualTo("*");
        JsonNode manifest = Html.json(response.body());
        assertThat(manifest.path("id").asText()).isEqualTo(Demo.BASE + "/iiif/letters/100503C1/manifest");
        assertThat(manifest.path("items"))
                .extracting(canvas -> canvas.at("/label/none/0").asText())
                .containsExactly("信封", "信件本體", "附件");
        for (JsonNode canvas : manifest.path("items")) {
            JsonNode painting = canvas.at("/items/0/items/0");
            assertThat(painting.path("target")).isEqualTo(canvas.path("id"));
            assertThat(canvas.path("width").asInt()).isPositive();
            assertThat(site.getBytes(painting.at("/body/id").asText().replace(Demo.BASE, ""))
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void theManifestGivesEveryValueOfAField() {
        assertThat(Html.json(site.body("/iiif/letters/100503C1/manifest")).path("metadata"))
                .filteredOn(entry -> entry.at("/label/en/0").asText().equals("Keywords"))
                .singleElement()
                .satisfies(entry -> assertThat(entry.at("/value/none")).hasSize(3));
    }

    @Test
    void theCataloguePreviewHasEachLineOfTheDac() {
        Html preview = Html.of(site, "/catalog/clippings/00000101");
        var dac = XmlText.of(site.body("/records/clippings/00000101?format=dac"));
        assertThat(Stream.of(preview.source().split("<dd dir=\"auto\">", -1))
                        .map(dd -> new Html(dd.split("</dd>", 2)[0]).text()))
                .containsAll(dac.first("MetaDesc").texts("*"))
                .contains(dac.text("Hyperlink"));
        assertThat(preview.text()).contains("著作者 撰稿者：葉織雲", "主題與關鍵字", "管理權");
        assertThat(preview.between("<p class=\"citation\"", "</p>").text())
                .startsWith("葉織雲，〈海燕少棒二比零封王")
                .endsWith(Demo.BASE + "/id/clippings/00000101");
        assertThat(site.get("/catalog/people/jiang-hailing").statusCode()).isEqualTo(404);
    }
}
