package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.baoku.accounts.Role;
import org.baoku.testing.Eventually;
import org.baoku.testing.TestArchive;
import org.baoku.testing.Typesetter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads a fictional scan from the back office. */
class OcrPageTest {
    private static final String PAGE = "/admin/ocr";

    @Test
    void theButtonReadsAScanWhoseWordsAreThenPublicAndARunCanBeStopped(@TempDir Path temporary) throws Exception {
        Typesetter.requireTesseract();
        new Typesetter(260, 600).down(200, 50, 36, "本鎮新建的圖書館今天上午\n正式開放民眾排隊等候入場").save(temporary.resolve("scans/1.png"));
        var folder = new TestArchive(temporary.resolve("archive"));
        folder.ingest(
                "papers",
                "newspaper",
                "identifier,paper,date,rights,scan\n1,虛構報,1969-08-25,虛構報社,1.png\n",
                "--files",
                temporary.resolve("scans").toString());
        try (var server = folder.serve()) {
            Staff editor = Staff.as(server, "eda", Role.EDITOR);
            var refused = editor.form(PAGE, PAGE).set("seconds", "0").send();
            assertThat(refused.statusCode()).isEqualTo(422);
            assertThat(refused.body()).contains("must be from 1 to");

            editor.follow(editor.form(PAGE, PAGE).send());
            editor.follow(editor.post(PAGE, "token=" + editor.token() + "&action=stop"));
            Eventually.holds(() -> assertThat(editor.page(PAGE)).contains("id=\"ended\"", "0 failed"));

            editor.follow(editor.form(PAGE, PAGE).set("again", "yes").send());
            Eventually.holds(() -> assertThat(editor.page(PAGE)).contains("1 page read, 0 failed."));

            assertThat(server.get("/iiif/papers/1/text/1.txt").body()).contains("圖書館", "排隊");
            assertThat(editor.page("/admin/changes")).contains("eda");
        }
    }
}
