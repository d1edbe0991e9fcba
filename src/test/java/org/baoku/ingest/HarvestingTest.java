package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.time.Duration;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarvestingTest {
    @Test
    void oneBaokuHarvestsAnotherAndThenOnlyWhatChanged(@TempDir Path folder) {
        var clock = new TestClock("2026-01-01T00:00:00Z");
        var origin = new TestArchive(folder.resolve("origin"), clock);
        var union = new TestArchive(folder.resolve("union"));
        origin.write("baoku.toml", "oai-page-size = 2\n");
        origin.ingestNews(news("1", "1990-01-01", "甲") + news("2", "1990-01-02", "乙") + news("3", "196X", "丙"));
        clock.advance(Duration.ofHours(1));
        String prefix = "all/oai:archive.example.org:news/";

        try (var server = origin.serve()) {
            String[] harvest = {"ingest", server.url("/oai"), "--collection", "all", "--profile", "dc"};
            assertThat(union.ok(harvest)).contains("3 added", "Read 3 rows");
            assertThat(union.ok(harvest)).contains("No change", "Read 0 rows");
            origin.ingestNews(news("1", "1990-01-01", "改過"));
            origin.ok("withdraw", "news/2");
            clock.advance(Duration.ofHours(1));

            assertThat(union.ok(harvest)).contains("0 added, 1 updated, 0 unchanged, 1 withdrawn");
            assertThat(union.ok(TestArchive.with(harvest, "--sync"))).contains("No change", "2 unchanged");
        }

        assertThat(XmlText.of(union.show(prefix + "1", "dac")).text("Title")).isEqualTo("改過");
        assertThat(union.refused("show", prefix + "2")).contains("withdrawn");
        assertThat(XmlText.of(union.show(prefix + "3", "oai_dc")).text("date")).isEqualTo("1960/1969");
    }

    @Test
    void aRecordThatComesTwiceInOneHarvestIsItsLaterSelf(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        String record = """
                <record><header><identifier>x</identifier></header><metadata>
                <dc xmlns:d="http://purl.org/dc/elements/1.1/"><d:title>%s</d:title></dc></metadata></record>
                """;
        Path saved = archive.write(
                "page.xml",
                "<OAI-PMH xmlns=\"http://www.openarchives.org/OAI/2.0/\"><ListRecords>" + record.formatted("舊")
                        + record.formatted("新") + "</ListRecords></OAI-PMH>");

        archive.ok(
                "ingest",
                saved.toString(),
                "--collection",
                "a",
                "--profile",
                "dc",
                "--default",
                "subject=s",
                "--default",
                "publisher=p",
                "--default",
                "format=f",
                "--default",
                "rights=r");

        assertThat(XmlText.of(archive.show("a/x", "dac")).texts("Title")).containsExactly("新");
    }

    @Test
    void baokusOwnNitfReadsBackAsTheSameArticle(@TempDir Path folder) {
        var first = new TestArchive(folder.resolve("first"));
        var second = new TestArchive(folder.resolve("second"));
        first.ingestNews("1,1990-01-01,甲,副,林虛構,虛構日報,體育,\"一\n二\"\n");

        second.ok(
                "ingest",
                second.write("1.xml", first.show("news/1", "nitf")).toString(),
                "--collection",
                "news",
                "--profile",
                "news");

        assertThat(second.show("news/1", "nt")).isEqualTo(first.show("news/1", "nt"));
    }
}
