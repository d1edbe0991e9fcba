package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.baoku.accounts.Role;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.Suggestion;
import org.baoku.ledger.SuggestionTable;
import org.baoku.suggest.Allowance;
import org.baoku.testing.Client;
import org.baoku.testing.Postgres;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuggestionLimitsTest {
    private static final String FORM = "/suggest/news/1";

    private final TestClock clock = new TestClock("2026-01-01T00:00:00Z");

    @TempDir
    private Path folder;

    private TestArchive archive;
    private TestServer server;
    private Staff reader;

    @BeforeEach
    void serve() {
        archive = new TestArchive(folder.resolve("archive"), clock);
        archive.ingestNews(TestArchive.news("1", "1969-08-25", "虛構"));
        archive.write("baoku.toml", "suggestions = true\n" + archive.read("baoku.toml"));
        server = archive.serve();
        reader = new Staff(server);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void anAdminTurnsItOffAndOnAndNothingIsRemapped() {
        var admin = Staff.as(server, "admin", Role.ADMIN);
        admin.follow(admin.form("/admin/settings", "/admin/settings")
                .set("suggestions", "false")
                .send());

        assertThat(archive.read("baoku.toml")).doesNotContain("suggestions");
        assertThat(reader.page("/records/news/1")).doesNotContain("/suggest/");
        assertThat(List.of(reader.get(FORM), reader.post(FORM, "text=x"), admin.get("/admin/suggestions")))
                .extracting(HttpResponse::statusCode)
                .containsOnly(404);
        assertThat(server.archive().drift().behind()).isEmpty();

        admin.follow(admin.form("/admin/settings", "/admin/settings")
                .set("suggestions", "true")
                .send());

        assertThat(reader.page("/records/news/1")).containsOnlyOnce("/suggest/");
        assertThat(server.archive().ledger().history().lastChange()).isEqualTo(1);
    }

    @Test
    void onlyThisSitesFormCountsAndOnlyOnce() {
        assertThat(List.of(
                        reader.post(FORM, "text=a", "Sec-Fetch-Site", "cross-site"),
                        reader.post(FORM, "text=a", "Origin", "https://elsewhere.example"),
                        reader.post(FORM, "text=a", "Origin", "null"),
                        server.post(FORM, "text/plain", "text=a"),
                        reader.post(FORM, "text=+"),
                        reader.post(FORM, "text=%zz"),
                        reader.post(FORM, "text=" + "a".repeat(5001)),
                        reader.post(FORM, "text=a&homepage=spam"),
                        reader.post(FORM, "text=b", "Origin", server.url("")),
                        reader.post(FORM, "text=b")))
                .extracting(HttpResponse::statusCode)
                .containsExactly(403, 403, 403, 415, 422, 422, 422, 303, 303, 303);

        assertThat(table().after(0, 9)).extracting(Suggestion::text).containsExactly("b");
    }

    @Test
    void oneAddressBehindAProxyMustPause() {
        for (int i = 0; i < Allowance.MOST; i++) {
            assertThat(from("192.0.2." + i + ", 203.0.113.1", "text=" + i).statusCode())
                    .isEqualTo(303);
        }

        var refused = from("203.0.113.1", "text=kept");
        assertThat(refused.statusCode()).isEqualTo(429);
        assertThat(refused.body()).contains("again in 30 minutes", ">kept</textarea>");
        assertThat(from("203.0.113.2", "text=other").statusCode()).isEqualTo(303);
        clock.advance(Allowance.PAUSE);
        assertThat(from("203.0.113.1", "text=kept").statusCode()).isEqualTo(303);
    }

    @Test
    void aFullQueueSaysSoAndIsShownInPages() throws SQLException {
        try (var ledger = DriverManager.getConnection(
                        "jdbc:sqlite:" + archive.folder().resolve("ledger.db"));
                var statement = ledger.createStatement()) {
            statement.execute("""
                    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1000)
                    INSERT INTO suggestions SELECT i, 0, 'news', '1', '', 'NOTE', '', '', 'note' || i, '', '', '' FROM n""");
        }

        var refused = reader.post(FORM, "text=kept");

        assertThat(refused.statusCode()).isEqualTo(503);
        assertThat(refused.body()).contains("too many suggestions are waiting", ">kept</textarea>");
        assertThat(Staff.as(server, "editor", Role.EDITOR).page("/admin/suggestions?after=25"))
                .contains("1,000 suggestions", ">note26<", ">note50<", "after=50")
                .doesNotContain(">note25<", ">note51<");
    }

    @Test
    void duringALongChangeTheFormComesBackToBeSentAgain() {
        PageForm form = reader.form(FORM, FORM).set("text", "稍後再送");
        var ingest = server.archive().ledger().begin(new ChangeNote(ChangeNote.Kind.EDIT, "long", "test"), () -> {});
        try (ingest) {
            form = form.back(503, form.send());
        }

        assertThat(reader.follow(form.send())).contains("Thank you");
        assertThat(table().after(0, 9)).extracting(Suggestion::text).containsExactly("稍後再送");
    }

    @Test
    void theQueueIsRestoredIntoPostgresAndNoNumberIsUsedTwice() throws IOException, SQLException {
        reader.post(FORM, "text=" + Client.encode("留下") + "&contact=a%40example.org");
        reader.post(FORM, "text=declined");
        archive.ok("suggestions", "--decline", "2");
        String backup = folder.resolve("backup.zip").toString();
        archive.ok("backup", backup);

        var restored = new TestArchive(folder.resolve("restored"), clock);
        restored.ok("restore", backup, "--ledger", Postgres.newDatabase());
        try (var second = restored.serve()) {
            assertThat(new Staff(second).post(FORM, "text=third%00").statusCode())
                    .isEqualTo(303);
        }

        assertThat(restored.ok("suggestions"))
                .contains("1  2026-01-01  news/1", "+ 留下", "@ a@example.org", "3  2026-01-01  news/1");
        assertThat(restored.ok("suggestions", "--decline", "1,3")).contains("2 suggestions were declined.");
    }

    private HttpResponse<String> from(String forwardedFor, String body) {
        return reader.post(FORM, body, "X-Forwarded-For", forwardedFor);
    }

    private SuggestionTable table() {
        return new SuggestionTable(server.archive().ledger());
    }
}
