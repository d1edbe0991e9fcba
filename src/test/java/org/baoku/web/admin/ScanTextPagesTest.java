package org.baoku.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.scantext.ScanFolder.alto;
import static org.baoku.scantext.ScanFolder.picture;
import static org.baoku.scantext.ScanFolder.row;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.baoku.accounts.Role;
import org.baoku.ledger.StaffStatus;
import org.baoku.model.PageText.Line;
import org.baoku.scantext.ScanFolder;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanTextPagesTest {
    private static ScanFolder scans;
    private static TestServer server;
    private static Staff editor;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ok("init");
        scans = new ScanFolder(archive).put("day/01.png", picture(1)).put("day/01.xml", alto("中華少捧隊", "世界冠軍"));
        scans.ingest(row("corrected", "day/01.png")
                + row("stale", "day/01.png")
                + row("gone", "day/01.png")
                + row("uploaded", "day/01.png"));
        server = archive.serve();
        editor = Staff.as(server, "editor", Role.EDITOR);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void correctionKeepsTheBoxesIsPublishedAndOutlastsAFormEdit() {
        assertThat(editor.page("/admin/record?collection=paper&id=corrected")).contains("Correct text");
        PageForm form = textForm("corrected");
        assertThat(form.values("text")).containsExactly("中華少捧隊\r\n世界冠軍");

        assertThat(editor.follow(form.set("text", "中華少棒隊</textarea>\r\n世界冠軍").send()))
                .contains("The text is saved.", "corrected by staff", "&lt;/textarea&gt;");
        editor.follow(editor.record("paper", "corrected").set("f:note", "虛構").press("save"));

        assertThat(scans.file("corrected").texts().getFirst().lines())
                .extracting(Line::places)
                .containsExactly("180,0,20,100", "160,0,20,80");
        assertThat(server.body("/iiif/paper/corrected/text/1.txt")).isEqualTo("中華少棒隊</textarea>\n世界冠軍\n");
        assertThat(editor.page("/admin/record/history?collection=paper&id=corrected"))
                .contains("Text of day/01.png, page 1", ">中華少捧隊</del>");
    }

    @Test
    void staleFormComesBackWithBothTexts() {
        PageForm slow = textForm("stale").set("text", "慢的");
        editor.follow(textForm("stale").set("text", "快的").send());

        var answer = slow.send();
        PageForm back = slow.back(409, answer);

        assertThat(answer.body()).contains("快的");
        assertThat(back.values("text")).containsExactly("慢的");
        assertThat(scans.texts("stale")).containsExactly("STAFF 快的");
        editor.follow(back.send());
        assertThat(scans.texts("stale")).containsExactly("STAFF 慢的");
    }

    @Test
    void textOfAWithdrawnRecordComesBackToBeCopied() {
        PageForm form = textForm("gone").set("text", "太遲了");
        editor.follow(editor.form("/admin/record/withdraw?collection=paper&id=gone", "/admin/record/withdraw")
                .send());

        assertThat(form.back(422, form.send()).values("text")).containsExactly("太遲了");
    }

    @Test
    void textTypedForADraftStaysClosed() {
        editor.follow(editor.record("paper", "")
                .set("f:identifier", "new")
                .set("f:paper", "虛構日報")
                .file("upload:pages:0:scan", "new.png", picture(3))
                .press("hold"));

        editor.follow(textForm("new").set("text", "未公開").send());

        assertThat(scans.texts("new")).containsExactly("STAFF 未公開");
        assertThat(scans.latest("new").staffStatus()).isEqualTo(StaffStatus.DRAFT);
        assertThat(server.get("/iiif/paper/new/text/1.txt").statusCode()).isEqualTo(404);
        assertThat(server.get("/iiif/paper/new/search").statusCode()).isEqualTo(404);
    }

    @Test
    void formTakesATextWithItsScanOrAfterIt() {
        editor.follow(editor.record("paper", "uploaded")
                .file("upload:pages:0:scan", "01.xml", alto("後來補上").getBytes(UTF_8))
                .press("save"));
        assertThat(scans.texts("uploaded")).containsExactly("ALTO 後來補上");

        editor.follow(editor.record("paper", "uploaded")
                .file("upload:pages:0:scan", "a;b.txt", "一起上傳".getBytes(UTF_8))
                .file("upload:pages:0:scan", "a;b.png", picture(4))
                .press("save"));
        assertThat(scans.file("uploaded").name()).isEqualTo("a_b.png");
        assertThat(scans.texts("uploaded")).containsExactly("PLAIN 一起上傳");
    }

    @Test
    void zipOfANewspaperRunBringsItsTexts() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("Daily/images/19690825_01.png"));
            zip.write(picture(5));
            zip.putNextEntry(new ZipEntry("Daily/alto/19690825_01.xml"));
            zip.write(alto("壓縮檔").getBytes(UTF_8));
        }
        var admin = Staff.as(server, "admin", Role.ADMIN);
        var importer = new Importer(admin);

        String plan = admin.follow(
                importer.form().file("table", "run.zip", bytes.toByteArray()).send());
        importer.finish(importer.columns(plan));

        assertThat(plan).doesNotContain("19690825_01.xml");
        assertThat(server.archive().ledger().holdings().latest("daily"))
                .map(version -> version.submission()
                        .files()
                        .getFirst()
                        .texts()
                        .getFirst()
                        .plain())
                .containsExactly("壓縮檔");
    }

    private static PageForm textForm(String id) {
        return editor.form("/admin/record/text?collection=paper&id=" + id, "/admin/record/text?");
    }
}
