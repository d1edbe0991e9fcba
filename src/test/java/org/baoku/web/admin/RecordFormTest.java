package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import org.baoku.accounts.Role;
import org.baoku.ingest.Ids;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Version;
import org.baoku.model.Cell;
import org.baoku.model.RecordKey;
import org.baoku.model.StoredFile;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The record form over the wire, on the demo's archive. */
class RecordFormTest {
    private static TestArchive archive;
    private static TestServer server;
    private static Staff editor;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        archive = TestArchive.demo(folder);
        server = archive.serve();
        editor = Staff.as(server, "eda", Role.EDITOR);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static byte[] picture() throws IOException {
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB), "png", bytes);
        return bytes.toByteArray();
    }

    @Test
    void savingAnyFormUntouchedChangesNothing() {
        var holdings = server.archive().ledger().holdings();
        List<RecordState> all = holdings.collections().stream()
                .flatMap(name -> holdings.live(name, ""))
                .filter(state -> !Ids.isStandIn(state.key().id()))
                .toList();
        assertThat(all).hasSizeGreaterThan(400);
        all.parallelStream().forEach(state -> {
            var answer =
                    editor.record(state.key().collection(), state.key().id()).press("hold");
            assertThat(answer.statusCode())
                    .as("%s%n%s", state.key(), answer.body())
                    .isEqualTo(303);
            assertThat(holdings.state(state.key())).isEqualTo(state);
        });
    }

    @Test
    void anEditKeepsTheSourcesHeadingsAndUnusedCellsAndStoresNoDefault() {
        archive.ingest(
                "own",
                "news",
                "no,date,頭條,架位,paperid,author,pagename,document\n7,1969-08-25,舊標題,A-3,虛構日報,林虛構,體育,內文\n",
                "--column",
                "autoid=no",
                "--column",
                "hotline=頭條",
                "--default",
                "rights=虛構報社");
        server.awaitPublished();
        assertThat(editor.page("/admin/record?collection=own&id=7")).contains("Default: 虛構報社", "A-3");
        editor.follow(
                editor.record("own", "7").set("f:hotline", "<b>\"新\"標題</b>").press("save"));

        assertThat(latest("own", "7").submission().rows().getFirst().cells())
                .containsExactly(
                        new Cell("no", "7"),
                        new Cell("date", "1969-08-25"),
                        new Cell("頭條", "<b>\"新\"標題</b>"),
                        new Cell("架位", "A-3"),
                        new Cell("paperid", "虛構日報"),
                        new Cell("author", "林虛構"),
                        new Cell("pagename", "體育"),
                        new Cell("document", "內文"));
        assertThat(editor.page("/admin/record/history?collection=own&id=7"))
                .contains("eda", "<del class=\"lines\">舊標題", "&lt;b&gt;")
                .doesNotContain("<b>");
        assertThat(editor.record("own", "7").set("f:autoid", "8").press("save").body())
                .contains("cannot change");
    }

    @Test
    void aFailedFormKeepsWhatWasTypedAndUploadedAndAClosedFileIsForStaffOnly() throws IOException {
        PageForm form = editor.record("letters", "")
                .set("f:識別碼", "T1")
                .set("f:標題", "虛構的信")
                .set("f:收件日期", "2010-13-01")
                .set("f:作者-姓名", "虛構")
                .set("f:主題-第一屬", "文學")
                .set("other:f:作者-所屬民族", "虛構族")
                .file("upload:scans:0:數位物件-檔名", "../../scan.png", picture());
        var failed = form.press("save");
        assertThat(failed.body())
                .contains("Not saved", "there is no month 13", "aria-invalid", "scan.png is uploaded", "<optgroup");
        PageForm again = form.back(422, failed);
        assertThat(again.values("f:作者-所屬民族")).containsExactly("虛構族");
        assertThat(server.archive()
                        .ledger()
                        .holdings()
                        .state(new RecordKey("letters", "T1"))
                        .latest())
                .isZero();

        editor.follow(again.set("f:收件日期", "2010-12-01").set("f:典藏單位", "虛構報社").press("save"));
        Version saved = latest("letters", "T1");
        assertThat(saved.submission().files()).extracting(StoredFile::name).containsExactly("scan.png");
        assertThat(editor.get("/admin/record/file?size=thumb&name=scan.png&version=" + saved.number())
                        .statusCode())
                .isEqualTo(200);
        assertThat(server.get("/files/letters/T1/scan.png").statusCode()).isEqualTo(404);
    }

    @Test
    void aFileOverTheLimitIsLeftOutAndTheRestOfTheFormIsKept() {
        PageForm form = editor.record("photos", "")
                .set("f:標題", "太大的照片")
                .file(
                        "upload:f:檔案名",
                        "huge.png",
                        HttpRequest.BodyPublishers.ofByteArrays(Collections.nCopies(201, new byte[1 << 20])));
        var answer = form.press("save");
        assertThat(answer.body()).contains("over the limit of 200 MB", "huge.png");
        assertThat(form.back(422, answer).values("f:標題")).containsExactly("太大的照片");
    }

    @Test
    void membersAreAddedAndRemovedWithoutScriptsAndABlankIdIsMade() {
        PageForm form = editor.record("people", "").set("f:name", "虛構甲").set("careers:0:career", "學徒");
        form = form.back(200, form.press("add careers")).set("careers:1:career", "師傅");
        form = form.back(200, form.press("add careers")).set("careers:2:career", "掌櫃");
        var saved = form.press("save");
        form = new PageForm(editor, editor.follow(saved), "/admin/record?");
        String id = form.values("f:id").getFirst();
        editor.follow(form.back(200, form.press("remove careers:1:")).press("save"));

        assertThat(latest("people", id).submission().rows())
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.cells()).contains(new Cell("id", id)));
        assertThat(archive.show("people/" + id, "ttl"))
                .contains("虛構甲", "學徒", "掌櫃")
                .doesNotContain("師傅");
        assertThat(editor.record("people", "")
                        .set("f:id", id)
                        .set("f:name", "冒名")
                        .press("save")
                        .body())
                .contains("There is a record", "冒名");
    }

    @Test
    void aSaveOverANewerVersionShowsBothAndLosesNeither() {
        PageForm mine = editor.record("events", "E001").set("f:title", "我的標題");
        Staff other = Staff.as(server, "other", Role.EDITOR);
        other.follow(other.record("events", "E001")
                .set("f:title", "他的標題")
                .set("f:category", "他的類別")
                .press("save"));

        var refused = mine.press("save");
        assertThat(refused.body()).contains("other changed this record", "我的標題", "他的標題");
        assertThat(archive.show("events/E001", "ttl")).contains("他的標題");
        editor.follow(mine.back(409, refused).press("save"));
        assertThat(archive.show("events/E001", "ttl")).contains("我的標題", "他的類別");
    }

    @Test
    void heldRowsAreMendedByChoosingAValueOrGivingAnId() {
        archive.ingest("held", "events", "id,date,title\nA,1960,甲說\nA,1960,乙說\n,1961,沒有編號\n");
        server.awaitPublished();
        assertThat(editor.page("/admin/held")).contains("甲說", "沒有編號");
        assertThat(editor.page("/admin/records?collection=held&q=" + Client.encode("編號")))
                .contains("沒有編號")
                .doesNotContain("甲說");
        PageForm form = editor.record("held", "A");
        assertThat(form.values("f:title")).containsExactly("甲說", "乙說");
        editor.follow(form.set("f:title", "", "乙說").press("save"));

        var holdings = server.archive().ledger().holdings();
        String standIn =
                holdings.live("held", "").findFirst().orElseThrow().key().id();
        assertThat(editor.record("held", standIn).set("f:id", "A").press("save").statusCode())
                .isEqualTo(422);
        editor.follow(editor.record("held", standIn).set("f:id", "B").press("save"));
        assertThat(holdings.live("held", "").map(state -> state.key().id() + state.status()))
                .containsExactly("APUBLISHED", "BPUBLISHED");
        assertThat(archive.show("held/A", "ttl")).contains("乙說").doesNotContain("甲說");
    }

    @Test
    void aWithdrawnRecordIsRestoredFromItsHistory() {
        String before = archive.show("events/E002", "ttl");
        editor.follow(editor.form("/admin/record/withdraw?collection=events&id=E002", "/admin/record/withdraw")
                .send());
        assertThat(server.get("/id/events/E002").statusCode()).isEqualTo(410);
        assertThat(editor.page("/admin/records?collection=events&q=E002")).contains("Withdrawn");
        PageForm restore = editor.form("/admin/record/history?collection=events&id=E002", "/admin/record/restore");
        editor.follow(restore.send());
        assertThat(archive.show("events/E002", "ttl")).isEqualTo(before);
        assertThat(restore.send().statusCode()).isEqualTo(409);
    }

    private static Version latest(String collection, String id) {
        return server.archive()
                .ledger()
                .history()
                .versionsOf(new RecordKey(collection, id))
                .getFirst();
    }
}
