package org.baoku.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.plan.Tables.csv;
import static org.baoku.plan.Tables.one;
import static org.baoku.plan.Tables.person;
import static org.baoku.plan.Tables.title;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code baoku ingest FILE}, and what follows it: corrections, and the table's next version. */
class NoOptionsTest {
    private static final String TABLE = csv(
            "登錄號,品名,別稱,類別,電話",
            6,
            n -> List.of("W" + n, title(n), "別稱" + person(n), one(n, "民俗", "文書"), "02-2345-678" + n));

    private TestArchive archive;
    private TestArchive desk;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder.resolve("archive"));
        desk = new TestArchive(folder.resolve("desk"));
    }

    private String ingest(String name, String table, String... options) {
        return archive.ok(TestArchive.with(
                new String[] {"ingest", desk.write(name, table).toString()}, options));
    }

    @Test
    void aTableGoesInAsItIsAndBaokuSaysWhatItDecided() {
        String out = ingest("鎮史館藏品.csv", TABLE);

        assertThat(out)
                .contains("6 added", "New collection \"zhen-shi-guan-cang-pin\" (鎮史館藏品)", "--staff-only HEADING")
                .containsPattern("登錄號 +identifier +W1")
                .containsPattern("類別 +field, filter +文書")
                .containsPattern("電話 +staff only +02-2345-6781");
        assertThat(archive.read("baoku.toml")).contains("title = \"鎮史館藏品\"");
        assertThat(archive.read("rml/zhen-shi-guan-cang-pin.ttl").lines()).hasSizeLessThan(70);
        assertThat(XmlText.of(archive.show("zhen-shi-guan-cang-pin/W1", "oai_dc"))
                        .texts("description"))
                .containsExactly("別稱：別稱林假名", "類別：文書");
        assertThat(ingest("鎮史館藏品 (1).csv", TABLE, "--json"))
                .contains("\"unchanged\": 6", "\"collection\": \"zhen-shi-guan-cang-pin\"");
    }

    @Test
    void aDryRunShowsTheFirstRecordAndWritesNothing() {
        String out = ingest("items.csv", TABLE, "--dry-run");

        assertThat(out).contains("Dry run: 6 added");
        assertThat(out.substring(out.indexOf("as readers would see it")))
                .containsPattern("Title +" + title(1))
                .containsPattern("類別 +文書")
                .doesNotContain("2345");
        assertThat(archive.folder()).doesNotExist();
    }

    @Test
    void aRefusalLeavesNoProfileBehind() {
        String file = desk.write(
                        "items.csv", csv("id,title,date", 3, n -> List.of("A" + n, title(n), "0" + n + "/04/1990")))
                .toString();

        assertThat(archive.refused("ingest", file)).contains("--date-order");
        assertThat(archive.folder()).doesNotExist();
        assertThat(archive.ok("ingest", file, "--date-order", "dmy")).contains("3 added");
    }

    @Test
    void aCorrectionIsOneOptionAndKeepsTheCollectionAndTheOwnersEdits() {
        ingest("items.csv", TABLE);
        archive.edit("rml/items.ttl", "bk:name \"類別\" ;", "bk:name \"類別\" ; rdfs:label \"分類\" ;");

        assertThat(ingest("items.csv", TABLE, "--column", "title=別稱")).contains("6 updated");
        assertThat(ingest("items.csv", TABLE, "--public", "電話")).contains("6 updated");
        var record = XmlText.of(archive.show("items/W1", "oai_dc"));
        assertThat(record.texts("title")).containsExactly("別稱林假名");
        assertThat(record.texts("description")).containsExactlyInAnyOrder("分類：文書", "電話：02-2345-6781", "品名：" + title(1));
        assertThat(ingest("items.csv", TABLE)).contains("6 unchanged");
    }

    @Test
    void closingAColumnClosesItInRecordsThatThisTableLacksToo() {
        ingest("items.csv", TABLE);

        ingest("items.csv", String.join("\n", TABLE.lines().limit(3).toList()), "--staff-only", "別稱");

        assertThat(archive.show("items/W6", "nt")).contains(title(6)).doesNotContain("別稱");
    }

    @Test
    void theTitleCannotBeClosedAndAMistypedHeadingIsNamed() {
        ingest("items.csv", TABLE);
        String file = desk.folder().resolve("items.csv").toString();

        assertThat(archive.refused("ingest", file, "--staff-only", "品名")).contains("--column title=HEADING");
        assertThat(archive.refused("ingest", file, "--public", "電活")).contains("Did you mean \"電話\"?");
    }

    @Test
    void anotherIdLeavesNoRecordTwice() {
        String table = csv("題名,館內代稱", 6, n -> List.of(title(n), "代稱" + person(n)));
        ingest("items.csv", table);

        assertThat(ingest("items.csv", table, "--column", "identifier=館內代稱")).contains("6 added", "6 withdrawn");
        assertThat(archive.show("items/代稱林假名", "nt")).contains(title(1));
        assertThat(ingest("items.csv", table)).contains("6 unchanged");
    }

    @Test
    void theNextVersionUpdatesTheSameRecordsAndItsNewColumnStartsClosed() {
        ingest("items.csv", csv("序號,題名,材質", 6, n -> List.of(n, title(n), "木")));

        String out = ingest("items.csv", csv("材質,來歷,題名,序號", 6, n -> List.of("竹", "不可說", title(7 - n), n)));

        assertThat(out)
                .contains("0 added, 6 updated", "New columns are staff only")
                .containsPattern("來歷 +staff only");
        assertThat(archive.select("SELECT DISTINCT ?o { ?s ?p ?o FILTER (?o IN ('木', '竹', '不可說')) }"))
                .containsExactly("竹");
    }

    @Test
    void aTableThatWasNumberedAfreshIsRefusedUntilItSaysHowToMatchItsRows() {
        ingest("items.csv", csv("編號,題名", 6, n -> List.of(n, title(n))));
        String file = desk.write("items.csv", csv("編號,題名", 6, n -> List.of(n, title(7 - n))))
                .toString();

        assertThat(archive.refused("ingest", file)).contains("--key 題名", "--column identifier=編號");
        assertThat(archive.ok("ingest", file, "--key", "題名")).contains("6 added", "6 withdrawn");
    }

    @Test
    void twoRowsThatComeToShareAKeyAreHeldAndNotMerged() {
        ingest("items.csv", csv("題名,材質", 6, n -> List.of(title(n), "木")));
        String file = desk.write("items.csv", csv("題名,材質", 7, n -> List.of(title(Math.min(n, 6)), n < 7 ? "木" : "竹")))
                .toString();

        assertThat(archive.run("ingest", file).out()).contains("5 unchanged", "1 held");
    }

    @Test
    void anotherTableOfTheSameNameGetsACollectionOfItsOwn() {
        ingest("photos.csv", TABLE);

        assertThat(ingest("photos.csv", "id,title,place\n1,A fictional harbour,Here\n", "--json"))
                .contains("\"photos-2\"");
        assertThat(ingest("photos.csv", TABLE, "--json")).contains("\"unchanged\": 6", "\"collection\": \"photos\"");
        assertThat(archive.read("baoku.toml")).contains("profile = \"photos-table\"");
    }

    @Test
    void cellsAreReadForWhatTheyMean() {
        ingest(
                "items.csv",
                csv(
                        "id,title,kinds,link,note,maker",
                        4,
                        n -> List.of(
                                "A" + n,
                                "Caf&eacute; " + n,
                                "[{'code': 'A2', 'name': '寺廟'}, {'code': 'B', 'name': '宅第'}]",
                                "<a href=\"https://example.org/" + n + "\">more</a>",
                                one(n, "fine", "NULL"),
                                one(n, "Roe, J.", "N/A"))));

        assertThat(archive.show("items/A1", "nt"))
                .contains("\"Café 1\"", "\"寺廟\"", "\"宅第\"", "<https://example.org/1>")
                .doesNotContain("NULL", "N/A", "code", "href");
    }

    @Test
    void headingsAndCellsStayTextInTheProfile() {
        ingest(
                "odd \"name\".csv",
                csv(
                        "id,title,\"a \"\"b\"\" {c} \\d\",position,2020,面積(m²),a b,a_b,😀",
                        3,
                        n -> List.of("A" + n, title(n), "v1", "v2", "v3", "v4", "v5", "v6", "v7")));

        assertThat(XmlText.of(archive.show("odd-name/A1", "oai_dc")).texts("description"))
                .containsExactly(
                        "a \"b\" {c} \\d：v1", "position：v2", "2020：v3", "面積(m²)：v4", "a b：v5", "a_b：v6", "😀：v7");
        assertThat(archive.show("odd-name/A1", "dc")).contains(title(1));
    }

    @Test
    void aRecordThatTheTableMarksAsNotPublicIsHeldAndWithdrawnIfItWasOut() {
        String file = desk.write("items.csv", csv("id,題名,是否公開", 4, n -> List.of("A" + n, title(n), n == 4 ? "否" : "是")))
                .toString();
        assertThat(archive.run("ingest", file).out()).contains("3 added", "1 held");

        desk.write("items.csv", csv("id,題名,是否公開", 4, n -> List.of("A" + n, title(n), n > 2 ? "否" : "是")));
        archive.run("ingest", file);

        assertThat(archive.refused("show", "items/A3")).doesNotContain(title(3));
    }

    @Test
    void headingsThatArePlainlyABuiltInProfilesTakeIt() throws IOException {
        assertThat(ingest("letters.csv", Files.readString(Path.of("examples/letters.csv")), "--dry-run"))
                .contains("Its headings are those of the profile \"letters\"");
        assertThat(ingest(
                        "a.csv",
                        "identifier,title,subject,publisher,format,rights\nA1,Fictional,s,p,f,r\n",
                        "--dry-run"))
                .contains("the profile \"dc\"");
        assertThat(ingest("b.csv", csv("編號,日期,標題,類別,說明", 3, n -> List.of(n, 1950, title(n), "甲", "乙")), "--dry-run"))
                .contains("a profile made from the table");
    }

    @Test
    void aBuiltInProfileThatWouldHoldEveryRecordIsTakenGently() {
        String news = TestArchive.NEWS_HEADER + TestArchive.news("1", "1969-08-25", "虛構的冠軍");

        assertThat(ingest("sports.csv", news)).contains("1 added", "a copy of the profile");
        assertThat(archive.show("sports/1", "nitf")).contains("<hl1>虛構的冠軍</hl1>");
        assertThat(archive.refused("show", "sports/1", "--format", "dac")).contains("rights");
    }

    @Test
    void oneCommandSuppliesWhatTheUnionCatalogueLacks() {
        ingest("items.csv", TABLE);
        String out = desk.folder().resolve("dac").toString();

        var export = archive.run("export", "--format", "dac", "--out", out);
        assertThat(export.out() + export.err()).contains("baoku remap --collection items", "--default rights=");
        archive.ok(
                "remap",
                "--collection",
                "items",
                "--default",
                "rights=虛構",
                "--default",
                "subject=民俗",
                "--default",
                "format=實物");

        archive.ok("export", "--format", "dac", "--out", out);
        assertThat(XmlText.of(desk.read("dac/items/undated/W1.xml")).texts("Rights"))
                .containsExactly("虛構");
    }
}
