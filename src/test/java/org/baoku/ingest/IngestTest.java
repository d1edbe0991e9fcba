package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.NEWS_HEADER;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.util.List;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IngestTest {
    private static final String THREE =
            news("1", "1990-01-01", "甲") + news("2", "1990-01-02", "乙") + news("3", "1990-01-03", "丙");

    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
    }

    private static String counts(
            String change, int added, int updated, int unchanged, int withdrawn, int held, int warnings) {
        return "{\"change\": %s, \"added\": %d, \"updated\": %d, \"unchanged\": %d, \"withdrawn\": %d, \"held\": %d, \"warnings\": %d}\n"
                .formatted(change, added, updated, unchanged, withdrawn, held, warnings);
    }

    private List<String> dac(String record, String element) {
        return XmlText.of(archive.show(record, "dac")).texts(element);
    }

    @Test
    void ingestingTwiceChangesNothing() {
        String rows = THREE + news("4", "1990-02-30", "丁");
        assertThat(archive.ingestNews(rows, "--json").out()).isEqualTo(counts("1", 3, 0, 0, 0, 1, 0));

        var again = archive.ingestNews(rows, "--json");

        assertThat(again.out()).isEqualTo(counts("null", 0, 0, 3, 0, 1, 0));
        assertThat(again.status()).isEqualTo(1);
        assertThat(again.err()).contains("news.csv row 5 (4)");
        assertThat(archive.ok("history").lines()).hasSize(1);
    }

    @Test
    void aDryRunReportsWhatTheRealRunWouldAndChangesNothing() {
        assertThat(archive.ingestNews(THREE, "--dry-run", "--json").out()).isEqualTo(counts("null", 3, 0, 0, 0, 0, 0));
        assertThat(archive.folder().toFile().list()).containsExactly("news.csv");
        archive.ingestNews(THREE);
        String settings = archive.read("baoku.toml");
        String next = news("1", "1990-01-01", "甲") + news("2", "某日", "新") + news("4", "", "") + news("5", "", "戊");

        var dry = archive.ingestNews(next, "--sync", "--json", "--dry-run", "--key", "autoid", "--force");
        assertThat(archive.read("baoku.toml")).isEqualTo(settings);
        assertThat(dry.out()).isEqualTo(counts("null", 3, 0, 0, 3, 1, 1));
        dry = archive.ingestNews(next, "--sync", "--json", "--dry-run");
        var real = archive.ingestNews(next, "--sync", "--json");

        assertThat(real.out()).isEqualTo(counts("2", 1, 1, 1, 1, 1, 1));
        assertThat(dry.status()).isEqualTo(real.status());
        assertThat(dry.out()).isEqualTo(real.out().replace("\"change\": 2", "\"change\": null"));
        assertThat(dry.err()).startsWith(real.err() + "The first record, as readers would see it:");
    }

    @Test
    void optionsAreSavedForTheNextIngest() {
        archive.ingest(
                "a",
                "news",
                "編號,標題\n1,甲\n",
                "--column",
                "autoid=編號",
                "--column",
                "hotline=標題",
                "--default",
                "rights=r",
                "--default",
                "paperid=p",
                "--default",
                "pagename=s");

        archive.ok("ingest", archive.write("more.csv", "編號,標題\n2,乙\n").toString(), "--collection", "a");

        assertThat(dac("a/2", "Title")).containsExactly("乙");
        assertThat(dac("a/2", "Rights")).containsExactly("r");
    }

    @Test
    void rowsOfAnEarlierSourceKeepTheirHeadings() {
        String[] defaults = {"--default", "rights=r", "--default", "paperid=p", "--default", "pagename=s", "--column"};
        archive.ingest("a", "news", "autoid,hotline,全文\n1,甲,一\n", TestArchive.with(defaults, "document=全文"));
        var second =
                archive.ingest("a", "news", "autoid,hotline,內容\n2,乙,二\n", TestArchive.with(defaults, "document=內容"));

        archive.ok("remap");

        assertThat(second.err()).contains("baoku remap");
        assertThat(dac("a/1", "Description")).containsExactly("一");
        assertThat(dac("a/2", "Description")).containsExactly("二");
    }

    @Test
    void aMissingRequiredFieldIsRefusedWithACommandLineThatWorks() {
        var run = archive.ingest("a", "dc", "caseId,caseName,主題\n0123,廟,寺廟\n");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains(
                        "No column gives the required field \"rights\". Add --column rights=HEADING or --default rights=VALUE.")
                .containsPattern("caseName +廟");
        assertThat(archive.folder().toFile().list()).containsExactly("a.csv");
        archive.ok(run.err()
                .strip()
                .lines()
                .toList()
                .getLast()
                .strip()
                .replace("=VALUE", "=虛構")
                .replace(" --archive " + archive.folder(), "")
                .substring("baoku ".length())
                .split(" ", -1));
        assertThat(dac("a/0123", "Title")).containsExactly("廟");
    }

    @Test
    void badOptionsAreRefusedAndChangeNothing() {
        archive.ingestNews(THREE);
        String settings = archive.read("baoku.toml");

        assertThat(archive.ingestNews(THREE, "--column", "hotlin=x").err()).contains("Did you mean \"hotline\"?");
        assertThat(archive.ingestNews(THREE, "--column", "hotline=hotlin").err())
                .contains("has no heading \"hotlin\"");
        assertThat(archive.ingestNews(THREE, "--default", "rights").err()).contains("NAME=VALUE");
        assertThat(archive.ingestNews(THREE, "--files", "nowhere").status()).isEqualTo(2);
        assertThat(archive.ingest("news", "dc", NEWS_HEADER).err()).contains("has the profile \"news\"");
        assertThat(archive.ingest("新聞", "news", NEWS_HEADER).err()).contains("cannot name a collection");
        assertThat(archive.ingest("b", "new", NEWS_HEADER).err()).contains("Did you mean \"news\"?");
        assertThat(archive.refused("ingest", "nowhere.csv", "--collection", "news"))
                .contains("nowhere.csv");
        assertThat(archive.ingestNews(news("9", "", "新") + "10,,\"unclosed\n").status())
                .isEqualTo(2);

        assertThat(archive.read("baoku.toml")).isEqualTo(settings);
        assertThat(archive.ok("history").lines()).hasSize(1);
    }

    @Test
    void aHeldVersionLeavesTheLastGoodOnePublished() {
        archive.ingestNews(THREE);

        assertThat(archive.ingestNews(news("1", "1990-13-01", "壞")).status()).isEqualTo(1);
        assertThat(dac("news/1", "Title")).containsExactly("甲");
        assertThat(archive.ingestNews(THREE, "--json").out()).isEqualTo(counts("3", 0, 1, 2, 0, 0, 0));
        archive.ok("validate");
    }

    @Test
    void aHeldVersionThatClosesSomethingWithdrawsTheRecord() {
        String header = "系統編號,題名,分類,日期,剪報全文,開放權限\n";
        archive.ingest("c", "clippings", header + "1,題,棒球,781227,全文,完全公開\n");

        var run = archive.ingest("c", "clippings", header + "1,題,棒球,781327,,不公開\n", "--json");

        assertThat(run.out()).isEqualTo(counts("2", 0, 0, 0, 1, 1, 0));
        assertThat(run.err()).contains("c.csv row 2 (1): 日期 \"781327\" is not a date: there is no month 13.");
        assertThat(archive.refused("show", "c/1")).contains("held");
    }

    @Test
    void rowsWithOneIdAreOneRecordAndABlankYieldsBeforeDefaults() {
        archive.ingestNews(
                "1,1990-01-01,甲,,,虛構日報,,\n" + news("2", "", "乙") + "1,-,,副,,,藝文,內文\n", "--default", "pagename=預設");

        assertThat(dac("news/1", "Title")).containsExactly("甲：副");
        assertThat(dac("news/1", "Subject")).containsExactly("藝文");
    }

    @Test
    void aRowWithoutAnIdIsHeldUntilItsSourceIsMended() {
        var run = archive.ingestNews(news("", "1990-01-01", "甲") + news("x".repeat(401), "", "乙"));
        assertThat(run.err()).contains("row 2", "autoid is blank", "row 3", "too long");
        assertThat(archive.run("validate").status()).isEqualTo(1);

        assertThat(archive.ingestNews(news("1", "1990-01-01", "甲"), "--json").out())
                .isEqualTo(counts("2", 1, 0, 0, 0, 0, 0));
        archive.ok("validate");
    }

    @Test
    void aKeyGivesTheSameIdWhereverTheRowStands() {
        String[] options = {
            "--key",
            "title,date",
            "--default",
            "subject=s",
            "--default",
            "publisher=p",
            "--default",
            "format=f",
            "--default",
            "rights=r",
            "--json"
        };
        archive.ingest("a", "dc", "title,date\n甲,1990\n甲,1991\n", options);

        assertThat(archive.ingest("a", "dc", "date,title\n1991,甲\n1992,甲\n1990,甲\n", options)
                        .out())
                .isEqualTo(counts("2", 1, 0, 2, 0, 0, 0));
    }

    @Test
    void syncAsksBeforeItWithdrawsMostOfACollection() {
        archive.ingestNews(THREE);

        assertThat(archive.ingestNews("", "--sync").err()).contains("would withdraw 3 of the 3", "--force");
        assertThat(archive.ingestNews(news("1", "1990-01-01", "甲"), "--sync").status())
                .isEqualTo(2);
        assertThat(archive.ingestNews(news("1", "1990-01-01", "甲"), "--sync", "--force", "--json")
                        .out())
                .isEqualTo(counts("2", 0, 0, 1, 2, 0, 0));
        assertThat(archive.ingestNews(THREE, "--json").out()).isEqualTo(counts("3", 2, 0, 1, 0, 0, 0));
    }

    @Test
    void theColumnShowsWhetherTheDayIsFirstOrTheIngestStops() {
        String doubtful = news("1", "03/04/1990", "甲");
        assertThat(archive.ingestNews(doubtful).err()).contains("row 2", "03/04/1990", "--date-order");
        assertThat(archive.ingestNews(doubtful + news("2", "13/04/1990", "乙") + news("3", "04/13/1990", "丙"))
                        .err())
                .contains("both ways");

        assertThat(archive.ingestNews(doubtful + news("2", "25/12/1990", "乙")).out())
                .contains("day first");
        archive.edit("baoku.toml", "Baoku archive", "另一個名字");
        archive.ok("remap");
        assertThat(dac("news/1", "Date")).containsExactly("1990-04-03");
        archive.ingestNews(doubtful, "--date-order", "mdy");
        assertThat(dac("news/1", "Date")).containsExactly("1990-03-04");
    }

    @Test
    void shortYearsFollowTheCalendarAndAreCounted() {
        assertThat(archive.ingestNews(news("1", "78/12/27", "甲") + news("2", "1990-01-01", "乙"))
                        .out())
                .contains("Short years read as 民國: 1.");

        archive.edit("baoku.toml", "profile = \"news\"", "profile = \"news\"\ncalendar = \"gregorian\"");
        archive.ok("remap");

        assertThat(dac("news/1", "Date")).containsExactly("1978-12-27");
    }

    @Test
    void namesAndAddressesAreNotSplitAndListsKeepTheirOrder() {
        archive.ingest("a", "dc", """
                DC.Identifier,dc:title,著作者,創作者,主題,relation,publisher,format,權利,url
                0123,t,"Hemingway, E",乙,丙;甲、乙,"http://example.org/a;b,c",p,f,r,http://example.org/舊 站
                """);

        assertThat(dac("a/0123", "Creator")).containsExactly("Hemingway, E", "乙");
        assertThat(dac("a/0123", "Subject")).containsExactly("丙", "甲", "乙");
        assertThat(dac("a/0123", "Relation")).containsExactly("http://example.org/a;b,c");
        assertThat(dac("a/0123", "Hyperlink")).containsExactly("http://example.org/%E8%88%8A%20%E7%AB%99");
    }

    @Test
    void twoCollectionsCannotShareAnOaiIdentifier() {
        archive.write(
                "baoku.toml",
                "[collections.news]\nprofile = \"news\"\noai-id = \"{id}\"\n[collections.b]\nprofile = \"news\"\noai-id = \"{id}\"\n");
        archive.ingestNews(THREE);

        var run = archive.ingest(
                "b", "news", NEWS_HEADER + news("3", "", "撞") + news("4", "", "好"), "--default", "rights=r", "--json");

        assertThat(run.out()).isEqualTo(counts("2", 1, 0, 0, 0, 1, 0));
        assertThat(run.err()).contains("same OAI identifier as news/3");
    }

    @Test
    void remapMovesEveryPublishedVersionToANewBaseUrl() {
        archive.ingestNews(THREE);
        archive.ingestNews(news("1", "1990-13-01", "壞"));
        archive.edit("baoku.toml", "http://localhost:8080", "https://archive.example.org");

        assertThat(archive.run("remap").out()).contains("3 updated", "1 held");
        archive.ok("withdraw", "news/3");

        assertThat(archive.select("SELECT ?g { GRAPH ?g { ?s dc:title ?t } } ORDER BY ?g"))
                .containsExactly("https://archive.example.org/id/news/1", "https://archive.example.org/id/news/2");
        assertThat(archive.run("remap").out()).startsWith("No change");
        archive.ok("check");
    }
}
