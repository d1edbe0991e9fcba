package org.baoku.lift;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the built-in profiles make of cells. All the records are fictional. */
class LiftingTest {
    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
    }

    private TestArchive.Run ingest(String table) {
        return archive.ingest(
                "c",
                "dc",
                table,
                "--default",
                "subject=s",
                "--default",
                "publisher=p",
                "--default",
                "format=f",
                "--default",
                "rights=r");
    }

    /** The values of an element, each with its language. */
    private List<String> values(String id, String format, String element) {
        return XmlText.of(archive.show("c/" + id, format)).all(element).stream()
                .map(it -> (it.root().getTextContent() + "@" + it.attribute("xml:lang")).replaceFirst("@$", ""))
                .toList();
    }

    @Test
    void fileMakersMarksAreALineBreakAndASeparator() {
        var run = ingest(
                "identifier,title,subject,creator\nf1,Bridge\u000Bday two,Bridges\u001DRivers,North\u001DSouth\n");

        assertThat(run.err()).doesNotContain("XML forbids");
        assertThat(values("f1", "dc", "title")).containsExactly("Bridge\nday two");
        assertThat(values("f1", "dc", "subject")).containsExactly("Bridges", "Rivers");
        assertThat(values("f1", "dc", "creator")).containsExactly("North", "South");
    }

    @Test
    void twoBarsSplitSeveralValuesAndAListAlsoSplitsAtOneBarOrALine() {
        ingest("identifier,title,creator,subject\np1,A|B,Mill||Rail|Road,\"Salt||Sugar|Tea;\nRice\r\nFish\"\n");

        assertThat(values("p1", "dc", "title")).containsExactly("A|B");
        assertThat(values("p1", "dc", "creator")).containsExactly("Mill", "Rail|Road");
        assertThat(values("p1", "dc", "subject")).containsExactly("Salt", "Sugar", "Tea", "Rice", "Fish");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dc.identifier,dc.title[en],dc.title[zh_TW],dc.subject[en]
            id,dc.title[en],dc.title.alternative[zh_TW],dc.subject.lcsh[en]
            o:id,dcterms:title @en,dcterms:title @zh-TW,dcterms:subject ^^literal @en
            Item Id,Dublin Core:Title@en,Dublin Core:Title@zh-TW,Dublin Core:Subject@en
            identifier@en,title@en,題名@zh-TW,subject@en
            """)
    void headingsGiveTheirLanguages(String header) {
        ingest(header + "\ng1,Ferry,渡船,Ferry\n");

        assertThat(values("g1", "oai_dc", "title")).containsExactly("Ferry@en", "渡船@zh-TW");
        assertThat(values("g1", "dc", "subject")).containsExactly("Ferry@en");
        assertThat(values("g1", "dc", "identifier")).containsExactly("g1");
    }

    @Test
    void dspacesQualifiersFindTheirElementsAndItsPrivateNotesStayOut() {
        ingest("""
                dc.identifier.issn,dc.identifier.uri,dc.title,dc.contributor.advisor,dc.contributor.author[en_US],dc.date.accessioned,dc.date.issued[],dc.description.provenance[en]
                0000-0000,hdl:1/2,Salt,Lin,Wu||Chen,2020-01-01,1931,MARKER@example.org
                """);

        assertThat(values("hdl:1/2", "dc", "creator")).containsExactly("Wu@en-US", "Chen@en-US");
        assertThat(values("hdl:1/2", "dc", "contributor")).containsExactly("Lin");
        assertThat(values("hdl:1/2", "dc", "date")).containsExactly("1931");
        assertThat(values("hdl:1/2", "oai_dc", "identifier"))
                .endsWith("hdl:1/2", "0000-0000")
                .hasSize(4);
        assertThat(archive.show("c/hdl:1/2", "nt")).doesNotContain("MARKER");
    }

    @Test
    void htmlStaysAsTypedUntilTheSettingThatItsWarningNames() {
        var run = ingest("""
                identifier,title,subject,description,source
                w1,The <i>Swallow</i>,Ships &amp; boats; Caf&eacute;s,<p>One.</p><p>Two</p>,<U+95B2>覽室
                """);

        assertThat(run.err()).contains("title looks like HTML", "html = true", "[collections.c]", "escapes = true");
        assertThat(values("w1", "dc", "subject")).containsExactly("Ships &amp; boats", "Caf&eacute;s");

        archive.edit(
                "baoku.toml",
                "profile = \"dc\"",
                "profile = \"dc\"\nhtml = [\"subject\", \"description\"]\nescapes = true");
        archive.ok("remap");

        assertThat(values("w1", "dc", "title")).containsExactly("The <i>Swallow</i>");
        assertThat(values("w1", "dc", "subject")).containsExactly("Ships & boats", "Cafés");
        assertThat(values("w1", "dc", "description")).containsExactly("One.\nTwo");
        assertThat(values("w1", "dc", "source")).containsExactly("閲覽室");
    }

    @Test
    void aHarvestedRecordKeepsItsIdentifiersDatesAndOrigin() {
        var run = ingest("""
                identifier,identifier,title,date,date,date@en,oai:baseURL,oai:identifier,oai:datestamp,oai:metadataNamespace
                A-1,ISBN 0,Basket,ca. 1850,1999-02-03,before the flood,http://example.org/oai,oai:example.org:1,2006-03-16,urn:x
                """);

        assertThat(run.out() + run.err()).doesNotContain("oai:baseURL");
        assertThat(values("A-1", "oai_dc", "identifier"))
                .endsWith("A-1", "ISBN 0")
                .hasSize(4);
        assertThat(values("A-1", "oai_dc", "date"))
                .containsExactly("1850", "1999-02-03", "before the flood@en", "ca. 1850");
        assertThat(archive.show("c/A-1", "nt"))
                .contains("originBaseUrl> \"http://example.org/oai\"", "originDatestamp> \"2006-03-16\"");
    }

    @Test
    void aJoinGivesAnArticleTwoAuthors() {
        var run = archive.ingestNews("1,1969-08-25,題,,甲,報,版,文\n1,1969-08-25,題,,乙,報,版,文\n");

        assertThat(run.status()).isZero();
        assertThat(XmlText.of(archive.show("news/1", "dc")).texts("creator")).containsExactly("甲", "乙");
    }

    @Test
    void manyRowsThatDisagreeGiveOneFinding() {
        var run = ingest(IntStream.range(0, 500)
                .mapToObj(i -> "1,t" + i + "\n")
                .collect(Collectors.joining("", "identifier,title\n", "")));

        assertThat(run.err().lines().filter(line -> line.contains("make them agree")))
                .singleElement()
                .asString()
                .contains("\"t0\" in row 2 but \"t1\" in row 3", "498 more rows");
    }

    @Test
    void aLongListKeepsItsOrder() {
        List<String> subjects =
                IntStream.range(0, 2000).mapToObj(i -> "s" + (i * 7 % 2000)).toList();
        ingest("identifier,title,subject\n1,t," + String.join(";", subjects) + "\n");

        assertThat(values("1", "oai_dc", "subject")).isEqualTo(subjects);
    }

    /** Each value is a word of its own, V and a number, so it can be looked for in both formats. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clippings | 系統編號,題名,系列名稱,撰稿者,報紙名稱,版面,分類,開放權限,剪報內容相關人物
            photos    | 檔案名,標題,圖文說明,性質,關鍵字,相關人,地點,資料類型,型式,出版者,權限
            letters   | 識別碼,標題,作者-姓名,主題-第一屬,主題-第二屬,關鍵詞,內容描述摘要,信件來源地,涵蓋範圍-時間,涵蓋範圍-空間,典藏單位,信件語文
            issues    | 識別碼,刊名-中文,關鍵詞,發行者,編著者,貢獻者,頁數,目次,封面-標題-外文,封面-標題-中文,封面-內容-中文,封面-作者-中文名,封面-翻譯者-外文名,典藏單位,語文
            pages     | 識別碼,版名-中文,關鍵詞,頁數,篇目-標題-外文,篇目-標題-中文,篇目-作者-外文名,篇目-作者-中文名,篇目-翻譯者-中文名,典藏單位,語文
            news      | autoid,hotline,subhotline,author,paperid,pagename,document,rights,coverage-zh
            """)
    void dcHasEveryFactThatDacHas(String profile, String header) {
        List<String> words = IntStream.range(0, header.split(",", -1).length)
                .mapToObj(i -> "V" + (10 + i))
                .toList();
        String row = "1.jpg," + String.join(",", words.subList(1, words.size()));
        archive.ingest("c", profile, header + "\n" + row + "\n");
        String key = profile.equals("photos") ? "c/1" : "c/1.jpg";

        assertThat(archive.show(key, "dac")).contains(words.subList(1, words.size()));
        assertThat(archive.show(key, "dc"))
                .contains(words.subList(1, words.size()))
                .doesNotContain("：V1" + (profile.equals("news") ? "3" : ""));
    }
}
