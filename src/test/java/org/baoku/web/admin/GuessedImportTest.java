package org.baoku.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.web.admin.Importer.field;
import static org.baoku.web.admin.Importer.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.baoku.accounts.Role;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Imports with nothing to match, and later changes to their fields. All the tables are fictional. */
class GuessedImportTest {
    private static final String TABLE = """
            登錄號,品名,別稱,作者,材質,電話
            W1,虛構木雕神像,甲別稱,林假名,樟木,02-2345-6781
            W2,虛構竹編謝籃,乙別稱,陳假名,桂竹,02-2345-6782
            W3,虛構銅製香爐,丙別稱,王假名,黃銅,02-2345-6783
            """;

    private static TestArchive archive;
    private static TestServer server;
    private static Staff admin;
    private static Staff editor;
    private static Importer importer;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.ok("init");
        server = archive.serve();
        admin = Staff.as(server, "ada", Role.ADMIN);
        editor = Staff.as(server, "eda", Role.EDITOR);
        importer = new Importer(admin);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aDroppedTableStartsACollectionAndAnEditorsNextVersionFindsIt() {
        String page = importer.drop("鎮史館藏品.csv", TABLE);
        assertThat(text(page, ".lead")).contains("will start the collection “鎮史館藏品”");
        assertThat(text(page, "li[data-heading=電話]")).contains("Not public", "02-2345-6781", "02-2345-6782");
        assertThat(text(page, "#preview")).contains("虛構木雕神像", "樟木").doesNotContain("2345");

        String dry = importer.result(importer.columns(page).send());
        assertThat(dry).contains("3 records lack").doesNotContain("left out of DAC");
        assertThat(server.archive().findCollection("zhen-shi-guan-cang-pin")).isEmpty();
        String done = importer.result(importer.confirmation(dry).send());
        assertThat(Jsoup.parse(done).expectFirst("#lacking a").attr("href")).isEqualTo("/admin/delivery");
        assertThat(server.get(Jsoup.parse(done).expectFirst("#site").attr("href"))
                        .body())
                .contains("鎮史館藏品");

        var second = new Importer(editor);
        var next = second.form()
                .file(
                        "table",
                        "鎮史館藏品 (1).csv",
                        TABLE.replace("樟木", "檜木")
                                .replace("電話\n", "電話,來歷\n")
                                .replace("6781", "6781,不可說")
                                .getBytes(UTF_8))
                .send();
        assertThat(next.body())
                .contains("update the collection “鎮史館藏品”", "New columns are staff only")
                .doesNotContain("role:0");
        String action = Jsoup.parse(next.body()).expectFirst("#columns").attr("action");
        assertThat(editor.post(action, "token=" + editor.token() + "&basis=").statusCode())
                .isEqualTo(403);
        second.finish(second.columns(next.body()));
        assertThat(archive.show("zhen-shi-guan-cang-pin/W1", "nt"))
                .contains("檜木")
                .doesNotContain("不可說", "2345");
    }

    @Test
    void thePreviewFollowsARoleALabelAndTheOrderAndSoDoesTheSite() {
        String page = importer.drop("revised.csv", TABLE);
        assertThat(importer.columns(page)
                        .set(field(page, "role", "品名"), "staff")
                        .send()
                        .body())
                .contains("First make another column the title");

        var changed = importer.columns(page)
                .set(field(page, "role", "別稱"), "title")
                .set(field(page, "role", "作者"), "staff")
                .set(field(page, "label", "材質"), "質地 \"<b>$1")
                .press("preview");
        assertThat(text(changed.body(), "#preview .title")).isEqualTo("甲別稱");
        assertThat(text(changed.body(), "#preview dl"))
                .containsSubsequence("品名 虛構木雕神像", "質地 \"<b>$1 樟木")
                .doesNotContain("林假名");

        String again = admin.page(Jsoup.parse(page).expectFirst("#columns").attr("action"));
        assertThat(text(again, "#preview")).as("after leaving the page").isEqualTo(text(changed.body(), "#preview"));
        for (int i = 0; i < 4; i++) {
            again = move(again, "材質");
        }
        assertThat(text(again, "#preview dl")).containsSubsequence("質地", "品名");
        importer.finish(importer.columns(again));
        assertThat(text(server.get("/records/revised/W1").body(), "main dl"))
                .containsSubsequence("質地 \"<b>$1", "品名")
                .doesNotContain("林假名");
    }

    @Test
    void fieldsChangeLaterInTheirOwnParagraphsAndAnOldPageCannotOpenThemAgain() {
        importer.finish(importer.columns(importer.drop("later.csv", TABLE.replace("甲別稱", "祕稱"))));
        archive.edit("rml/later.ttl", "bk:name \"材質\" ;", "# Mine.\n    bk:name \"材質\" ;");
        String before = archive.read("rml/later.ttl");
        String page = admin.page("/admin/fields?collection=later");
        assertThat(text(page, "li[data-heading=材質]")).contains("樟木", "桂竹");
        assertThat(fields(page).send().statusCode()).isEqualTo(303);
        assertThat(archive.read("rml/later.ttl")).isEqualTo(before);
        assertThat(fields(page)
                        .set(field(page, "role", "別稱"), "identifier")
                        .send()
                        .body())
                .contains("import the table again");

        var saved = fields(page)
                .set(field(page, "role", "別稱"), "staff")
                .set(field(page, "label", "材質"), "質地")
                .send();
        assertThat(Client.header(saved, "Location")).isEqualTo("/admin/remap");
        assertThat(server.get("/records/later/W1").body()).contains("質地").doesNotContain("祕稱");
        assertThat(server.get("/search?q=" + Client.encode("祕稱")).body()).doesNotContain("/later/W1");
        assertThat(archive.read("rml/later.ttl"))
                .contains("# Mine.")
                .contains(before.lines()
                        .filter(line -> !line.contains("別稱") && !line.contains("材質") && !line.contains("bk:facet"))
                        .toList());

        assertThat(fields(page).send().body()).contains("has changed since this page was made");
        assertThat(archive.show("later/W1", "nt")).doesNotContain("祕稱");
    }

    @Test
    void theTitleTheMainTableAndTheDateOrderAreAskedOnThePage(@TempDir Path desk) throws SQLException, IOException {
        String asked = importer.drop("numbers.csv", "甲,乙\n1.5,2.5\n3.5,4.5\n");
        assertThat(text(asked, "#question")).contains("Which column has it?", "2.5");
        assertThat(text(answer(asked, "乙"), "#preview .title")).isEqualTo("2.5");

        try (var database = DriverManager.getConnection("jdbc:sqlite:" + desk.resolve("d.db"));
                var sql = database.createStatement()) {
            sql.executeUpdate(
                    "CREATE TABLE one AS SELECT 'A' AS id, '虛構甲' AS title; CREATE TABLE two AS SELECT 'B' AS id, '虛構乙' AS title");
        }
        asked = admin.follow(importer.form()
                .file("table", "d.db", Files.readAllBytes(desk.resolve("d.db")))
                .send());
        assertThat(text(answer(asked, "two"), "#preview .title")).isEqualTo("虛構乙");

        asked = importer.result(importer.columns(importer.drop("dates.csv", "id,title,date\nA,虛構的信,03/04/1990\n"))
                .send());
        assertThat(text(asked, "main")).contains("Day first").doesNotContain("--date-order");
        importer.result(
                importer.confirmation(importer.result(choose(asked, "dmy"))).send());
        assertThat(archive.show("dates/A", "nt")).contains("1990-04-03");
    }

    @Test
    void aFolderOfPicturesComesAsAZipOrFileByFile() throws IOException {
        byte[] picture = RecordFormTest.picture();
        String page = admin.follow(importer.form()
                .file("table", "a.zip", zip(Map.of("老照片/虛構廟口.png", picture)))
                .send());
        assertThat(text(page, ".lead")).contains("“老照片”");
        assertThat(text(page, "#preview .title")).contains("虛構廟口");

        importer.finish(importer.columns(admin.follow(importer.form()
                .set("paths", "album/甲/虛構碼頭.png\r\nalbum/乙/虛構碼頭.png")
                .file("folder", "虛構碼頭.png", picture)
                .file("folder", "虛構碼頭.png", picture)
                .send())));
        assertThat(server.archive().ledger().holdings().latest("album"))
                .hasSize(2)
                .allMatch(version -> version.submission().files().size() == 1);

        assertThat(server.archive().collection("album").profile().ownFields())
                .extracting(own -> own.label().zh())
                .containsExactly("資料夾");

        assertThat(importer.form()
                        .set("paths", "../../out.png")
                        .file("folder", "out.png", picture)
                        .send()
                        .body())
                .contains("cannot be stored");
        assertThat(archive.folder().resolve("imports/out.png")).doesNotExist();
    }

    @Test
    void aZipOfANewspaperBecomesIssuesAndItsNextVersionFindsThem() throws IOException {
        byte[] scan = RecordFormTest.picture();
        String page = admin.follow(importer.form()
                .file("table", "虛構日報.zip", zip(Map.of("19690825_01.png", scan, "19690825_02.png", scan)))
                .send());
        assertThat(text(page, "#decided")).contains("Taken for a run of a newspaper");
        assertThat(text(page, "#preview .title")).isEqualTo("虛構日報 1969-08-25");
        importer.finish(importer.columns(page));

        importer.finish(importer.columns(admin.follow(importer.form()
                .file("table", "虛構日報 (1).zip", zip(Map.of("19690826_01.png", scan)))
                .send())));
        assertThat(server.archive().ledger().holdings().latest("xu-gou-ri-bao"))
                .extracting(version -> version.submission().files().size())
                .containsExactlyInAnyOrder(2, 1);
    }

    @Test
    void aZipWithOneTableIsThatTableAndItsScans() throws IOException {
        byte[] zip = zip(Map.of(
                "p.png", RecordFormTest.picture(), "both.csv", "id,title,file\nA,虛構的相片,p.png\n".getBytes(UTF_8)));
        importer.finish(importer.columns(
                admin.follow(importer.form().file("table", "z.zip", zip).send())));
        assertThat(server.getBytes("/files/both/A/p.png").body()).isEqualTo(RecordFormTest.picture());
    }

    @Test
    void noMistakeLosesTheUpload() throws IOException {
        archive.ingest("taken", "events", "id,date,title\nA,1960,甲事\n");
        server.awaitPublished();
        var refused = importer.form()
                .set("name", "taken")
                .file("table", "kept.csv", "編號,題名,檔案\nA,虛構的相片與說明文字,p.png\n".getBytes(Charset.forName("x-windows-950")))
                .file("zip", "z.zip", "no ZIP".getBytes(UTF_8))
                .send();
        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(refused.body()).contains("The ZIP cannot be read", "“taken” already", "虛構的相片");

        String page = admin.follow(new PageForm(admin, refused.body(), "/admin/import?")
                .set("name", "rescued")
                .send());
        String url = Jsoup.parse(page).expectFirst("#columns").attr("action");
        assertThat(text(admin.page(url + "utf-8"), ".notice.bad")).containsIgnoringCase("utf-8");
        admin.follow(new PageForm(admin, Jsoup.parse(page).expectFirst("#scans").html(), "/admin/import?")
                .file("zip", "z.zip", zip(Map.of("p.png", RecordFormTest.picture())))
                .send());

        var later = new Importer(new Staff(server));
        later.staff().logIn("ada", Staff.PASSWORD);
        assertThat(later.staff().page("/admin/import")).contains("kept.csv");
        assertThat(text(later.staff().page(url + "utf-8&lang=zh-Hant"), ".notice.bad"))
                .contains("編碼")
                .doesNotContainPattern("[a-z]{2,} [a-z]{2,} [a-z]{2,}");
        later.finish(later.columns(later.staff().page(url)));
        assertThat(text(later.staff().page(url.replace("columns", "run") + "&lang=zh-Hant"), "main"))
                .contains("CP950")
                .doesNotContain("encoding");
        assertThat(server.getBytes("/files/rescued/A/p.png").body()).isEqualTo(RecordFormTest.picture());
    }

    @Test
    void aDryRunIsNotConfirmedIntoACollectionThatItDidNotSee() {
        String dry = importer.result(
                importer.columns(importer.drop("race.csv", TABLE)).send());
        importer.finish(importer.columns(importer.drop("race.csv", "id,title\nA,虛構的另一份\n")));

        assertThat(importer.result(importer.confirmation(dry).send())).contains("has changed since");
        assertThat(server.archive().ledger().holdings().size("race")).isEqualTo(1);
    }

    @Test
    void aRecordWithALaterDayWaitsAndIsNotToBeMended() {
        String page = importer.drop("waits.csv", "編號,題名,公開日期\nA,虛構的日記,2099-01-01\nB,虛構的信,\n");
        assertThat(text(page, "li[data-heading=公開日期]")).contains("opens on this day");
        assertThat(importer.finish(importer.columns(page)))
                .contains("Waiting for their day")
                .doesNotContain("id=\"mend\"");
    }

    @Test
    void anEditorStartsNoCollectionAndNobodyImportsAGraph() {
        var refused = new Importer(editor)
                .form()
                .file("table", "unknown.csv", TABLE.getBytes(UTF_8))
                .send();
        assertThat(refused.statusCode()).isEqualTo(403);
        assertThat(refused.body()).contains("only an admin can start one", "name=\"collection\"");
        String action =
                Jsoup.parse(refused.body()).expectFirst("#destination form").attr("action");
        assertThat(editor.post(action.replace("/import?", "/import/columns?"), "token=" + editor.token())
                        .statusCode())
                .isEqualTo(403);

        assertThat(importer.drop("m.ttl", "@prefix rr: <http://www.w3.org/ns/r2rml#> .\n<#m> a rr:TriplesMap .\n"))
                .contains("only the command line takes")
                .doesNotContain("id=\"columns\"");
    }

    @Test
    void aTableWithABuiltInTypesHeadingsTakesThatTypeUnlessAnAdminSetsTheRoles() {
        String page =
                importer.drop("paper.csv", TestArchive.NEWS_HEADER + TestArchive.news("1", "1969-08-25", "虛構的頭條"));
        assertThat(page).contains("The headings are those of the record type").doesNotContain("role:0");
        assertThat(text(page, "#preview")).contains("虛構的頭條");
        importer.finish(importer.columns(page));
        assertThat(importer.drop("paper.csv", TestArchive.NEWS_HEADER + TestArchive.news("2", "1969-08-26", "虛構的續報")))
                .contains("Match the columns");

        page = importer.drop("own.csv", TestArchive.NEWS_HEADER + TestArchive.news("1", "1969-08-25", "虛構的頭條"));
        assertThat(post(page, "#own-type", "action=preview").body())
                .containsAnyOf("role:0", "id=\"question\"")
                .doesNotContain("The headings are those");
    }

    private static PageForm fields(String page) {
        return new PageForm(admin, page, "/admin/fields");
    }

    private static String answer(String page, String choice) {
        return admin.follow(choose(page, choice));
    }

    private static HttpResponse<String> choose(String page, String choice) {
        return post(page, "#question", "choice=" + Client.encode(Client.encode(choice)));
    }

    /** Presses a column's button that moves it up. */
    private static String move(String page, String heading) {
        return post(page, "#columns", "up=" + field(page, "role", heading).substring("role:".length()))
                .body();
    }

    private static HttpResponse<String> post(String page, String selector, String more) {
        var form = Jsoup.parse(page).expectForm(selector);
        var body = new StringBuilder(more);
        form.formData()
                .forEach(pair -> body.append('&')
                        .append(Client.encode(pair.key()))
                        .append('=')
                        .append(Client.encode(pair.value())));
        return admin.post(form.attr("action"), body.toString());
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
