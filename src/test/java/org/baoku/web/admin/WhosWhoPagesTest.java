package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.baoku.accounts.Role;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhosWhoPagesTest {
    private static final String MERGE = "/admin/merge?collection=people&keep=%s&merge=%s";

    @Test
    void anAdminStartsTheRegistersAndASuggestedNameFillsTheForm(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ingestNews(TestArchive.news("1", "1969-08-25", "甲") + TestArchive.news("2", "1969-08-26", "乙"));
        try (var server = archive.serve()) {
            Staff admin = Staff.as(server, "ada", Role.ADMIN);
            admin.follow(admin.form("/admin/chronicle", "/admin/registers").send());
            String link = "/admin/record?collection=people&name=" + Client.encode("林虛構");
            assertThat(admin.follow(
                            admin.form("/admin/people", "/admin/registers").send()))
                    .contains(link.replace("&", "&amp;"));
            admin.follow(admin.form(link, "/admin/record?").press("save"));

            assertThat(admin.page("/admin/people")).contains("林虛構", "Every name in the records has one");
            assertThat(server.archive().settings().collections()).containsOnlyKeys("news", "events", "people");
        }
    }

    @Test
    void aMergeIsOneChangeThatRedirectsRefusesCyclesAndCanBeUndone(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ingest("people", "people", """
                id,name,other-names,born,links,career
                a,虛構甲,阿甲,,https://example.org/a,投手
                b,虛構乙,阿乙、虛構甲,1950,https://example.org/b,投手
                b,,,,,教練
                """);
        List<String> before = List.of(archive.show("people/a", "ttl"), archive.show("people/b", "ttl"));
        try (var server = archive.serve()) {
            Staff admin = Staff.as(server, "ada", Role.ADMIN);
            assertThat(admin.get(MERGE.formatted("a", "a")).statusCode()).isEqualTo(422);
            admin.follow(admin.form(MERGE.formatted("a", "b"), "/admin/merge").send());

            PageForm survivor = admin.record("people", "a");
            assertThat(survivor.values("f:other-names")).containsExactly("阿甲", "虛構乙", "阿乙", "");
            assertThat(archive.show("people/a", "ttl"))
                    .contains("example.org/b", "1950", "教練")
                    .containsOnlyOnce("投手");
            assertThat(Client.header(server.get("/id/people/b"), "Location")).endsWith("/people/a");
            assertThat(admin.get(MERGE.formatted("b", "a")).body()).contains("is merged into");
            assertThat(survivor.set("f:merged-into", "b").press("save").body()).contains("into itself");

            assertThat(admin.form("/admin/undo?number=2", "/admin/undo").send().body())
                    .contains("Change 2 is undone");
            assertThat(List.of(archive.show("people/a", "ttl"), archive.show("people/b", "ttl")))
                    .isEqualTo(before);
        }
    }
}
