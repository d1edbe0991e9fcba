package org.baoku.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.baoku.testing.Client;
import org.baoku.testing.EdmRules;
import org.baoku.testing.Harvest;
import org.baoku.testing.ReferenceParsers;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.baoku.web.site.search.ResultDownload;
import org.jbibtex.ParseException;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Downloads at their real size. The press releases are those of Taiwan's Office of the President. */
class PressReleaseDownloadsTest {
    private static final int EVERY = 14;
    private static final int RELEASES = 28_396 / EVERY;

    @TempDir
    Path folder;

    @Test
    void pressReleasesComeOutWholeAndInOrder() throws IOException, ParseException {
        var archive = new TestArchive(folder);
        archive.write("baoku.toml", "[collections.press]\nprofile = \"news\"\nrights-statement = \"PDM\"\n");
        archive.ok(TestArchive.with(
                new String[] {"ingest", slice().toString()},
                ("--collection press --column autoid=id --column hotline=title --column document=content "
                                + "--default paperid=總統府 --default pagename=新聞稿 --default rights=總統府")
                        .split(" ", -1)));

        try (var server = archive.serve()) {
            String search = "/search?sort=oldest&format=";
            List<String> urls = CsvReader.builder()
                    .ofNamedCsvRecord(server.body(search + "csv").substring(1))
                    .stream()
                    .map(row -> row.getField("網址"))
                    .toList();
            assertThat(urls).hasSize(RELEASES).doesNotHaveDuplicates();
            assertThat(urls.stream().limit(100).map(url -> url.replaceFirst(".*/", "")))
                    .containsExactlyElementsOf(Html.json(server.body("/api/search?sort=oldest&size=100"))
                            .get("hits")
                            .findValuesAsText("id"));
            assertThat(ReferenceParsers.ris(server.body(search + "ris")))
                    .map(each -> each.getURL())
                    .isEqualTo(urls);
            assertThat(ReferenceParsers.bibtex(server.body(search + "bibtex"))).hasSize(RELEASES);
            assertThat(ReferenceParsers.csl(server.body(search + "csl")))
                    .map(each -> each.getURL())
                    .isEqualTo(urls);
            assertThat(Harvest.of(server, "ListRecords", "metadataPrefix=edm").pages().stream()
                            .flatMap(page -> page.all("RDF").stream())
                            .map(EdmRules::assertMet)
                            .count())
                    .isEqualTo(RELEASES);
        }
    }

    @Test
    void theLimitIsStatedBeforehandAndNeverCutsUnasked() {
        var archive = new TestArchive(folder);
        archive.ok("init");
        archive.ingest(
                "events",
                "events",
                IntStream.rangeClosed(0, ResultDownload.LIMIT)
                        .mapToObj(id -> id + ",虛構,1969\n")
                        .collect(Collectors.joining("", "id,title,date\n", "")));

        try (var server = archive.serve()) {
            var page = Jsoup.parse(server.body("/search"));
            var refused = server.get("/search?format=csv&lang=en");
            var first = server.get(page.expectFirst("a[href$=format=csv]").attr("href"));

            assertThat(page.expectFirst("#download + p").text()).contains("共 10,001 筆", "前 10,000 筆");
            assertThat(refused.statusCode()).isEqualTo(400);
            assertThat(refused.body()).contains("10,001", "first=10000");
            assertThat(Client.header(first, "Content-Disposition")).contains("results-first-10000-of-10001.csv");
            assertThat(first.body().lines()).hasSize(1 + ResultDownload.LIMIT);
        }
    }

    /** The headings, and every fourteenth release. */
    private Path slice() throws IOException {
        Path slice = folder.resolve("press.csv");
        try (var in = new GZIPInputStream(Files.newInputStream(Shared.file("data/president-news.csv.gz")));
                var rows = CsvReader.builder().ofCsvRecord(new InputStreamReader(in, UTF_8));
                var out = CsvWriter.builder().build(slice)) {
            int number = 0;
            for (var row : rows) {
                if (number++ % EVERY == 0) {
                    out.writeRecord(row.getFields());
                }
            }
        }
        return slice;
    }
}
