package org.baoku.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baoku.model.DateOrder;
import org.baoku.model.Refusal;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void initWritesAFileThatReadsBack() {
        var archive = new TestArchive(folder);
        archive.ok(
                "init",
                "--name",
                "引號\"與\\斜線",
                "--base-url",
                "https://archive.example.org/old/",
                "--admin-email",
                "a@example.org");

        Settings settings = SettingsFile.in(folder).read();

        assertThat(settings.name()).isEqualTo("引號\"與\\斜線");
        assertThat(settings.baseUrl()).isEqualTo("https://archive.example.org/old");
        assertThat(settings.repositoryId()).isEqualTo("archive.example.org");
        assertThat(archive.refused("init")).contains("exists already");
    }

    @Test
    void initWithABadOptionWritesNothing() {
        assertThat(new TestArchive(folder).refused("init", "--base-url", "example.org"))
                .contains("--base-url", "https://archive.example.org");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name = "x"\\nbase_url = "http://a.org"        | line 2: "base_url" is not a setting here. Did you mean "base-url"?
            [collections.a]\\nprofile = "news"\\ntitel = "" | line 3: "titel" is not a setting here. Did you mean "title"?
            [collections.a]\\ntitle = "x"                 | "a" has no profile
            name = 3                                      | "name" must be text in quotes
            time-zone = "Taipei"                          | must be a zone such as
            name = x                                      | line 1 is not TOML
            [collections.a]\\nprofile = "news"\\ncalendar = "roc" | must be "minguo" or "gregorian"
            [collections.a]\\nprofile = "news"\\noai-id = "x" | must hold {id}
            [collections.a]\\nprofile = "dc"\\nhtml = "yes" | line 3: "html" must be true, false, or a list of columns
            [collections.a]\\nprofile = "dc"\\noriginals = "shut" | must be "open" or "closed"
            ledger = "jdbc:postgresql://h/d?password=x"   | BAOKU_LEDGER_PASSWORD
            """)
    void aBadSettingIsRefusedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> SettingsFile.in(folder).parse(text.replace("\\n", "\n")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# mine\n[collections.a]\nprofile = \"news\" # kept\n\n[collections.b]\nprofile = \"dc\"\n",
                "# mine\r\n[collections.a]\r\nprofile = \"news\"\r\ndefaults = { rights = \"old\", pagename = \"x\" }\r\n",
                "\uFEFF# mine\n[collections.a]\nprofile = \"news\"\nkey = [\n  \"x\",\n  \"y\",\n]\n[collections.a.defaults]\nrights = \"\"\"\nold\"\"\"",
                "# mine"
            })
    void savingKeepsCommentsWhateverTheLayout(String text) {
        var archive = new TestArchive(folder);
        archive.write("baoku.toml", text);
        var intake = new Intake(
                "news",
                Map.of("hotline", List.of("標 題", "b"), "url", List.of()),
                Map.of("rights", "a\"\n#b"),
                List.of("k"),
                DateOrder.DMY);

        SettingsFile.in(folder).save("a", intake);

        assertThat(SettingsFile.in(folder).read().collections().get("a").intake())
                .isEqualTo(intake);
        assertThat(archive.read("baoku.toml")).contains("# mine");
    }
}
