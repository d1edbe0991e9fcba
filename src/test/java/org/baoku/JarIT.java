package org.baoku;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.Client;
import org.baoku.testing.Eventually;
import org.baoku.testing.Programs;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the packaged jar, as a user runs them. */
class JarIT {
    private static final String LAUNCHER = Path.of("baoku").toAbsolutePath().toString();

    @TempDir
    Path folder;

    private String run(Map<String, String> environment, String... command) throws IOException, InterruptedException {
        try (var process = new BaokuProcess(List.of(command), folder, environment)) {
            return process.succeed() + process.err();
        }
    }

    @Test
    void theGoldenTablesGiveTheExpectedOutput() throws IOException, InterruptedException {
        Programs.require("python3");

        assertThat(run(
                        Map.of("BAOKU_JAVA_OPTS", String.join(" ", BaokuProcess.QUICK_START)),
                        Shared.file("golden/check").toString(),
                        LAUNCHER))
                .matches("\\d+ passed, 0 failed\n");
    }

    @Test
    void theLauncherSpeaksChineseInAnyLocaleAndMakesNoNoise() throws IOException, InterruptedException {
        var plain = Map.of("LC_ALL", "C", "JAVA_HOME", "", "BAOKU_ARCHIVE", "archive");
        new TestArchive(folder).write("table.csv", TestArchive.NEWS_HEADER + TestArchive.news("1", "", "甲"));
        run(plain, LAUNCHER, "init");

        assertThat(run(
                        plain,
                        LAUNCHER,
                        "ingest",
                        "table.csv",
                        "--collection",
                        "n",
                        "--profile",
                        "news",
                        "--default",
                        "rights=權利人"))
                .isEqualTo("Change 1: 1 added, 0 updated, 0 unchanged, 0 withdrawn, 0 held.\nRead 1 row.\n");
        assertThat(run(plain, LAUNCHER, "show", "n/1", "--format", "dac"))
                .startsWith("<?xml")
                .contains("權利人")
                .endsWith("</DACatalog>\n");
    }

    @Test
    void theJarWithNoArgumentsInAScriptPrintsTheUsage() throws IOException, InterruptedException {
        var headless = Map.of("DISPLAY", "", "TERM", "", "BAOKU_ARCHIVE", "archive");
        try (var process = new BaokuProcess(BaokuProcess.quickCommand(BaokuProcess.JAR), folder, headless)) {
            assertThat(process.await()).isEqualTo(2);
            assertThat(process.err()).contains("Usage: baoku");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aLauncherForWindowsIsBesideTheJar() throws IOException {
        assertThat(Files.readString(BaokuProcess.JAR.resolveSibling("baoku.cmd")))
                .contains("chcp 65001", "baoku.jar")
                .doesNotContainPattern("[^\\r]\\n");
    }

    @Test
    void theJarAloneRunsTheDemoAndAnIngestShowsOnIt() throws IOException, InterruptedException {
        Path jar = Files.copy(BaokuProcess.JAR, folder.resolve("copy.jar"));
        new TestArchive(folder).write("t.csv", TestArchive.NEWS_HEADER + TestArchive.news("new", "", "鯨鯢上岸"));

        try (var demo = new BaokuProcess(
                BaokuProcess.quickCommand(jar, "demo", "--port", "0", "--archive", "town"), folder, Map.of())) {
            assertThat(demo.awaitServing().body("/feeds/today")).contains("<item>");
            run(
                    Map.of(),
                    BaokuProcess.quickCommand(jar, "ingest", "t.csv", "--collection", "news", "--archive", "town")
                            .toArray(String[]::new));

            assertThat(demo.body("/records/news/new")).contains("鯨鯢上岸");
            Eventually.holds(() -> assertThat(demo.body("/api/search?q=" + Client.encode("鯨鯢")))
                    .contains("鯨鯢上岸"));
            demo.terminate();
            assertThat(demo.err().lines()).hasSize(1);
        }
        assertThat(BaokuProcess.ok(folder.resolve("town"), "check")).contains("all is well");
    }
}
