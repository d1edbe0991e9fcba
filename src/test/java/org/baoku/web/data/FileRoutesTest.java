package org.baoku.web.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.Client.header;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.baoku.files.Photos;
import org.baoku.model.RecordKey;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileRoutesTest {
    private static final String PDF = "%PDF-1.4 fictional";
    private static final String LETTER = "/files/open/3/letter.pdf";

    private static TestArchive archive;
    private static TestServer server;
    private static Path scans;
    private static String warnings;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        scans = Files.createDirectory(folder.resolve("scans"));
        Files.write(scans.resolve("home.jpg"), Photos.jpeg(Photos.exif(Photos.latitude(25))));
        Files.write(
                scans.resolve("fax.tif"),
                Photos.tiff(List.of(Map.of(), Map.of(259, 40_000), Map.of(282, 200, 283, 100))));
        Files.write(scans.resolve("broken.jpg"), Arrays.copyOf(Photos.jpeg(), 40));
        Files.writeString(scans.resolve("letter.pdf"), PDF);
        archive = new TestArchive(folder.resolve("archive"));
        ingest("open");
        warnings = archive.run("validate").out();
        ingest("shut");
        server = archive.serve();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static TestArchive.Run ingest(String collection) {
        String table = """
                identifier,title,file,subject,publisher,format,rights
                1,家,home.jpg;letter.pdf,虛構,虛構,虛構,虛構
                2,傳真,fax.tif,虛構,虛構,虛構,虛構
                3,信,letter.pdf;broken.jpg,虛構,虛構,虛構,虛構
                """;
        return archive.ingest(collection, "dc", table, "--files", scans.toString());
    }

    @Test
    void staffAreToldOfPositionsAndOfPicturesThatCannotBeShown() {
        assertThat(warnings)
                .contains("\"home.jpg\" has a GPS position", "originals = \"closed\" under [collections.open]")
                .contains("\"fax.tif\" cannot show page 2: it is damaged", "\"broken.jpg\" cannot be shown")
                .contains("\"letter.pdf\" cannot be shown");
        var published = server.archive().ledger().published();
        var record = published.find(new RecordKey("open", "1")).orElseThrow();
        assertThat(published.findings(record))
                .noneMatch(finding -> finding.code().equals("GpsPosition"));
    }

    @Test
    void closedOriginalIsGivenNowhereWhileItsCopiesStayOpen() {
        String photo = "/files/shut/1/home.jpg";
        assertThat(server.get(photo).statusCode()).isEqualTo(200);
        archive.edit("baoku.toml", "[collections.shut]", "[collections.shut]\noriginals = \"closed\"");
        server.archive().refresh();
        assertThat(server.get(photo).statusCode()).isEqualTo(404);

        var remap = archive.run("remap", "--collection", "shut");
        assertThat(remap.status()).isZero();
        assertThat(remap.err()).doesNotContain("GPS");
        for (String path : List.of(photo, photo + "?page=1", "/files/shut/1/letter.pdf")) {
            assertThat(server.get(path, "Range", "bytes=0-").statusCode()).isEqualTo(404);
        }
        assertThat(server.body(photo + "?size=web")).doesNotContain("Exif");
        for (String path : List.of("/records/shut/1", "/iiif/shut/1/manifest", "/records/shut/1?format=dac")) {
            assertThat(server.body(path)).contains(photo + "?size=").doesNotContainPattern(photo + "[^?]");
        }
        assertThat(server.body("/records/shut/1")).doesNotContain("shut/1/letter.pdf");
    }

    @Test
    void eachPageIsAPictureOnThePageAndInTheManifest() throws IOException {
        String fax = "/files/open/2/fax.tif";
        assertThat(Jsoup.parse(server.body("/records/open/2")).select("a.scan").eachAttr("href"))
                .containsExactly(fax + "?size=web", fax + "?size=web&page=3");
        var canvases = new ObjectMapper()
                .readTree(server.body("/iiif/open/2/manifest"))
                .get("items");
        assertThat(canvases).extracting(canvas -> canvas.get("height").asInt()).containsExactly(8, 16);
        assertThat(canvases.at("/1/items/0/items/0/body/id").asText()).endsWith(fax + "?size=web&page=3");
        byte[] third = server.getBytes(fax + "?size=thumb&page=3").body();
        assertThat(ImageIO.read(new ByteArrayInputStream(third)).getHeight()).isEqualTo(16);
        assertThat(server.get(fax + "?size=web&page=2").statusCode()).isEqualTo(404);
        assertThat(server.get(fax + "?size=web&page=two").statusCode()).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bytes=0-3                       | bytes 0-3/18   | %PDF
            bytes=9-                        | bytes 9-17/18  | fictional
            bytes=-2                        | bytes 16-17/18 | al
            bytes=17-99999999999999999999   | bytes 17-17/18 | l
            bytes=-99                       | bytes 0-17/18  | %PDF-1.4 fictional
            """)
    void rangeIsServed(String range, String contentRange, String body) {
        var response = server.get(LETTER, "Range", range);
        assertThat(response.statusCode()).isEqualTo(206);
        assertThat(header(response, "Content-Range")).isEqualTo(contentRange);
        assertThat(response.body()).isEqualTo(body);
    }

    @Test
    void rangePastTheEndIsRefusedAndAnOddOneIsIgnored() {
        for (String range : List.of("bytes=18-", "bytes=-0")) {
            var response = server.get(LETTER, "Range", range);
            assertThat(response.statusCode()).isEqualTo(416);
            assertThat(header(response, "Content-Range")).isEqualTo("bytes */18");
        }
        for (String range : List.of("bytes=5-2", "bytes=0-1,4-5", "pages=1-2", "bytes=-")) {
            assertThat(server.body(LETTER, "Range", range)).isEqualTo(PDF);
        }
    }

    @Test
    void headGivesTheTagThatResumesADownload() {
        var head = server.send("HEAD", LETTER, "", "Range", "bytes=0-3");
        assertThat(head.statusCode()).isEqualTo(200);
        assertThat(header(head, "Content-Length")).isEqualTo("18");
        assertThat(header(head, "Accept-Ranges")).isEqualTo("bytes");
        String tag = header(head, "ETag");
        assertThat(server.get(LETTER, "Range", "bytes=0-3", "If-Range", tag).body())
                .isEqualTo("%PDF");
        assertThat(server.body(LETTER, "Range", "bytes=0-3", "If-Range", "W/" + tag))
                .isEqualTo(PDF);
        assertThat(server.get(LETTER, "If-None-Match", tag).statusCode()).isEqualTo(304);
    }
}
