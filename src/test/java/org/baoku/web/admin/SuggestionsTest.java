package org.baoku.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.baoku.accounts.Role;
import org.baoku.format.Format;
import org.baoku.ledger.StaffStatus;
import org.baoku.ledger.Suggestion;
import org.baoku.ledger.SuggestionTable;
import org.baoku.model.RecordKey;
import org.baoku.scantext.ScanFolder;
import org.baoku.testing.Browser;
import org.baoku.testing.Client;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** On a few real press releases, a fictional newspaper and person, and a collection made from a table. */
class SuggestionsTest {
    private static final String MARKER = "zqxmarker";
    private static final String HOSTILE = "</textarea><script>alert(1)</script>\"'{0}";

    private static TestArchive archive;
    private static ScanFolder scans;
    private static TestServer server;
    private static Staff editor;
    private static Staff reader;

    @BeforeAll
    static void serve(@TempDir Path folder) throws IOException {
        archive = new TestArchive(folder);
        archive.ingest(
                "president",
                "news",
                releases(),
                "--default paperid=總統府 --default pagename=新聞稿 --default rights=總統府".split(" ", -1));
        String table = "登錄號,品名,類別,說明,聯絡電話\n"
                + IntStream.rangeClosed(1, 6)
                        .mapToObj(i -> "A%1$d,虛構文物%1$d,照片,第%1$d件虛構的文物。,0900-000-00%1$d\n".formatted(i))
                        .collect(Collectors.joining());
        archive.ok("ingest", archive.write("register.csv", table).toString());
        archive.ingest("people", "people", "id,name,career-dates,career\np1,虛構人,,\np2,虛構者,1967,投手\np2,虛構者,1988,教練\n");
        scans = new ScanFolder(archive)
                .put("01.png", ScanFolder.picture(1))
                .put("01.xml", ScanFolder.alto("中華少捧隊", "世界冠軍"));
        scans.ingest(ScanFolder.row("open", "01.png")
                + "closed,虛構日報,1969-08-25,01.png,否,\nlater,虛構日報,1969-08-25,01.png,,2999-01-01\n");
        archive.write("baoku.toml", "suggestions = true\n" + archive.read("baoku.toml"));
        server = archive.serve();
        editor = Staff.as(server, "editor", Role.EDITOR);
        reader = new Staff(server);
    }

    /** The first eight, numbered from 1. */
    private static String releases() throws IOException {
        var table = new StringWriter();
        try (var rows = CsvReader.builder()
                        .ofNamedCsvRecord(new InputStreamReader(
                                new GZIPInputStream(Files.newInputStream(Shared.file("data/president-news.csv.gz"))),
                                UTF_8));
                var csv = CsvWriter.builder().build(table)) {
            csv.writeRecord("autoid", "date", "hotline", "document");
            int id = 0;
            for (var row : rows.stream().limit(8).toList()) {
                csv.writeRecord(
                        String.valueOf(++id), row.getField("date"), row.getField("title"), row.getField("content"));
            }
        }
        return table.toString();
    }

    @AfterEach
    void emptyTheQueue() {
        table().remove(waiting().stream().map(Suggestion::number).toList(), () -> {});
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    void nothingShowsUntilStaffAcceptAndThenAsOneChangeThatCanBeUndone() {
        long before = lastChange();
        long number = send(field("president/1", "hotline")
                .set("text", "中樞" + MARKER)
                .set("name", "zqxname")
                .set("contact", "zqx@example.org")
                .set("reason", "zqxreason"));

        assertThat(publicly("president/1")).doesNotContain("zqx");
        assertThat(lastChange()).isEqualTo(before);
        assertThat(editor.page("/admin")).contains("1 suggestion from a reader is waiting.");
        assertThat(editor.page("/admin/suggestions"))
                .contains("紀念開國典禮", MARKER, "zqx@example.org", "zqxreason")
                .doesNotContain("has changed");

        PageForm accept = review(number).set("text", "中樞" + MARKER + "典禮");
        assertThat(editor.follow(accept.send())).contains("Accepted as change " + (before + 1));
        assertThat(accept.send().statusCode()).isEqualTo(404);

        assertThat(lastChange()).isEqualTo(before + 1);
        assertThat(publicly("president/1"))
                .contains("中樞" + MARKER + "典禮")
                .doesNotContain("zqxname", "zqx@", "zqxreason");
        assertThat(editor.page("/admin/record/history?collection=president&id=1"))
                .contains(MARKER, "editor")
                .doesNotContain("zqxname", "zqx@", "zqxreason");
        archive.ok("undo", String.valueOf(before + 1));
        assertThat(publicly("president/1")).contains("中樞紀念開國典禮").doesNotContain("zqx");
    }

    @Test
    void acceptingManyTimesAtOnceMakesOneChange() {
        long number = send(form("register/A1").set("text", "左起第二位是虛構人。"));
        PageForm accept = review(number).set("column", "description");
        long before = lastChange();

        var answers = Stream.generate(
                        () -> CompletableFuture.supplyAsync(accept::send, task -> new Thread(task).start()))
                .limit(4)
                .toList();

        assertThat(answers.stream().map(answer -> answer.join().statusCode()))
                .contains(303)
                .isSubsetOf(303, 404, 409, 422);
        assertThat(lastChange()).isEqualTo(before + 1);
        assertThat(field("register/A1", "description").values("text")).containsExactly("第1件虛構的文物。");
        assertThat(form("register/A1?field=0.1.description").values("text")).containsExactly("左起第二位是虛構人。");
    }

    @Test
    void hostileTextStaysText() {
        PageForm form = field("register/A2", "title")
                .set("text", HOSTILE)
                .set("reason", HOSTILE + "\u009b2J\n9  forged")
                .set("name", HOSTILE);
        var refused = form.set("contact", "x".repeat(201)).send();
        assertThat(refused.body())
                .contains("has 201 characters, and can have 200")
                .doesNotContain("<script>alert");
        PageForm back = form.back(422, refused);
        assertThat(back.values("text")).containsExactly(HOSTILE);
        assertThat(back.values("name")).containsExactly(HOSTILE);

        long number = send(back.set("contact", ""));

        assertThat(editor.page("/admin/suggestions") + editor.page("/admin/suggestion?number=" + number))
                .contains("&lt;script&gt;")
                .doesNotContain("<script>alert");
        assertThat(archive.ok("suggestions"))
                .contains("  + " + HOSTILE, "  > 9  forged")
                .doesNotContain("\u009b");
        editor.follow(review(number).send());
        assertThat(reader.page("/records/register/A2"))
                .contains("&lt;script&gt;")
                .doesNotContain("<script>alert");
    }

    @Test
    void whatIsNotPublicIsUnknown() {
        archive.ok("withdraw", "president/8");
        assertThat(reader.page("/suggest/register/A3")).contains("虛構文物3").doesNotContain("聯絡電話", "0900");
        assertThat(reader.page("/suggest/paper/closed")).doesNotContain("01.png", "少捧", "scans-open");

        for (String path : List.of(
                "president/8",
                "president/99",
                "paper/later",
                "paper/closed?page=1",
                "paper/open?page=2",
                "register/A3?field=" + Client.encode("0.0.聯絡電話"),
                "president/2?field=0.0.autoid")) {
            assertThat(reader.get("/suggest/" + path).statusCode()).as(path).isEqualTo(404);
            assertThat(reader.post("/suggest/" + path, "text=x").statusCode())
                    .as(path)
                    .isEqualTo(404);
        }
        assertThat(waiting()).isEmpty();
    }

    @Test
    void theTextOfAScanIsCorrectedAndKeepsItsBoxes() {
        assertThat(reader.page("/records/paper/open")).contains("href=\"/suggest/paper/open?page=1\"");
        PageForm form = form("paper/open?page=1");
        assertThat(form.values("text")).containsExactly("中華少捧隊\r\n世界冠軍");
        assertThat(form.send().body()).contains("That is what the record says now.");

        long number = send(form.set("text", "中華少棒隊\r\n世界冠軍"));
        assertThat(server.body("/iiif/paper/open/text/1.txt")).contains("少捧");
        assertThat(editor.page("/admin/suggestions")).contains("中華少<mark>棒</mark>隊");
        editor.follow(review(number).send());

        assertThat(server.body("/iiif/paper/open/text/1.txt")).isEqualTo("中華少棒隊\n世界冠軍\n");
        assertThat(scans.file("open").texts().getFirst().lines().getFirst().places())
                .isEqualTo("180,0,20,100");
    }

    @Test
    void staffAreWarnedOfNewerTextAndNeverReplaceItUnseen() {
        long number = send(field("president/2", "hotline").set("text", "讀者的標題"));
        send(form("president/2").set("text", "補充"));
        PageForm slow = review(number).set("text", "館員潤飾的標題");
        editor.follow(editor.record("president", "2").set("f:hotline", "較新的標題").press("save"));

        assertThat(editor.page("/admin/suggestions"))
                .contains("This text has changed since the reader saw it.", "The record has changed since");
        assertThat(archive.refused("suggestions", "--accept", String.valueOf(number)))
                .contains("--force");
        var answer = slow.send();
        assertThat(answer.body()).contains("較新");
        editor.follow(slow.back(409, answer).send());

        assertThat(reader.page("/records/president/2")).contains("館員潤飾的標題");
    }

    @Test
    void acceptingNeitherHoldsARecordNorPublishesADraft() {
        long date = send(field("president/3", "date").set("text", "1992-13-01"));
        var answer = review(date).send();
        assertThat(answer.statusCode()).isEqualTo(422);
        assertThat(answer.body()).contains("the record would be held");

        editor.follow(editor.record("president", "3").set("f:hotline", MARKER).press("hold"));
        assertThat(reader.page("/suggest/president/3")).doesNotContain(MARKER);
        editor.follow(review(date).set("text", "1992-12-01").send());

        assertThat(publicly("president/3")).doesNotContain(MARKER);
        assertThat(server.archive()
                        .ledger()
                        .history()
                        .versionsOf(new RecordKey("president", "3"))
                        .getFirst()
                        .staffStatus())
                .isEqualTo(StaffStatus.DRAFT);
    }

    @Test
    void aDateIsOfferedInAnySpellingAndAGroupByItsMembers() {
        editor.follow(editor.record("president", "5").set("f:date", "810102").press("save"));
        assertThat(field("president/5", "date").values("text")).containsExactly("810102");
        assertThat(reader.page("/suggest/people/p2")).doesNotContain("merged-into");

        editor.follow(review(send(form("people/p2?field=1.0.career").set("text", "總教練")))
                .send());

        assertThat(reader.page("/records/people/p2")).containsSubsequence("1967", "投手", "1988", "總教練");
    }

    @Test
    void manyAreDeclinedAtOnceAndChangeNothing() {
        List<Long> numbers = Stream.of("一", "二", "三")
                .map(text -> send(form("president/7").set("text", text)))
                .toList();
        archive.ok("withdraw", "president/7");
        long before = lastChange();
        assertThat(editor.page("/admin/suggestion?number=" + numbers.getFirst()))
                .contains("has been withdrawn")
                .doesNotContain("id=\"accept\"");

        PageForm queue = editor.form("/admin/suggestions", "/admin/suggestions/decline");
        assertThat(editor.follow(queue.set(
                                "number",
                                numbers.get(0).toString(),
                                numbers.get(2).toString())
                        .send()))
                .contains("2 suggestions were declined.");

        assertThat(waiting()).extracting(Suggestion::text).containsExactly("二");
        assertThat(lastChange()).isEqualTo(before);
    }

    @Test
    void theCommandLineListsAcceptsAndDeclines() {
        assertThat(reader.page("/records/people/p1")).contains("href=\"/suggest/people/p1\"");
        String name = String.valueOf(send(field("people/p1", "name").set("text", "虛構仁")));
        String note = String.valueOf(send(form("register/A4").set("text", "攝於虛構鎮。")));
        String spam = String.valueOf(send(form("register/A4").set("text", "廣告")));

        assertThat(archive.ok("suggestions")).contains("people/p1", "  - 虛構人", "  + 虛構仁", "3 suggestions");
        assertThat(archive.ok("suggestions", "--accept", name, "--text", "虛構任"))
                .contains("Accepted as change " + lastChange());
        assertThat(archive.refused("suggestions", "--accept", name)).contains("is not waiting");
        assertThat(archive.refused("suggestions", "--accept", note)).contains("--field", "description");
        archive.ok("suggestions", "--accept", note, "--field", "description");
        assertThat(archive.refused("suggestions", "--decline", spam, note)).contains("is not waiting");
        assertThat(archive.ok("suggestions", "--decline", spam)).contains("1 suggestion was declined.");

        assertThat(reader.page("/records/people/p1")).contains("虛構任");
        assertThat(reader.page("/records/register/A4")).contains("第4件虛構的文物。", "攝於虛構鎮。");
    }

    @Test
    void inABrowserAReaderSuggestsAndStaffAccept() {
        try (var browser = new Browser(server, "zh-TW")) {
            browser.open("/records/register/A5");
            browser.follow(browser.driver().findElement(By.linkText("提供更正建議")));
            browser.follow(browser.driver().findElement(By.linkText("題名")));
            browser.assertClean();
            assertThat(browser.find("[name=homepage]").isDisplayed()).isFalse();
            browser.find("#text").sendKeys("（複製品）");
            browser.follow(browser.find(".send button"));
            assertThat(browser.find("h1").getText()).isEqualTo("謝謝您");
            send(field("president/4", "hotline").set("text", "廣告"));

            browser.open("/admin");
            browser.find("[name=name]").sendKeys("editor");
            browser.find("[name=password]").sendKeys(Staff.PASSWORD);
            browser.follow(browser.find("main button"));
            browser.follow(browser.driver().findElement(By.linkText("有 2 則讀者建議待審。")));
            browser.assertClean();
            browser.follow(browser.find(".suggestion .button"));
            browser.assertClean();
            browser.follow(browser.find("#accept"));
            browser.follow(browser.find("[name=shown]"));

            assertThat(waiting()).isEmpty();
            browser.open("/records/register/A5");
            assertThat(browser.find("h1").getText()).isEqualTo("虛構文物5（複製品）");
        }
    }

    /** All that the public can read of a record. */
    private static String publicly(String record) {
        server.awaitPublished();
        return Stream.concat(
                                Stream.of(
                                        "/",
                                        "/search",
                                        "/api/search",
                                        "/feeds/latest",
                                        "/oai?verb=ListRecords&metadataPrefix=oai_dc",
                                        "/records/" + record,
                                        "/suggest/" + record,
                                        "/suggest/" + record + "?sent=1"),
                                Format.ids().stream().map(format -> "/records/" + record + "?format=" + format))
                        .map(path -> server.get(path).body())
                        .collect(Collectors.joining())
                + server.select("SELECT ?o { GRAPH ?g { ?s ?p ?o } }");
    }

    private static PageForm form(String path) {
        return reader.form("/suggest/" + path, "/suggest/");
    }

    /** By the link that the record's form has to it. */
    private static PageForm field(String record, String column) {
        String query = "?field=0.0." + Client.encode(column);
        assertThat(reader.page("/suggest/" + record)).containsPattern("href=\"[^\"]*" + Pattern.quote(query) + "\"");
        return form(record + query);
    }

    private static long send(PageForm form) {
        assertThat(reader.follow(form.send())).contains("Thank you");
        return waiting().getLast().number();
    }

    private static PageForm review(long number) {
        return editor.form("/admin/suggestion?number=" + number, "/admin/suggestion?");
    }

    private static SuggestionTable table() {
        return new SuggestionTable(server.archive().ledger());
    }

    private static List<Suggestion> waiting() {
        return table().after(0, 100);
    }

    private static long lastChange() {
        return server.archive().ledger().history().lastChange();
    }
}
