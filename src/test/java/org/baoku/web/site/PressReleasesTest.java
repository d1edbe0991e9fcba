package org.baoku.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.Client.encode;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.baoku.testing.Client;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The advanced search on the first 2,000 real press releases of the Office of the President, Taiwan. */
class PressReleasesTest {
    private static final int DATE = 3;
    private static final int TITLE = 4;
    private static final int SUBTITLE = 5;
    private static final int BODY = 6;

    @Test
    void formFindsWhatAPlainScanFindsAndItsResultsLeadOn(@TempDir Path folder) throws IOException {
        List<List<String>> rows = slice(folder.resolve("press.csv"));
        var archive = new TestArchive(folder);
        archive.ok("init");
        archive.ok(TestArchive.with(
                new String[] {"ingest", folder.resolve("press.csv").toString()},
                ("--collection press --profile news --column autoid=id --column hotline=title --column subhotline=subtitle "
                                + "--column document=content --default paperid=總統府 --default pagename=新聞稿 --default rights=總統府")
                        .split(" ", -1)));
        long expected = rows.stream()
                .filter(row ->
                        row.get(DATE).compareTo("1993") > 0 && row.get(DATE).compareTo("1995-07") < 0)
                .filter(row -> (row.get(TITLE) + " " + row.get(SUBTITLE)).contains("接見"))
                .map(row -> String.join(" ", row.subList(TITLE, BODY + 1)))
                .filter(text -> (text.contains("日本") || text.contains("美國")) && !text.contains("議員"))
                .count();

        try (var site = archive.serve()) {
            var sent = site.get("/search/advanced?go=1&any=" + encode("日本、美國")
                    + "&none=議員&field1=標題&words1=接見&from=民國82年&until=84/6");
            Html results = Html.of(site, Client.header(sent, "Location"));
            String last =
                    Jsoup.parse(results.source()).select("#result-24 h3 a").attr("href");
            Document record = Jsoup.parse(Html.of(site, last).source());

            assertThat(sent.statusCode()).isEqualTo(303);
            assertThat(results.total()).isEqualTo(expected).isGreaterThan(24);
            assertThat(record.select("article mark").text()).contains("接見").containsAnyOf("日本", "美國");
            assertThat(record.select(".result-bar .next").attr("href"))
                    .startsWith(Html.of(site, Client.header(sent, "Location") + "&page=2")
                                    .records()
                                    .getFirst() + "?");
        }
    }

    private static List<List<String>> slice(Path file) throws IOException {
        try (var all = CsvReader.builder()
                        .ofCsvRecord(new InputStreamReader(
                                new GZIPInputStream(Files.newInputStream(Shared.file("data/president-news.csv.gz"))),
                                UTF_8));
                var out = CsvWriter.builder().build(file)) {
            List<List<String>> rows =
                    all.stream().limit(2001).map(CsvRecord::getFields).toList();
            rows.forEach(out::writeRecord);
            return rows.subList(1, rows.size());
        }
    }
}
