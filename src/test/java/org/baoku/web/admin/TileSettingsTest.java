package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.baoku.accounts.Role;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No browser opens the map here, so no tile server is asked for anything. */
class TileSettingsTest {
    @Test
    void anAdminChoosesAKnownServerOrTypesOneOrHasNone(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ok("init");
        try (var server = archive.serve()) {
            var admin = Staff.as(server, "admin", Role.ADMIN);
            Supplier<PageForm> form = () -> admin.form("/admin/settings", "/admin/settings");
            Supplier<String> policy = () -> Client.header(server.get("/map"), "Content-Security-Policy");
            assertThat(policy.get()).contains("img-src 'self' data:;");

            admin.follow(form.get().set("map-choice", "nlsc").send());
            assertThat(archive.read("baoku.toml")).contains("map-tiles = \"https://wmts.nlsc.gov.tw/", "國土測繪中心");
            assertThat(policy.get()).contains("img-src https://wmts.nlsc.gov.tw 'self' data:;");

            for (String bad : List.of(
                    "https://tiles.example/{z}/{x}.png",
                    "https://tiles.example;script-src/{z}/{x}/{y}",
                    "https://*/{z}/{x}/{y}",
                    "https://{x}.example/{z}/{y}",
                    "https://tiles.example/{z}/{x}/{y}?key={key}",
                    "javascript://tiles.example/{z}/{x}/{y}")) {
                var answer = form.get().set("map-tiles", bad).send();
                assertThat(answer.statusCode()).as(bad).isEqualTo(422);
                assertThat(answer.body()).contains("https://tiles.example.org/{z}/{x}/{y}.png");
            }

            admin.follow(form.get()
                    .set("map-tiles", "https://{s}.tiles.example/{z}/{x}/{-y}.png")
                    .send());
            assertThat(policy.get())
                    .contains("img-src https://a.tiles.example https://b.tiles.example https://c.tiles.example 'self'");

            admin.follow(form.get().set("map-choice", "none").send());
            assertThat(archive.read("baoku.toml")).doesNotContain("map-");
            assertThat(policy.get()).contains("img-src 'self' data:;");
        }
    }
}
