package org.baoku.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import org.baoku.accounts.Role;
import org.baoku.publish.DerivedFolder;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two servers on one PostgreSQL ledger, as behind a load balancer. */
class SharedLedgerTest {
    @Test
    void oneServerContinuesWhatTheOtherBegan(@TempDir Path folder, @TempDir Path derived) throws IOException {
        try (var postgres = EmbeddedPostgres.start()) {
            var archive = new TestArchive(folder);
            archive.write("baoku.toml", "ledger = \"%s\"\n".formatted(postgres.getJdbcUrl("postgres", "postgres")));
            archive.ingest("events", "events", "id,date,title\n100%,1960,甲\n1000,1960,乙\nheld,1960-13-01,丙\n");
            try (var first = archive.serve();
                    var second = new TestServer(archive.open(), new DerivedFolder(derived))) {
                Staff here = Staff.as(first, "ada", Role.ADMIN);
                var there = new Staff(second);
                there.cookies.putAll(here.cookies);

                assertThat(there.page("/admin")).contains("waiting to be mended: 1", "100%");
                assertThat(there.page("/admin/held")).contains("丙").doesNotContain("甲");
                assertThat(there.page("/admin/records?collection=events&q=EL"))
                        .contains("丙")
                        .doesNotContain("甲");

                var uploaded = here.form("/admin/import", "/admin/import")
                        .set("collection", "events")
                        .file("table", "t.csv", "id,date,title\nD,1961,丁\n".getBytes(UTF_8))
                        .send();
                assertThat(there.follow(uploaded)).contains("title · 丁");
                there.follow(new PageForm(there, here.page("/admin/record?collection=events&id=held"), "/admin/record?")
                        .set("f:date", "1960")
                        .press("save"));
                assertThat(here.page("/admin/held")).contains("Nothing is held");
            }
        }
    }
}
