package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.accounts.Role;
import org.baoku.ledger.Change;
import org.baoku.ledger.ChangeNote;
import org.baoku.testing.Client;
import org.baoku.testing.Eventually;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Searching sixty fictional records in the back office, changing them, and waiting for a long change. */
class BulkPagesTest {
    private static TestArchive folder;
    private static TestServer server;
    private static Staff admin;
    private static Staff editor;

    @BeforeAll
    static void serve(@TempDir Path temporary) {
        folder = new TestArchive(temporary);
        folder.ingestNews(IntStream.rangeClosed(1, 60)
                .mapToObj(id -> TestArchive.news(String.valueOf(id), "1969-08-25", id == 9 ? "=1+<b>" : "臺灣消息" + id))
                .collect(Collectors.joining()));
        server = folder.serve();
        admin = Staff.as(server, "ada", Role.ADMIN);
        editor = Staff.as(server, "eda", Role.EDITOR);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void resultsHaveATotalAndGoPastTheFirstFiftyInTheOrderOfNumbers() {
        String first = editor.page("/admin/find?field=hotline&q=" + Client.encode("台灣"));
        assertThat(first)
                .contains("59 records found")
                .containsSubsequence("消息2<", "消息10<", "消息51<")
                .doesNotContain("消息52");
        assertThat(editor.page(link(first, "[rel=next]"))).containsSubsequence("Showing 51–59", "消息52<", "消息60<");
        assertThat(editor.page(link(editor.page("/admin/records?collection=news"), "[rel=next]")))
                .containsSubsequence("消息51<", "消息60<")
                .doesNotContain("消息6<");
        assertThat(editor.get("/admin/find?field=none&match=empty").body()).contains("There is no field");
    }

    @Test
    void aFieldIsSetOnceAndUndoneAndTheHistoryIsInChinese() throws Exception {
        String run = Client.header(
                editor.form("/admin/find?collection=news", "/admin/bulk/preview")
                        .set("target", "subhotline")
                        .set("text", "<i>副題")
                        .press("preview"),
                "Location");
        String preview = await(editor, run, "Change 60 records");
        assertThat(preview).contains("&lt;i&gt;副題</ins>");
        assertThat(admin.get(run).statusCode()).as("another's preview").isEqualTo(404);

        long number = server.archive().ledger().history().lastChange() + 1;
        var confirm = new PageForm(editor, preview, "/admin/bulk?");
        try (var unused = longChange()) {
            editor.follow(confirm.send());
            await(editor, run, "Waiting for an import");
            assertThat(editor.page("/admin/find")).contains("Under way: Bulk edit: set");
        }
        confirm.send();
        await(editor, run, "Done, as change " + number);
        assertThat(editor.page("/admin/find?field=subhotline&match=filled")).contains("60 records found");

        assertThat(editor.post("/admin/bulk?undo=" + number, "token=" + editor.token())
                        .statusCode())
                .isEqualTo(403);
        var undoing =
                admin.form("/admin/undo?number=" + number, "/admin/bulk?undo").send();
        await(admin, Client.header(undoing, "Location"), "id=\"undone\"");
        assertThat(editor.page("/admin/find?field=subhotline&match=filled")).contains("No record matches");
        assertThat(admin.page("/admin/changes?lang=zh"))
                .contains("整批設定「")
                .doesNotContain("change " + number, "bulk set");
        admin.cookies.remove("lang");
    }

    @Test
    void aMistakeKeepsWhatWasTypedAndAStoppedChangeWritesNothing() throws Exception {
        long last = server.archive().ledger().history().lastChange();
        PageForm form = editor.form("/admin/find?collection=news", "/admin/bulk/preview")
                .set("text", "打好的字");
        PageForm back = form.back(422, form.press("preview"));
        assertThat(back.values("text")).containsExactly("打好的字");

        String run = Client.header(back.set("target", "author").press("preview"), "Location");
        var confirm = new PageForm(editor, await(editor, run, "Change 60 records"), "/admin/bulk?");
        try (var unused = longChange()) {
            confirm.send();
            confirm.press("stop");
        }
        await(editor, run, "It was stopped");
        assertThat(server.archive().ledger().history().lastChange()).isEqualTo(last);
    }

    @Test
    void tickedRecordsComeAsATableThatIsSafeAndImportsAgain() {
        PageForm form = editor.form("/admin/find", "/admin/bulk/preview");
        String table = form.set("scope", "ticked")
                .set("ticked", form.values("ticked").get(8))
                .press("download")
                .body();
        assertThat(table.lines()).hasSize(2);
        assertThat(table).contains("=1+<b>").doesNotContain("\"=1");
        assertThat(editor.page("/admin/find/table?q=" + Client.encode("=1"))).isEqualTo(table);
        assertThat(folder.ingest("news", "news", table).out()).contains("0 added, 0 updated, 1 unchanged");
    }

    @Test
    void aSaveAWithdrawalAndAnUndoSayThatTheyWaitAndLoseNothing() {
        PageForm save = editor.record("news", "1").set("f:document", "等候中打的字");
        PageForm withdrawal = editor.form("/admin/record/withdraw?collection=news&id=2", "/admin/record/withdraw");
        try (var unused = longChange()) {
            save = waiting(save, save.press("save"));
            withdrawal = waiting(withdrawal, withdrawal.send());
        }
        assertThat(editor.follow(save.press("save"))).contains("Saved and published", "等候中打的字");
        editor.follow(withdrawal.send());
        assertThat(editor.page("/admin/find?status=withdrawn")).contains("1 record found", "消息2<");

        PageForm undo = admin.form(
                "/admin/undo?number=" + server.archive().ledger().history().lastChange(), "/admin/undo");
        try (var unused = longChange()) {
            undo = waiting(undo, undo.send());
        }
        assertThat(undo.send().body()).contains("is undone");
    }

    private static PageForm waiting(PageForm form, HttpResponse<String> answer) {
        assertThat(answer.body()).contains("Waiting for an import");
        return form.back(503, answer);
    }

    private static Change longChange() {
        return server.archive().ledger().begin(new ChangeNote(ChangeNote.Kind.INGEST, "long.csv", "ada"), () -> {});
    }

    private static String await(Staff staff, String path, String text) throws InterruptedException {
        Eventually.holds(() -> assertThat(staff.page(path)).contains(text));
        return staff.page(path);
    }

    private static String link(String page, String selector) {
        return Jsoup.parse(page).select(selector).attr("href");
    }
}
