package org.baoku;

import static org.assertj.core.api.Assertions.assertThat;

import com.rometools.rome.io.FeedException;
import com.rometools.rome.io.SyndFeedInput;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.Client;
import org.baoku.testing.Eventually;
import org.baoku.testing.Harvest;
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

        assertThat(run(Map.of(), Shared.file("golden/check").toString(), LAUNCHER))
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
    void theJarAloneRunsTheDemoAndAnIngestShowsOnIt() throws IOException, InterruptedException {
        Path jar = Files.copy(BaokuProcess.JAR, folder.resolve("copy.jar"));
        new TestArchive(folder).write("t.csv", TestArchive.NEWS_HEADER + TestArchive.news("new", "", "鯨鯢上岸"));

        try (var demo = new BaokuProcess(
                BaokuProcess.command(jar, "demo", "--port", "0", "--archive", "town"), folder, Map.of())) {
            assertThat(demo.awaitServing().body("/feeds/today")).contains("<item>");
            run(
                    Map.of(),
                    BaokuProcess.command(jar, "ingest", "t.csv", "--collection", "news", "--archive", "town")
                            .toArray(String[]::new));

            assertThat(demo.body("/records/news/new")).contains("鯨鯢上岸");
            Eventually.holds(() -> assertThat(demo.body("/api/search?q=" + Client.encode("鯨鯢")))
                    .contains("鯨鯢上岸"));
            demo.terminate();
            assertThat(demo.err().lines()).hasSize(1);
        }
        assertThat(BaokuProcess.ok(folder.resolve("town"), "check")).contains("all is well");
    }

    @Test
    void realNewsGoesInAndComesOutWhole() throws IOException, InterruptedException, FeedException {
        String harvester = Programs.require("oai_pmh").toString();
        String[] ingest = TestArchive.with(
                new String[] {
                    "ingest", Shared.file("data/president-news.csv.gz").toString()
                },
                ("--collection president --profile news --column autoid=id --column hotline=title --column subhotline=subtitle "
                                + "--column document=content --default paperid=總統府 --default pagename=新聞稿 --default rights=總統府")
                        .split(" ", -1));

        assertThat(BaokuProcess.ok(folder, ingest)).contains("28396 added", "0 held");
        assertThat(BaokuProcess.ok(folder, ingest)).contains("No change", "28396 unchanged");

        try (var server = BaokuProcess.start(folder, "serve", "--port", "0").awaitServing()) {
            List<String> harvested = run(Map.of(), harvester, "--metadataPrefix", "oai_dc", server.url("/oai"))
                    .replace('\f', '\n')
                    .lines()
                    .filter(line -> line.startsWith("identifier: "))
                    .map(line -> line.substring(line.lastIndexOf('/') + 1))
                    .toList();
            assertThat(harvested).hasSize(28_396).doesNotHaveDuplicates().contains("3542", "3675");
            Harvest.of(server, "ListRecords", "metadataPrefix=oai_dc&set=president:1993")
                    .pages()
                    .forEach(page -> page.assertValid("oai/oai-pmh-with-dc.xsd"));
            Harvest.of(server, "ListRecords", "metadataPrefix=nitf&set=president:1992")
                    .pages()
                    .forEach(page -> page.all("nitf").forEach(nitf -> nitf.assertValid("nitf/nitf-3-6.xsd")));
            for (String format : List.of("rss1", "rss2")) {
                var feeds = new SyndFeedInput();
                assertThat(feeds.build(new StringReader(server.body("/feeds/today?date=12-20&format=" + format)))
                                .getEntries())
                        .hasSize(85);
                assertThat(feeds.build(new StringReader(server.body("/feeds/latest?format=" + format)))
                                .getEntries())
                        .hasSize(50);
            }
            assertThat(server.select(
                            "SELECT (COUNT(*) AS ?n) { ?s dc:date ?d FILTER (MONTH(?d) = 12 && DAY(?d) = 20) }"))
                    .containsExactly("85");
            assertThat(server.select("SELECT (COUNT(*) AS ?n) { ?s a schema:NewsArticle }"))
                    .containsExactly("28396");
            assertThat(List.of("棒球", "少棒", "鯨").stream().map(word -> total(server, word)))
                    .containsExactly(223, 40, 12);
            assertThat(total(server, "颱風")).isEqualTo(total(server, "台风")).isGreaterThanOrEqualTo(476);
            assertThat(total(server, "臺灣"))
                    .isEqualTo(total(server, "台灣"))
                    .isEqualTo(total(server, "台湾"))
                    .isGreaterThanOrEqualTo(11_489);
        }
    }

    private static int total(Client server, String word) {
        return Integer.parseInt(
                server.body("/api/search?q=" + Client.encode(word)).replaceFirst("(?s).*?\"total\": ?(\\d+).*", "$1"));
    }
}
