package org.baoku.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baoku.testing.TestArchive.news;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.jena.riot.RDFParser;
import org.baoku.format.XmlEncoding;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    private static TestArchive demo;

    @TempDir
    Path out;

    @BeforeAll
    static void buildDemo(@TempDir Path folder) {
        demo = TestArchive.demo(folder);
    }

    private String export(TestArchive archive, String format, String name, String... options) {
        return archive.ok(TestArchive.with(
                new String[] {
                    "export", "--format", format, "--out", out.resolve(name).toString()
                },
                options));
    }

    private List<String> files(String name) throws IOException {
        try (var paths = Files.walk(out.resolve(name))) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> out.resolve(name).relativize(path).toString())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void dacGoesByYearWithThumbnailsBesideIt() throws IOException {
        assertThat(export(demo, "dac", "dac")).contains("Wrote 395 records", "Left out of people");

        assertThat(files("dac"))
                .contains(
                        "photos/1966/WC1966_0002.xml",
                        "photos/1966/WC1966_0002.jpg",
                        "pages/undated/vn0001-002.xml",
                        "letters/2010/100620D1.xml")
                .doesNotContain("letters/2010/100620D1.jpg");
        assertThat(XmlText.of(Files.readAllBytes(out.resolve("dac/photos/1966/WC1966_0002.xml")))
                        .text("ICON"))
                .isEqualTo("WC1966_0002.jpg");
    }

    @Test
    void aZipHasTheSameFilesAndRepeatsByteForByte() throws IOException {
        export(demo, "dac", "dac");
        export(demo, "dac", "one.zip");
        export(demo, "dac", "two.zip");

        assertThat(out.resolve("one.zip")).hasSameBinaryContentAs(out.resolve("two.zip"));
        try (var zip = new ZipFile(out.resolve("one.zip").toFile())) {
            assertThat(Collections.list(zip.entries()).stream()
                            .map(ZipEntry::getName)
                            .sorted())
                    .isEqualTo(files("dac"));
        }
    }

    @Test
    void big5ParsesBackToTheSameText() throws IOException {
        export(demo, "dac", "utf8");
        export(demo, "dac", "big5", "--encoding", "big5");

        for (String file :
                files("big5").stream().filter(name -> name.endsWith(".xml")).toList()) {
            assertThat(XmlText.of(Files.readAllBytes(out.resolve("big5").resolve(file)))
                            .root()
                            .isEqualNode(XmlText.of(Files.readAllBytes(
                                            out.resolve("utf8").resolve(file)))
                                    .root()))
                    .as(file)
                    .isTrue();
        }
        assertThat(Files.readString(out.resolve("big5/pages/undated/vn0001-002.xml"), Charset.forName("Big5")))
                .contains("encoding=\"Big5\"", "篇名：小河的兩封信", "Ti&#7875;u");
    }

    @Test
    void dumpsHoldEveryGraph() {
        export(demo, "nq", "nq");
        export(demo, "ttl", "ttl");

        var quads = RDFParser.source(out.resolve("nq/records.nq")).toDatasetGraph();
        assertThat(quads.size()).isEqualTo(435);
        assertThat(RDFParser.source(out.resolve("ttl/records.ttl")).toGraph().isIsomorphicWith(quads.getUnionGraph()))
                .isTrue();
    }

    @Test
    void csvReadsBackUnchanged() throws IOException {
        export(demo, "csv", "csv");

        assertThat(files("csv"))
                .hasSize(8)
                .allSatisfy(file -> assertThat(demo.ok(
                                "ingest",
                                out.resolve("csv").resolve(file).toString(),
                                "--collection",
                                file.replace(".csv", "")))
                        .startsWith("No change"));
    }

    @Test
    void csvKeepsFormulasAndZerosAsText(@TempDir Path folder) throws IOException {
        var archive = new TestArchive(folder);
        archive.ingestNews(news("0012", "1990-01-01", "=cmd()") + news("2", "1990-02-30", "@held"));

        export(archive, "csv", "csv");

        assertThat(Files.readString(out.resolve("csv/news.csv")))
                .startsWith("\uFEFF")
                .contains("'=cmd()", "'@held");
        assertThat(archive.run("ingest", out.resolve("csv/news.csv").toString(), "--collection", "news")
                        .out())
                .startsWith("No change: 0 added, 0 updated, 1 unchanged, 0 withdrawn, 1 held");
    }

    @Test
    void sinceGivesWhatChangedAndListsWhatWasWithdrawn(@TempDir Path folder) throws IOException {
        var clock = new TestClock("2026-01-01T15:59:59Z");
        var archive = new TestArchive(folder, clock);
        archive.ingestNews(news("old", "1990-01-01", "甲") + news("gone", "1990-01-01", "乙") + news("bad", "", ""));
        clock.set("2026-01-01T16:00:00Z");
        archive.ingestNews(news("new", "1991-01-01", "丙"));
        archive.ok("withdraw", "news/gone");

        var run = archive.run(
                "export", "--format", "dac", "--out", out.resolve("since").toString(), "--since", "2026-01-02");

        assertThat(files("since")).containsExactly("news/1991/new.xml", "withdrawn.csv");
        assertThat(Files.readString(out.resolve("since/withdrawn.csv"))).contains("\"news\",\"gone\"");
        assertThat(run.out()).contains("1 withdrawn", "news: 1 held", "news: 1 not changed");
        assertThat(run.err()).contains("內容主題", "典藏機構與計畫");
    }

    @Test
    void noIdLeadsOutsideItsFolder(@TempDir Path folder) throws IOException {
        var archive = new TestArchive(folder);
        archive.ingestNews(news("../../x", "", "甲")
                + news("CON", "", "乙")
                + news("剪報:1", "", "丙")
                + news("長".repeat(300), "", "丁"));

        export(archive, "nitf", "nitf");

        assertThat(files("nitf"))
                .hasSize(4)
                .allMatch(file -> file.matches("news/undated/[^/.][^/]*\\.xml"))
                .contains("news/undated/剪報%3A1.xml", "news/undated/%43ON.xml");
    }

    @Test
    void namesDifferWithoutCaseTooAndStayTheSameInEveryExport(@TempDir Path folder) throws IOException {
        var clock = new TestClock("2026-01-01T00:00:00Z");
        var archive = new TestArchive(folder, clock);
        archive.ingestNews(Stream.of("ab1", "AB1", "Straße", "STRASSE", "x", "x.", "com¹", "nul .a", "Other")
                        .map(id -> news(id, "", "甲"))
                        .collect(Collectors.joining())
                + news("other", "1990", "乙"));
        export(archive, "dac", "all");
        assertThat(files("all").stream().map(name -> name.replaceAll("news/(undated/)?|(?<=~)\\w+|\\.xml", "")))
                .containsExactlyInAnyOrder(
                        "ab1", "AB1~", "Straße", "STRASSE~", "x", "x.", "%63om¹", "%6Eul .a", "Other", "1990/other");

        clock.set("2026-02-01T00:00:00Z");
        archive.ingestNews(news("AB1", "", "改") + news("Ab1", "", "新"));
        archive.ok("withdraw", "news/ab1");
        export(archive, "dac", "later", "--since", "2026-01-15");
        assertThat(files("later"))
                .hasSize(3)
                .contains(files("all").stream()
                        .filter(name -> name.contains("AB1"))
                        .findFirst()
                        .orElseThrow())
                .anyMatch(name -> name.contains("Ab1~"));
    }

    @Test
    void collectionsDifferWithoutCaseToo(@TempDir Path folder) throws IOException {
        var archive = new TestArchive(folder);
        for (String name : List.of("news", "News", "aux")) {
            archive.ingest(name, "news", TestArchive.NEWS_HEADER + news("1", "", "甲"), "--default", "rights=虛構");
        }
        export(archive, "dc", "dc");
        assertThat(files("dc"))
                .extracting(name -> name.replaceAll("(?<=~)\\w+|/.*", ""))
                .containsExactly("%61ux", "News~", "news");
    }

    @Test
    void anInterruptedExportLeavesNothing() {
        try (var archive = demo.open()) {
            for (String name : List.of("half", "half.zip")) {
                var request =
                        new ExportRequest("dac", out.resolve(name), archive.collections(), null, XmlEncoding.UTF_8);
                assertThatThrownBy(() -> Export.run(archive, request, written -> {
                            assertThat(out.resolve(name)).doesNotExist();
                            if (written == 10) {
                                throw new IllegalStateException("interrupted");
                            }
                        }))
                        .hasMessage("interrupted");
            }
        }
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void aFolderThatHoldsSomethingIsNotTouched() throws IOException {
        Files.writeString(out.resolve("mine.txt"), "mine");

        assertThat(demo.refused("export", "--format", "dac", "--out", out.toString()))
                .contains("not an empty folder");
        assertThat(demo.refused("export", "--format", "ttl", "--out", "x", "--encoding", "big5"))
                .contains("always UTF-8");
        assertThat(out.toFile().list()).containsExactly("mine.txt");
    }
}
