package org.baoku.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfilesTest {
    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.ok("init");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            news      | autoid,hotline,paperid,pagename,rights           | 1,題,報,版,權          | 2,題,,版,權           | paperid  | publisher
            clippings | 系統編號,題名,分類,開放權限                       | 1,題,類,完全公開       | 2,題,,完全公開        | 系列名稱 | subject
            photos    | 檔案名,標題,關鍵字,出版者,權限                    | 1.jpg,題,字,者,權      | 2.jpg,題,字,者,       | 權限     | rights
            letters   | 識別碼,標題,關鍵詞,典藏單位                       | 100101A1,題,詞,社      | 100101A2,-,詞,社      | 標題     | title
            issues    | 識別碼,刊名-中文,關鍵詞,頁數,典藏單位             | vn0001,名,詞,4頁,社    | vn0002,名,詞,,社      | 頁數     | format
            pages     | 識別碼,版名-外文,關鍵詞,頁數,典藏單位             | vn0001-001,Tên,詞,1,社 | vn0001-002,Tên,,1,社  | 關鍵詞   | subject
            dc        | identifier,title,subject,publisher,format,rights | 1,t,s,p,f,r            | 2,t,s,p,,r            | format   | format
            people    | id,name                                          | 1,名                   | 2,                    | name     | name
            events    | id,title,date                                    | 1,事,1990              | 2,事,                 | date     | date
            """)
    void aRecordWithoutARequiredFieldIsHeldWithItsRowColumnAndField(
            String profile, String header, String good, String bad, String column, String field) {
        var run = archive.ingest("c", profile, header + "\n" + good + "\n" + bad + "\n");

        assertThat(run.out()).contains("1 added", "1 held");
        assertThat(run.err()).containsPattern("Held: c.csv row 3 .*: " + column + " has no value: .*" + field);
        assertThat(archive.run("validate", "--format", "csv").out().replace("\"", ""))
                .contains("held,c.csv,3," + column + "," + field + ",");
    }

    @Test
    void codeListsWarnAndTakeEitherFormOfTai() {
        var run = archive.ingest("l", "letters", """
                識別碼,標題,主題-第二屬,作者-年齡,信件語文,典藏單位
                100101A1,題,發現臺灣、思鄉,26-30,柬,社
                x,題,不在表上,25-30,越,社
                """);

        assertThat(run.status()).isZero();
        assertThat(run.err()).doesNotContain("100101A1").contains("作者-年齡 \"25-30\"", "主題-第二屬 \"不在表上\"", "識別碼 \"x\"");
        assertThat(archive.show("l/x", "shacl")).contains("不在表上").doesNotContain("25-30");
    }

    @Test
    void linksRunFromIssueToLetterAndBackWhicheverComesFirst() {
        archive.ingest("pages", "pages", """
                識別碼,版名-中文,關鍵詞,語文,頁數,典藏單位,篇目-標題-外文,篇目-來源-類型,篇目-來源-連結
                th0001-002,版,詞,泰、中,1,社,จดหมาย,信件,100503C1-3
                th0001-002,,,,,,ข่าว,外部新聞轉載,100503C9
                """);
        archive.ingest("letters", "letters", "識別碼,標題,關鍵詞,典藏單位\n100503C2,信,詞,社\n100503C9,另,詞,社\n");
        archive.ingest("issues", "issues", "識別碼,刊名-中文,關鍵詞,頁數,典藏單位\nth0001,期,詞,1,社\n");

        assertThat(
                        archive.select(
                                "SELECT ?t { ?i dc:identifier 'th0001' ; dcterms:hasPart/dcterms:hasPart/dcterms:source/dc:title ?t }"))
                .containsExactly("信");
        assertThat(
                        archive.select(
                                "SELECT ?t { ?l dc:identifier '100503C2' ; ^dcterms:source/dcterms:isPartOf/dcterms:isPartOf/dc:title ?t }"))
                .containsExactly("期");
        assertThat(archive.select("SELECT (LANG(?n) AS ?l) { ?a a schema:Article ; schema:name ?n }"))
                .containsExactly("th", "th");
        assertThat(archive.show("issues/th0001", "nt")).doesNotContain("#cover");
    }

    /** The record type is the one that the manual builds. */
    @Test
    void aNewRecordTypeNeedsOnlyFiles() throws IOException {
        var files = Pattern.compile("(?s)`((?:rml|shapes|queries)/posters[^`]*)`[^`]*```\\w+\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/profiles.md")))
                .results()
                .map(block -> archive.write(block.group(1), block.group(2)))
                .toList();
        assertThat(files).hasSize(3);

        var run = archive.ingest("posters", "posters", """
                編號,片名,上映日期,演員,類型,尺寸,購入價格
                P1,海燕之歌,民國55年3月1日,乙、甲,文藝,79x109,MARKER
                P2,無類型,,,,1x1,
                """, "--default", "版權=虛構影業");

        assertThat(run.out()).contains("1 added", "1 held");
        var dac = XmlText.of(archive.show("posters/P1", "dac"));
        assertThat(dac.texts("Subject")).containsExactly("類型：文藝", "演員：乙、甲");
        assertThat(dac.texts("Date")).containsExactly("1966-03-01");
        assertThat(archive.show("posters/P1", "nt")).doesNotContain("MARKER");
        assertThat(archive.ok("profile", "list")).contains("posters");
    }

    @Test
    void aCopiedProfileWorksAsItsOriginalDoes() {
        assertThat(archive.ok("profile", "copy", "news", "mine"))
                .contains("rml/mine.ttl", "shapes/mine.ttl", "queries/mine/dac.rq");
        archive.edit("queries/mine/dac.rq", "XML檔", "我的格式");

        archive.ingest("m", "mine", TestArchive.NEWS_HEADER + TestArchive.news("1", "", "甲"), "--default", "rights=r");

        assertThat(XmlText.of(archive.show("m/1", "dac")).text("Format")).isEqualTo("我的格式");
        assertThat(archive.refused("profile", "copy", "news", "mine")).contains("already");
        assertThat(archive.refused("profile", "copy", "news", "../x")).contains("cannot name");
        assertThat(archive.ok("profile", "show", "letters"))
                .containsPattern("標題 .*required")
                .contains("staff only", "public only if");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rml/mine.ttl        | rml:reference "典藏單位" | rml:reference "典藏單立"  | Did you mean "典藏單位"?
            rml/mine.ttl        | person/{作者-姓名}       | person/{作者}             | no column "作者"
            rml/mine.ttl        | rr:object fn:date        | rr:object fn:datum        | Did you mean "date"?
            rml/mine.ttl        | rml:source "scans"       | rml:source "scan"         | Did you mean "scans"?
            rml/mine.ttl        | bk:unionCatalog true ;   | bk:unionCatalog true true ; | not Turtle
            rml/mine.ttl        | bk:openIf <#scansAreOpen> ; bk:gives schema:caption | bk:openif <#scansAreOpen> ; bk:gives schema:caption | Did you mean "openIf"?
            rml/mine.ttl        | bk:kind bk:Date          | bk:kind bk:Dates          | Did you mean "Date"?
            rml/mine.ttl        | rr:class schema:Message  | rr:clas schema:Message    | Did you mean "class"?
            shapes/mine.ttl     | code:sex                 | code:gender               | no file in ontology/ has a code list "gender"
            shapes/mine.ttl     | sh:targetClass           | sh:targetClas             | Did you mean "targetClass"?
            shapes/mine.ttl     | [0-9]{6}[A-Za-z]         | [0-9]{6}(A-Za-z           | not a regular expression
            queries/mine/dac.rq | BIND (IF(                | BIND IF((                 | not SPARQL
            queries/mine/dac.rq | bk:list(                 | bk:lst(                   | no function "lst"
            """)
    void aBrokenFileIsReportedWithItsLine(String file, String old, String broken, String message) {
        archive.ok("profile", "copy", "letters", "mine");
        long line = archive.read(file)
                        .lines()
                        .takeWhile(text -> !text.contains(old))
                        .count()
                + 1;
        archive.edit(file, old, broken);

        assertThat(archive.refused("profile", "show", "mine")).contains(file + " line " + line + ":", message);
        assertThat(archive.ingest("c", "mine", "識別碼\n1\n").err()).contains(file + " line " + line + ":");
    }
}
