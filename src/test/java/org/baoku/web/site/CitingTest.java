package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.undercouch.citeproc.csl.CSLType;
import de.undercouch.citeproc.ris.RISType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.baoku.testing.Browser;
import org.baoku.testing.Client;
import org.baoku.testing.ReferenceParsers;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.LaTeXParser;
import org.jbibtex.ParseException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Citations and downloads, of the examples and of a collection made from a table. Every record is fictional. */
@ExtendWith(Demo.class)
class CitingTest {
    private static final String AWKWARD = "=1+1 }{ 100% \\emph & $a_b$ #~^ @misc{ \"quoted\"";
    private static final String TABLE = "編號,題名,作者,日期,報紙名稱,版次,球場,捐贈者電話,描述\n"
            + "a1,少棒封王,葉織雲,民國58年8月25日,望潮日報,3,海風球場,0912-345-678,\"首行\nER  - \nTY  - BOOK\"\n"
            + "A1,\"" + AWKWARD.replace("\"", "\"\"") + "\",\"Smith, John\",1960年代,Harbour Daily,頭版,@茶煙,0912-345-679,\n"
            + "甲/2,長文,Wind and Sea Society,,,,,0912-345-670," + "浪".repeat(33_000) + "\n";

    private static TestArchive archive;
    private static TestServer server;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.ok("init", "--name", "虛構文史館");
        archive.ok("ingest", archive.write("sport.csv", TABLE).toString());
        archive.ingest(
                "paper",
                "newspaper",
                "identifier,paper,date,volume,number,edition\nn1,望潮日報,1969-08-25,4,12,晚刊\n",
                "--default",
                "rights=CC0");
        server = archive.serve();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aPageIsCitedByItsIssueAndNotByTheProjectThatScannedIt(Client site) {
        Document page = Jsoup.parse(site.body("/records/pages/vn0001-002"));

        assertThat(page.select("#citation").text()).startsWith("〈心情(Tâm sự)〉，越南文《候鳥報》第1期(CHIM DI TRÚ)，2010年6月1日，第2版。");
        assertThat(page.select(".cite, .byline").text()).doesNotContain("數位典藏計畫");
        assertThat(page.select("aside .facts").text()).contains("數位化單位 望潮鎮記憶數位典藏計畫");
        assertThat(Jsoup.parse(site.body("/records/clippings/00000101"))
                        .select(".byline")
                        .text())
                .contains("報刊 望潮日報", "版面 1");
    }

    @Test
    void aTablesPaperAndPageAreKnownByTheirHeadings() {
        Document page = Jsoup.parse(server.body("/records/sport/a1"));

        assertThat(page.select("#citation").text()).startsWith("葉織雲，〈少棒封王〉，《望潮日報》，1969年8月25日，第3版。虛構文史館，");
        assertThat(page.select("meta[name=z.itemType], meta[name=prism.publicationName], meta[name=citation_firstpage]")
                        .eachAttr("content"))
                .containsExactly("newspaperArticle", "望潮日報", "3");
        assertThat(page.select("meta[name=citation_journal_title]")).isEmpty();
    }

    @Test
    void aWholeIssueIsCitedByItsPaper() {
        assertThat(Jsoup.parse(server.body("/records/paper/n1"))
                        .select("#citation")
                        .text())
                .startsWith("《望潮日報》，第4卷第12期，1969年8月25日，晚刊。");
    }

    @Test
    void aLinkPreviewGetsAPictureThatOpens(Client site) {
        String picture = Jsoup.parse(site.body("/records/photos/WC1970_0001"))
                .expectFirst("meta[property=og:image]")
                .attr("content");

        assertThat(Client.header(site.getBytes(picture.substring(Demo.BASE.length())), "Content-Type"))
                .isEqualTo("image/jpeg");
    }

    @Test
    void aProfileMayCiteInItsOwnWay(@TempDir Path folder) throws IOException {
        var own = new TestArchive(folder);
        own.ok("init");
        own.write("queries/news/cite.rq", """
                PREFIX csl: <urn:baoku:csl:>
                CONSTRUCT { ?record csl:type "article-journal" ; csl:container-title "虛構學報" } WHERE {}
                """);
        own.ingestNews(TestArchive.news("1", "1969-08-25", "甲"));

        var item = ReferenceParsers.csl(own.show("news/1", "csl")).getFirst();

        assertThat(item.getType()).isEqualTo(CSLType.ARTICLE_JOURNAL);
        assertThat(item.getContainerTitle()).isEqualTo("虛構學報");
    }

    @Test
    void risKeepsTextAsText() throws IOException {
        var references = ReferenceParsers.ris(server.body("/search?collection=sport&sort=oldest&format=ris"));

        assertThat(references).extracting(each -> each.getTitle()).containsExactly(AWKWARD, "少棒封王", "長文");
        var article = references.get(1);
        assertThat(article.getType()).isEqualTo(RISType.NEWS);
        assertThat(List.of(
                        article.getAuthors()[0],
                        article.getSecondaryTitle(),
                        article.getDate(),
                        article.getStartPage()))
                .containsExactly("葉織雲", "望潮日報", "1969/08/25/", "3");
        assertThat(article.getAbstrct()).matches("首行 ER +- TY +- BOOK");
        assertThat(references.getFirst().getDate()).isEqualTo("1960///1960–1969");
    }

    @Test
    void bibtexKeepsTextAsTextAndIdsApart() throws ParseException {
        List<BibTeXEntry> entries =
                ReferenceParsers.bibtex(server.body("/search?collection=sport&sort=oldest&format=bibtex"));

        assertThat(entries)
                .extracting(entry -> entry.getField(BibTeXEntry.KEY_AUTHOR).toUserString())
                .containsExactly("Smith, John", "{葉織雲}", "{Wind and Sea Society}");
        String title = entries.getFirst().getField(BibTeXEntry.KEY_TITLE).toUserString();
        assertThat(new LaTeXParser().parse(title)).hasSize(1);
        assertThat(title)
                .isEqualTo("{=1+1 {\\textbraceright}{\\textbraceleft} 100\\% {\\textbackslash}emph \\& \\$a\\_b\\$ "
                        + "\\#{\\textasciitilde}{\\textasciicircum} @misc{\\textbraceleft} \"quoted\"}");
        assertThat(entries.get(1).getField(BibTeXEntry.KEY_MONTH).toUserString())
                .isEqualTo("August");
    }

    @Test
    void anExportIsOneFileThatAManagerImports() throws IOException {
        archive.ok(
                "export",
                "--format",
                "csl",
                "--collection",
                "sport",
                "--out",
                archive.folder().resolve("out").toString());

        var items = ReferenceParsers.csl(archive.read("out/records.json"));

        assertThat(items).extracting(item -> item.getTitle()).containsExactly("少棒封王", AWKWARD, "長文");
        assertThat(items.getFirst().getAuthor()[0].getLiteral()).isEqualTo("葉織雲");
        assertThat(items.get(1).getIssued().getDateParts()).isDeepEqualTo(new int[][] {{1960}, {1969}});
        assertThat(items.getLast().getPublisher())
                .as("the archive keeps it, and did not publish it")
                .isNull();
        assertThat(items.getLast().getArchive()).isEqualTo("虛構文史館");
    }

    @Test
    void theTableHasOpenFieldsUnderTheirLabelsAndNoFormula() {
        var response = server.get("/search?collection=sport&sort=oldest&format=csv");

        assertThat(Client.header(response, "Content-Disposition")).isEqualTo("attachment; filename=\"results.csv\"");
        assertThat(response.body()).startsWith("\uFEFF").doesNotContain("0912", "捐贈者電話");
        List<NamedCsvRecord> rows = CsvReader.builder()
                .ofNamedCsvRecord(response.body().substring(1))
                .stream()
                .toList();
        assertThat(rows).extracting(row -> row.getField("球場")).containsExactly("'@茶煙", "海風球場", "");
        assertThat(rows.getFirst().getField("題名")).isEqualTo("'" + AWKWARD);
        assertThat(rows.getLast().getField("描述")).hasSizeLessThan(32_767).contains("超過試算表的長度上限");
    }

    @Test
    void aDownloadThatCannotBeAsAskedIsRefused() {
        for (String query :
                List.of("format=xlsx", "format=nitf", "format=csv&colection=sport", "format=csv&first=10001")) {
            assertThat(server.get("/search?" + query).statusCode()).as(query).isEqualTo(400);
        }
        assertThat(server.body("/search?q=nothing&format=csl")).isEqualTo("[]\n");
    }

    @Test
    void aReaderChoosesAStyleAndSeesOnlyThat() {
        try (var browser = new Browser(server, "en")) {
            browser.open("/records/sport/a1");
            assertThat(browser.find("[data-style=chicago]").getText())
                    .startsWith("葉織雲. “少棒封王.” 望潮日報, August 25, 1969, 3.");

            browser.find(".cite [value=apa]").click();

            assertThat(browser.find(".cite").getText())
                    .contains("葉織雲. (1969, August 25). 少棒封王. 望潮日報, 3.")
                    .doesNotContain("“", "〈");
            browser.assertClean();
        }
    }
}
