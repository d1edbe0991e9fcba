package org.baoku.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.baoku.accounts.Role;
import org.baoku.imports.Trays;
import org.baoku.ledger.Holdings;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest {
    private static TestArchive archive;
    private static TestServer server;
    private static Staff admin;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.ingestNews(TestArchive.news("1", "1969-08-25", "原標題"));
        server = archive.serve();
        admin = Staff.as(server, "ada", Role.ADMIN);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theDryRunListsHeldRowsFirstPageByPageAndChangesNothing() {
        String rows = IntStream.rangeClosed(1, 150)
                .mapToObj(i -> "n%d,%s,虛構 %1$d\n".formatted(i, i == 140 ? "1960-13-01" : "1960"))
                .collect(Collectors.joining());
        var started = columns(
                        start("paged", "events").file("table", "paged.csv", ("id,date,title\n" + rows).getBytes(UTF_8)))
                .send();
        String dry = result(started);
        assertThat(dry)
                .containsSubsequence("Row 141", "no month 13", "Row 2", "Row 100")
                .doesNotContain("Row 101");
        assertThat(admin.page(Client.header(started, "Location") + "&from=100"))
                .contains("Row 101", "Row 151")
                .doesNotContain("Row 141");
        assertThat(server.archive().ledger().holdings().collections()).doesNotContain("paged");

        PageForm confirm = confirmation(dry);
        assertThat(result(confirm.send())).contains("Imported");
        assertThat(result(confirm.send()))
                .as("a second click")
                .contains("Added")
                .doesNotContain("Unchanged");
        assertThat(server.archive().ledger().holdings().counts("paged")).isEqualTo(new Holdings.Counts(149, 1, 0));
        assertThat(admin.page("/admin/downloads/report?collection=paged")).contains("n140", "no month 13");
        assertThat(admin.page("/admin")).contains("<dd>149</dd>", "100%", "paged.csv");
    }

    @Test
    void anEditMadeHereIsOverwrittenOnlyByChoice() {
        admin.follow(admin.record("news", "1").set("f:hotline", "改過的標題").press("save"));
        byte[] table = (TestArchive.NEWS_HEADER + TestArchive.news("1", "1969-08-25", "表格的標題")).getBytes(UTF_8);
        String done = result(confirmation(result(
                        columns(into("news").file("table", "news.csv", table)).send()))
                .send());
        assertThat(done).contains("Records edited here that differ from the table: 1");
        assertThat(archive.show("news/1", "ttl")).contains("改過的標題");

        result(confirmation(done).set("edited", "overwrite").send());
        assertThat(archive.show("news/1", "ttl")).contains("表格的標題");
    }

    @Test
    void aSecondTableWithOtherHeadingsLeavesTheFirstOnesRowsReadable() {
        PageForm first =
                columns(start("two", "events").file("table", "a.csv", "id,date,事由\nA,1960,甲事\n".getBytes(UTF_8)));
        assertThat(first.send().body()).contains("Nothing gives these required fields: Title");
        result(confirmation(result(first.set("column:title", "事由").send())).send());
        PageForm second = columns(into("two").file("table", "b.csv", "id,date,摘要\nB,1961,乙事\n".getBytes(UTF_8)));
        result(confirmation(result(second.set("column:title", "摘要").send())).send());

        assertThat(admin.record("two", "A").values("f:title")).containsExactly("甲事");
        assertThat(admin.record("two", "B").values("f:title")).containsExactly("乙事");
    }

    @Test
    void aTableWithFewerColumnsKeepsTheOthersUnlessToldToEraseThem() {
        archive.ingest("few", "events", "id,date,title,category\nA,1960,甲事,舊類\nB,1961,乙事,舊類\n");
        archive.ok("withdraw", "few/B");
        server.awaitPublished();

        PageForm erasing =
                columns(into("few").file("table", "a.csv", "id,date,title\nA,1960,甲事\nB,1961,乙事\n".getBytes(UTF_8)));
        assertThat(result(erasing.set("lacking", "erase").send()))
                .containsSubsequence("would be erased", "Category", ": 1 record", "would be brought back (1)", ">B<");
        String dry = result(columns(into("few").file("table", "b.csv", "id,title\nA,新題\n".getBytes(UTF_8)))
                .send());
        result(confirmation(dry).send());

        assertThat(dry).doesNotContain("erased");
        assertThat(archive.show("few/A", "ttl")).contains("新題", "舊類", "1960");
    }

    @Test
    void likeWarningsAreCountedAndTheSourcesOwnAreShown() {
        String rows = IntStream.range(0, 9)
                .mapToObj(i -> TestArchive.news("w" + i, "某日", "題"))
                .collect(Collectors.joining());

        assertThat(result(columns(into("news").file("table", "w.csv", (TestArchive.NEWS_HEADER + rows).getBytes(UTF_8)))
                        .send()))
                .contains("9 warnings like this");
        String table = "id\tdate\ttitle\n1\t1960\t\"甲\n2\t1961\t乙\n3\t1962\t丙\"\n4\t1963\t丁\n";
        assertThat(result(columns(start("quoted", "events").file("table", "q.tsv", table.getBytes(UTF_8)))
                        .send()))
                .containsPattern("notice warn\">.*quot");
    }

    @Test
    void aZipBringsTheFilesAndCannotLeaveItsPlace() throws IOException {
        byte[] table = (TestArchive.NEWS_HEADER.strip() + ",media-reference\n"
                        + TestArchive.news("9", "1969-08-25", "有圖").strip() + ",p.png\n")
                .getBytes(UTF_8);
        var refused = into("news")
                .file("table", "t.csv", table)
                .file("zip", "z.zip", zip("../../../out.png"))
                .send();
        assertThat(refused.statusCode()).isEqualTo(422);
        assertThat(refused.body()).contains("outside its folder");
        assertThat(archive.folder().resolve("out.png")).doesNotExist();

        result(confirmation(result(
                        columns(into("news").file("table", "t.csv", table).file("zip", "z.zip", zip("scans/p.png")))
                                .send()))
                .send());
        assertThat(server.getBytes("/files/news/9/p.png").body()).isEqualTo(RecordFormTest.picture());
    }

    @Test
    void aSheetOrATableIsChosenFromAList(@TempDir Path folder) throws IOException, SQLException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new XSSFWorkbook()) {
            for (String name : List.of("甲表", "乙表")) {
                var sheet = workbook.createSheet(name);
                sheet.createRow(0).createCell(0).setCellValue("title");
                sheet.createRow(1).createCell(0).setCellValue(name + "的內容");
            }
            workbook.write(bytes);
        }
        String page = Client.header(
                start("sheets", "events")
                        .file("table", "b.xlsx", bytes.toByteArray())
                        .send(),
                "Location");
        assertThat(admin.page(page)).contains("<option value=\"乙表\"", "甲表的內容");
        assertThat(admin.page(page + "&encoding=&sheet=" + Client.encode("乙表"))).contains("乙表的內容");

        try (var database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("d.db"));
                var sql = database.createStatement()) {
            sql.executeUpdate(
                    "CREATE TABLE one AS SELECT 'first' AS title; CREATE TABLE two AS SELECT 'second' AS title");
        }
        page = Client.header(
                start("tables", "events")
                        .file("table", "d.db", Files.readAllBytes(folder.resolve("d.db")))
                        .send(),
                "Location");
        assertThat(admin.page(page + "&encoding=&table=two")).contains("<option value=\"one\"", "title · second");
    }

    @Test
    void anUploadsNameIsOnlyANameAndAnEditorCannotStartACollection() {
        byte[] table = "id,date,title\nA,1960,上傳的內容\n".getBytes(UTF_8);
        assertThat(admin.follow(into("news")
                        .file("table", "jdbc:sqlite:ledger.db", table)
                        .send()))
                .contains("上傳的內容");
        assertThat(admin.get("/admin/import/columns?import=..").statusCode()).isEqualTo(404);
        result(confirmation(result(columns(start("虛構大事", "events").file("table", "t.csv", table))
                        .send()))
                .send());
        assertThat(server.archive().collection("xu-gou-da-shi").settings().title())
                .isEqualTo("虛構大事");

        Staff editor = Staff.as(server, "eda", Role.EDITOR);
        assertThat(editor.form("/admin/import", "/admin/import")
                        .set("collection", "")
                        .file("table", "new.csv", table)
                        .send()
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void uploadsAreClearedAwayAfterADay() {
        var trays = new Trays(server.archive());
        Path old = trays.create();
        Path fresh = trays.create();
        assertThat(old.toFile()
                        .setLastModified(
                                Instant.now().minus(Duration.ofHours(25)).toEpochMilli()))
                .isTrue();
        trays.sweep();
        assertThat(old).doesNotExist();
        assertThat(fresh).exists();
    }

    @Test
    void theUnionCataloguesZipComesInBig5WithItsWarningsShown() throws IOException {
        assertThat(admin.page("/admin/downloads")).contains("the union catalogue wants a 內容主題 path");
        var answer = server.getBytes(
                "/admin/downloads/catalogue?collection=news&encoding=big5&since=2000-01-01",
                "Cookie",
                admin.cookieHeader());
        try (var zip = new ZipInputStream(new ByteArrayInputStream(answer.body()))) {
            assertThat(zip.getNextEntry().getName()).startsWith("news/1969/");
            assertThat(new String(zip.readAllBytes(), Charset.forName("x-windows-950")))
                    .containsIgnoringCase("encoding=\"big5\"")
                    .contains("虛構日報");
        }
        assertThat(admin.get("/admin/downloads/catalogue?since=soon").statusCode())
                .isEqualTo(400);
    }

    private static PageForm into(String collection) {
        return admin.form("/admin/import", "/admin/import").set("collection", collection);
    }

    private static PageForm start(String collection, String profile) {
        return into("").set("name", collection).set("profile", profile);
    }

    private static PageForm columns(PageForm upload) {
        return new PageForm(admin, admin.follow(upload.send()), "/admin/import/columns");
    }

    private static PageForm confirmation(String page) {
        return new Importer(admin).confirmation(page);
    }

    private static String result(HttpResponse<String> started) {
        return new Importer(admin).result(started);
    }

    private static byte[] zip(String name) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(RecordFormTest.picture());
        }
        return bytes.toByteArray();
    }
}
