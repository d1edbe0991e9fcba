package org.baoku;

import static org.assertj.core.api.Assertions.assertThat;

import com.rometools.rome.io.FeedException;
import com.rometools.rome.io.SyndFeedInput;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.Client;
import org.baoku.testing.Harvest;
import org.baoku.testing.Programs;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The press releases of Taiwan's Office of the President, through the packaged jar in a heap of 1 GB. */
class RealNewsIT {
    private static final int RECORDS = 28_396;

    @TempDir
    Path folder;

    @Test
    void realNewsGoesInAndComesOutWhole() throws IOException, InterruptedException, FeedException {
        Path oaiPmh = Programs.require("oai_pmh");
        String[] ingest = TestArchive.with(
                new String[] {
                    "ingest", Shared.file("data/president-news.csv.gz").toString()
                },
                ("--collection president --profile news --column autoid=id --column hotline=title --column subhotline=subtitle "
                                + "--column document=content --default paperid=總統府 --default pagename=新聞稿 --default rights=總統府")
                        .split(" ", -1));

        assertThat(BaokuProcess.ok(folder, ingest)).contains(RECORDS + " added", "0 held");
        assertThat(BaokuProcess.ok(folder, ingest)).contains("No change", RECORDS + " unchanged");

        try (var server =
                BaokuProcess.startQuickly(folder, "serve", "--port", "0").awaitServing()) {
            assertHarvestsWhole(oaiPmh, server);
            assertValidXml(server);
            assertFeedsAgreeWithSparql(server);
            assertSearchFindsEveryForm(server);
        }
        BaokuProcess.ok(folder, "export", "--format", "dac", "--out", "dac.zip");
        try (var delivery = new ZipFile(folder.resolve("dac.zip").toFile())) {
            assertThat(delivery.stream()
                            .filter(entry -> entry.getName().endsWith(".xml"))
                            .count())
                    .isEqualTo(RECORDS);
        }
    }

    private void assertHarvestsWhole(Path oaiPmh, Client server) throws IOException, InterruptedException {
        var command = List.of(oaiPmh.toString(), "--metadataPrefix", "oai_dc", server.url("/oai"));
        try (var harvester = new BaokuProcess(command, folder, Map.of())) {
            List<String> harvested = harvester
                    .succeed()
                    .replace('\f', '\n')
                    .lines()
                    .filter(line -> line.startsWith("identifier: "))
                    .map(line -> line.substring(line.lastIndexOf('/') + 1))
                    .toList();
            assertThat(harvested).hasSize(RECORDS).doesNotHaveDuplicates().contains("3542", "3675");
        }
    }

    private static void assertValidXml(Client server) {
        Harvest.of(server, "ListRecords", "metadataPrefix=oai_dc&set=president:1993")
                .pages()
                .forEach(page -> page.assertValid("oai/oai-pmh-with-dc.xsd"));
        Harvest.of(server, "ListRecords", "metadataPrefix=nitf&set=president:1992")
                .pages()
                .forEach(page -> page.all("nitf").forEach(nitf -> nitf.assertValid("nitf/nitf-3-6.xsd")));
    }

    private static void assertFeedsAgreeWithSparql(Client server) throws FeedException {
        var feeds = new SyndFeedInput();
        for (String format : List.of("rss1", "rss2")) {
            assertThat(feeds.build(new StringReader(server.body("/feeds/today?date=12-20&format=" + format)))
                            .getEntries())
                    .hasSize(85);
            assertThat(feeds.build(new StringReader(server.body("/feeds/latest?format=" + format)))
                            .getEntries())
                    .hasSize(50);
        }
        assertThat(server.select("SELECT (COUNT(*) AS ?n) { ?s dc:date ?d FILTER (MONTH(?d) = 12 && DAY(?d) = 20) }"))
                .containsExactly("85");
        assertThat(server.select("SELECT (COUNT(*) AS ?n) { ?s a schema:NewsArticle }"))
                .containsExactly("" + RECORDS);
    }

    private static void assertSearchFindsEveryForm(Client server) {
        assertThat(List.of("棒球", "少棒", "鯨").stream().map(word -> total(server, word)))
                .containsExactly(223, 40, 12);
        assertThat(total(server, "颱風")).isEqualTo(total(server, "台风")).isGreaterThanOrEqualTo(476);
        assertThat(total(server, "臺灣"))
                .isEqualTo(total(server, "台灣"))
                .isEqualTo(total(server, "台湾"))
                .isGreaterThanOrEqualTo(11_489);
    }

    private static int total(Client server, String word) {
        return Integer.parseInt(
                server.body("/api/search?q=" + Client.encode(word)).replaceFirst("(?s).*?\"total\": ?(\\d+).*", "$1"));
    }
}
