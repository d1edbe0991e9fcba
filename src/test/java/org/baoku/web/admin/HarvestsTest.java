package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.web.admin.Importer.text;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.baoku.accounts.Role;
import org.baoku.disk.ProcessLock;
import org.baoku.imports.Harvests;
import org.baoku.testing.Eventually;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One archive harvests another, which is served on loopback. */
class HarvestsTest {
    private static final String PAGE = "/admin/harvests";

    @Test
    void aScheduledHarvestSurvivesARestartAndRunsOnOneServerAtATime(@TempDir Path there, @TempDir Path here)
            throws InterruptedException {
        var theirs = new TestArchive(there);
        theirs.ingestNews(TestArchive.news("1", "1969-08-25", "虛構第一則"));
        var clock = new TestClock(Instant.now().toString());
        var ours = new TestArchive(here, clock);
        ours.ok("init");
        try (var repository = theirs.serve()) {
            try (var server = ours.serve()) {
                Staff admin = Staff.as(server, "ada", Role.ADMIN);
                for (String address :
                        new String[] {there.resolve("ledger.db").toString(), "jdbc:sqlite:" + there.resolve("ledger.db")
                        }) {
                    assertThat(admin.form(PAGE, PAGE)
                                    .set("url", address)
                                    .press("start")
                                    .body())
                            .contains("must start with http://");
                }
                assertThat(admin.form(PAGE, PAGE)
                                .set("url", repository.url("/"))
                                .press("look")
                                .body())
                        .contains("not OAI-PMH");

                String sets = admin.form(PAGE, PAGE)
                        .set("url", repository.url("/oai"))
                        .press("look")
                        .body();
                assertThat(sets).contains("<option value=\"news\"");
                String done = new Importer(admin)
                        .result(new PageForm(admin, sets, PAGE)
                                .set("set", "news")
                                .set("name", "友館")
                                .set("every", "day")
                                .press("start"));
                assertThat(text(done, ".harvest")).contains("友館", "1 added", "Next harvest");
                assertThat(ours.read("baoku.toml")).contains("harvest-set = \"news\"", "harvest-every = \"day\"");
            }

            theirs.ingestNews(TestArchive.news("2", "1969-08-26", "虛構第二則"));
            try (var archive = ours.open();
                    var harvests = new Harvests(archive, () -> {})) {
                harvests.runDue();
                clock.advance(Duration.ofDays(1));
                try (var unused = ProcessLock.acquire(here.resolve("imports/harvests/you-guan.lock"), () -> {})) {
                    harvests.runDue();
                }
                assertThat(archive.ledger().holdings().size("you-guan"))
                        .as("too early, and then locked")
                        .isEqualTo(1);
            }

            try (var server = ours.serve()) {
                Staff admin = Staff.as(server, "ada", Role.ADMIN);
                Eventually.holds(
                        () -> assertThat(server.archive().ledger().holdings().size("you-guan"))
                                .isEqualTo(2));
                Eventually.holds(
                        () -> assertThat(text(admin.page(PAGE), ".harvest")).contains("1 added"));

                admin.follow(admin.form(PAGE, PAGE + "?").set("every", "").press("schedule"));
                assertThat(ours.read("baoku.toml")).contains("harvest-url").doesNotContain("harvest-every");

                ours.edit("baoku.toml", "/oai\"", "/nothing\"");
                server.awaitPublished();
                assertThat(text(
                                new Importer(admin)
                                        .result(admin.form(PAGE, PAGE + "?").press("again")),
                                ".harvest .bad"))
                        .contains("HTTP 404");

                assertThat(admin.follow(admin.form(PAGE, PAGE + "?").press("forget")))
                        .doesNotContain("友館");
                assertThat(ours.read("baoku.toml")).doesNotContain("harvest-url");
                assertThat(server.archive().ledger().holdings().size("you-guan"))
                        .isEqualTo(2);
            }
        }
    }
}
