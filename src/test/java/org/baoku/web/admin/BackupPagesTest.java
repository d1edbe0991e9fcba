package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.baoku.accounts.Role;
import org.baoku.archive.SettingsSaver;
import org.baoku.config.SettingsEdit;
import org.baoku.publish.DerivedFolder;
import org.baoku.testing.Client;
import org.baoku.testing.Eventually;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupPagesTest {
    private static final String BACKUPS = "/admin/backups";
    private static final TestClock CLOCK = new TestClock("2030-01-01T00:00:00Z");
    private static TestArchive archive;
    private static TestServer server;
    private static Staff admin;

    @TempDir
    Path place;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        archive = new TestArchive(folder, CLOCK);
        archive.ingestNews(TestArchive.news("1", "1969-08-25", "虛構的標題"));
        archive.write("site/logo.png", "a fictional logo");
        server = archive.serve();
        admin = Staff.as(server, "ada", Role.ADMIN);
        assertThat(admin.page("/admin")).contains("There has been no backup yet.");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aDownloadRestoresWholeAndTheOverviewGivesItsAge() throws Exception {
        HttpResponse<Path> answer = download();
        assertThat(Client.header(answer, "Content-Disposition")).contains("baoku-2030-01-01.zip");

        var restored = new TestArchive(place.resolve("restored"), CLOCK);
        restored.ok("restore", answer.body().toString());
        assertThat(restored.show("news/1", "ttl")).isEqualTo(archive.show("news/1", "ttl"));
        assertThat(restored.read("site/logo.png")).isEqualTo("a fictional logo");

        CLOCK.advance(Duration.ofHours(3));
        assertThat(admin.page("/admin")).contains("The last backup is 3 hours old.");
    }

    @Test
    void aDownloadThatFailsHalfwayBreaksOff() throws IOException {
        Path broken = Files.createSymbolicLink(archive.folder().resolve("site/gone.png"), place.resolve("gone"));
        try {
            assertThatThrownBy(this::download).isInstanceOf(IOException.class);
        } finally {
            Files.delete(broken);
        }
    }

    @Test
    void aFolderThatIsSavedGetsItsFirstBackupAtOnce() throws InterruptedException {
        admin.follow(form().set("folder", "\"" + place.resolve("daily") + "\"")
                .set("kept", "3")
                .send());
        Eventually.holds(() -> assertThat(admin.page(BACKUPS))
                .contains("baoku-2030-01-01-", " MB")
                .doesNotContain("Backing up."));
        assertThat(archive.read("baoku.toml")).contains("backups-kept = 3", "backup-folder");

        admin.follow(form().set("folder", "").send());
        assertThat(archive.read("baoku.toml")).doesNotContain("backup-folder");
    }

    @Test
    void aDailyBackupThatFailsIsShownOnTheOverview() throws InterruptedException {
        new SettingsSaver(server.archive()).save(SettingsEdit.ofArchive().set("backup-folder", "unplugged/daily"));
        try (var other = new TestServer(archive.open(), new DerivedFolder(place))) {
            Staff editor = Staff.as(other, "eda", Role.EDITOR);
            Eventually.holds(() -> assertThat(editor.page("/admin")).contains("The daily backup failed", "unplugged"));
        } finally {
            admin.follow(form().set("folder", "").send());
        }
    }

    @Test
    void whatWillNotDoIsRefusedAndTheFormKeepsIt() {
        String before = archive.read("baoku.toml");
        assertThat(form().set("folder", "files/daily").send().body()).contains("part of every backup", "files/daily");
        assertThat(form().set("folder", place.resolve("a/b").toString()).send().body())
                .contains("There is no folder");
        assertThat(form().set("folder", "baoku.toml").send().body()).contains("cannot write in");
        assertThat(form().set("kept", "0").send().body()).contains("from 1 to 9999");
        assertThat(form().press("now").body()).contains("Name a folder");
        assertThat(archive.read("baoku.toml")).isEqualTo(before);
    }

    /** The second form of the page, whose action is the start of the first's. */
    private static PageForm form() {
        return new PageForm(admin, admin.page(BACKUPS).replace(BACKUPS + "/download", ""), BACKUPS);
    }

    private HttpResponse<Path> download() throws IOException, InterruptedException {
        var request = admin.request(
                        BACKUPS + "/download",
                        "application/x-www-form-urlencoded",
                        BodyPublishers.ofString("token=" + admin.token()))
                .header("Cookie", admin.cookieHeader());
        try (var http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build()) {
            return http.send(request.build(), BodyHandlers.ofFile(place.resolve("download.zip")));
        }
    }
}
