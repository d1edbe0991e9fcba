package org.baoku.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What RSS 1.0, NITF and the site map ask for, beyond any schema. The records are fictional. */
class StandardsTest {
    private static TestArchive archive;
    private static TestServer server;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.ingestNews(TestArchive.news("1", "1990-01-01", "題"));
        archive.ingest("items", "dc", """
                identifier,title,date,language,subject,rights
                1,甲,約1900,中文、英文,海、港,僅供研究
                2,乙,1960年代,Japanese,海,完全公開
                3,丙,某年夏天,fre,海,完全公開
                4,丁,1932-05,en_US,海,完全公開
                5,戊,,虛構語,海,完全公開
                """, "--default", "publisher=虛構", "--default", "format=紙");
        server = archive.serve();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void anRss1ChannelHasOneLanguageAndOneStatementOfRights() {
        var feed = XmlText.of(server.body("/feeds/latest?format=rss1"));
        assertThat(feed.first("channel").texts("language")).containsExactly("en-US");
        assertThat(feed.first("channel").texts("rights")).containsExactly("完全公開、僅供研究、虛構報社");
        assertThat(feed.first("channel").texts("link")).containsExactly("http://localhost:8080");
        assertThat(feed.all("item"))
                .extracting(item -> item.text("rights"))
                .containsExactly("完全公開", "完全公開", "完全公開", "完全公開", "僅供研究", "虛構報社");
    }

    @ParameterizedTest
    @CsvSource({"1, 1900, , zh", "2, , 196X, ja", "3, , 某年夏天, fr", "4, 1932-05, , en-US", "5, , , "})
    void datesAndLanguagesHaveTheFormsOfTheStandards(String id, String date, String period, String language) {
        var feed = XmlText.of(server.body("/records/items/" + id + "?format=rss1"));
        assertThat(feed.texts("date")).isEqualTo(listOf(date));
        assertThat(feed.texts("coverage")).isEqualTo(listOf(period));
        assertThat(feed.texts("language"))
                .extracting(tag -> tag.replace("-Hant", ""))
                .isEqualTo(listOf(language));
        assertThat(XmlText.of(server.body("/records/items/" + id + "?format=rss2"))
                        .texts("language"))
                .isEqualTo(feed.texts("language"));
    }

    private static List<String> listOf(String value) {
        return value == null ? List.of() : List.of(value);
    }

    @Test
    void nitfHasASectionAndAHolderOnlyWhereTheRecordNamesThem() {
        var article = XmlText.of(server.body("/records/news/1?format=nitf")).assertValid("nitf/nitf-3-6.xsd");
        assertThat(article.first("pubdata").attribute("position.section")).isEqualTo("體育");
        assertThat(article.first("doc.copyright").attribute("holder")).isEqualTo("虛構報社");
        var item = XmlText.of(server.body("/records/items/1?format=nitf")).assertValid("nitf/nitf-3-6.xsd");
        assertThat(item.all("pubdata")).isEmpty();
        assertThat(item.all("doc.copyright")).isEmpty();
        assertThat(item.all("keyword"))
                .extracting(keyword -> keyword.attribute("key"))
                .containsExactly("海", "港");
        assertThat(item.text("copyrite")).isEqualTo("僅供研究");
    }

    @Test
    void eachPartOfTheSiteMapListsOnlyItsOwnFolder() {
        assertThat(XmlText.of(server.body("/sitemap.xml")).texts("loc"))
                .containsExactly("http://localhost:8080/sitemap-pages.xml", "http://localhost:8080/sitemap-0.xml");
        assertThat(XmlText.of(server.body("/sitemap-0.xml")).texts("loc")).hasSize(6);
        assertThat(server.body("/sitemaps/0.xml")).isEqualTo(server.body("/sitemap-0.xml"));
        assertThat(server.body("/sitemaps/pages.xml")).isEqualTo(server.body("/sitemap-pages.xml"));
    }

    @Test
    void noPartOfTheSiteMapIsEmpty(@TempDir Path folder) {
        var emptied = new TestArchive(folder);
        emptied.ingestNews(TestArchive.news("1", "", "題"));
        emptied.ok("withdraw", "news/1");
        try (var site = emptied.serve()) {
            assertThat(XmlText.of(site.body("/sitemap.xml")).texts("loc"))
                    .containsExactly("http://localhost:8080/sitemap-pages.xml");
            assertThat(site.get("/sitemap-0.xml").statusCode()).isEqualTo(404);
        }
    }
}
