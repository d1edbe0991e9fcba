package org.baoku.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import org.baoku.config.Intake;
import org.baoku.config.SettingsEdit;
import org.baoku.ledger.ChangeNote;
import org.baoku.model.Refusal;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsSaverTest {
    private static final String SETTINGS = """
            # above
            name = "虛構 #1 館" # beside

            [collections.a] # heading
            profile = "dc"
            catalog = [ # opening
              "x#y", # within
            ]
            defaults = { rights = "舊" }
            """;

    private TestArchive files;
    private Archive archive;
    private SettingsSaver saver;

    @BeforeEach
    void open(@TempDir Path folder) {
        files = new TestArchive(folder);
        files.write("baoku.toml", SETTINGS);
        archive = Archive.open(files.folder(), Clock.systemUTC());
        saver = new SettingsSaver(archive);
    }

    @AfterEach
    void close() {
        archive.close();
    }

    @Test
    void everyCommentStays() {
        saver.save(SettingsEdit.ofArchive().set("name", "新館").set("backups-kept", 3));
        saver.save(
                SettingsEdit.ofCollection("a").set("catalog", List.of("p", "q")).setDefault("rights", "新"));

        assertThat(files.read("baoku.toml")).isEqualTo("""
                # above
                name = "新館" # beside
                backups-kept = 3

                [collections.a] # heading
                profile = "dc"
                # opening
                # within
                catalog = ["p", "q"]

                [collections.a.defaults]
                rights = "新"
                """);
        assertThat(archive.settings().backups().kept()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\n\n[collections.b]\n# c\nname = \"x\"", "\"\"\"\\\n\"", "a\\\n  b\t𠮷", "'''#"})
    void anyTextStaysText(String about) {
        for (String lineEnd : List.of("\n", "\r\n")) {
            files.write("baoku.toml", SETTINGS.replace("\n", lineEnd));
            saver.save(SettingsEdit.ofArchive().set("about", about).set("colour", "#112233"));
            assertThat(archive.settings().appearance().about()).isEqualTo(about);

            saver.save(SettingsEdit.ofArchive().set("about", "").set("colour", " "));
            assertThat(files.read("baoku.toml")).isEqualTo(SETTINGS.replace("\n", lineEnd));
        }
    }

    @Test
    void anEditWithAMistakeWritesNothing() {
        var edit =
                SettingsEdit.ofArchive().set("name", "好").set("colour", "red").set("logo", "site/../../x.png");

        assertThat(saver.mistakes(edit)).containsOnlyKeys("colour", "logo");
        for (var wrong : List.of(
                edit,
                SettingsEdit.ofCollection("a").setDefault("no-such-column", "x"),
                SettingsEdit.ofCollection("a").set("harvest-url", "file:///x"),
                SettingsEdit.ofCollection("b").set("profile", "dc"))) {
            assertThatThrownBy(() -> saver.save(wrong)).isInstanceOf(Refusal.class);
        }
        assertThat(files.read("baoku.toml")).isEqualTo(SETTINGS);
    }

    @Test
    void savesAtOneTimeAreAllKept() {
        try (var threads = Executors.newFixedThreadPool(8)) {
            for (int i = 0; i < 4; i++) {
                String name = "c" + i;
                threads.execute(() -> archive.settingsFile().save(name, Intake.of("dc")));
            }
            for (String key : List.of("title", "description", "institution", "project")) {
                threads.execute(() -> saver.save(SettingsEdit.ofCollection("a").set(key, "值")));
            }
        }

        assertThat(archive.settingsFile().read().collections()).containsOnlyKeys("a", "c0", "c1", "c2", "c3");
        assertThat(files.read("baoku.toml").lines().filter(line -> line.endsWith("\"值\"")))
                .hasSize(4);
    }

    @Test
    void workThatFailsDoesNotUndoALaterSave() {
        assertThatThrownBy(() -> archive.savingSettings("b", Intake.of("dc"), () -> {
                    saver.save(SettingsEdit.ofArchive().set("name", "後來"));
                    throw new IllegalStateException("failed");
                }))
                .hasMessage("failed");

        assertThat(archive.settings().name()).isEqualTo("後來");
    }

    @Test
    void aDefaultWaitsForAnIngestThatWouldOverwriteIt() {
        var waiting = new CompletableFuture<Boolean>();
        CompletableFuture<Void> saved;
        var ingest = archive.ledger().begin(new ChangeNote(ChangeNote.Kind.INGEST, "x.csv", "test"), () -> {});
        try (ingest) {
            saved = CompletableFuture.runAsync(() -> saver.save(
                    SettingsEdit.ofCollection("a").setDefault("publisher", "館"), () -> waiting.complete(true)));
            CompletableFuture.anyOf(waiting, saved).join();
            archive.settingsFile().save("a", new Intake("dc", Map.of(), Map.of("rights", "匯入"), List.of(), null));
        }
        saved.join();

        assertThat(archive.collection("a").intake().defaults()).isEqualTo(Map.of("rights", "匯入", "publisher", "館"));
    }
}
