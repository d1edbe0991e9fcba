package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import javax.imageio.ImageIO;
import org.baoku.files.FileStore;
import org.baoku.files.Lookup;
import org.baoku.files.SuppliedFiles;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    private static final String HEADER = "autoid,hotline,paperid,pagename,rights,image,caption\n";
    private static final Path PICTURE = Path.of("examples/files/WC1966_0002.jpg");

    private TestArchive archive;
    private Path scans;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        archive = new TestArchive(folder.resolve("archive"));
        scans = Files.createDirectory(folder.resolve("scans"));
        Files.copy(PICTURE, scans.resolve("港 1.jpg"));
        Files.copy(PICTURE, folder.resolve("outside.jpg"));
    }

    private TestArchive.Run ingest(String rows, String... options) {
        return archive.ingest("n", "news", HEADER + rows, options);
    }

    @Test
    void aPictureIsServedInThreeSizesUntilItsRecordIsWithdrawn() throws IOException {
        ingest("a/1,甲,報,版,權,港 1.jpg,圖說\n", "--files", scans.toString());
        String path = "/files/n/a%2F1/%E6%B8%AF%201.jpg";

        assertThat(XmlText.of(archive.show("n/a/1", "dac")).text("ICON"))
                .isEqualTo("http://localhost:8080" + path + "?size=thumb");
        assertThat(XmlText.of(archive.show("n/a/1", "nitf"))
                        .assertValid("nitf/nitf-3-6.xsd")
                        .text("media-caption"))
                .isEqualTo("圖說");
        try (var server = archive.serve()) {
            assertThat(server.getBytes(path).body()).isEqualTo(Files.readAllBytes(PICTURE));
            var thumbnail = ImageIO.read(new ByteArrayInputStream(
                    server.getBytes(path + "?size=thumb").body()));
            assertThat(thumbnail.getWidth()).isEqualTo(400);
            assertThat(server.getBytes(path + "?size=web").headers().firstValue("Content-Type"))
                    .contains("image/jpeg");
            assertThat(server.get("/files/n/a%2F1/other.jpg").statusCode()).isEqualTo(404);
            archive.ok("withdraw", "n/a/1");
            assertThat(server.get(path).statusCode()).isEqualTo(410);
        }
    }

    @Test
    void aFileThatIsMissingOrOutsideTheFolderIsAWarning() {
        var run = ingest("1,甲,報,版,權,../outside.jpg,\n2,乙,報,版,權,none.jpg,\n", "--files", scans.toString());

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("\"../outside.jpg\" was not taken in", "\"none.jpg\", which was not supplied");
        assertThat(archive.folder().resolve("files")).doesNotExist();
    }

    @Test
    void filesStayWhenALaterIngestDoesNotSupplyThem() throws IOException {
        String row = "1,甲,報,版,權,港 1.jpg,\n";
        ingest(row, "--files", scans.toString(), "--dry-run");
        assertThat(archive.folder().resolve("files")).doesNotExist();
        ingest(row, "--files", scans.toString());

        assertThat(ingest(row).out()).contains("1 unchanged");
        Files.write(scans.resolve("港 1.jpg"), new byte[] {0}, StandardOpenOption.APPEND);
        assertThat(ingest(row, "--files", scans.toString()).out()).contains("1 updated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ingest", "remap"})
    void pictureThatFailedIsTriedAgainAndItsWarningGoes(String command) throws IOException {
        String row = "1,甲,報,版,權,港 1.jpg,\n";
        ingest(row);
        // A stored original that is unreadable for a while stands for any cause that passes, such as a small heap.
        var store = new FileStore(archive.folder().resolve("files"));
        var file = ((Lookup.Found) SuppliedFiles.toKeep(scans).find("港 1.jpg"))
                .file()
                .described();
        Path original = store.original(file.sha256());
        Files.createDirectories(original.getParent());
        Files.write(original, new byte[(int) file.size()]);
        assertThat(ingest(row, "--files", scans.toString()).err()).contains("\"港 1.jpg\" cannot be shown");
        assertThat(archive.show("n/1", "dac")).doesNotContain("size=thumb");

        Files.copy(PICTURE, original, StandardCopyOption.REPLACE_EXISTING);
        assertThat(archive.run("check").out()).contains("港 1.jpg can be shown now");
        var again = command.equals("ingest") ? ingest(row) : archive.run(command);
        assertThat(again.status()).isZero();
        assertThat(archive.show("n/1", "dac")).contains("size=thumb");
        assertThat(store.thumbnail(file.sha256())).exists();
        try (var opened = archive.open()) {
            var published = opened.ledger().published();
            assertThat(published.findings(published.first().orElseThrow())).isEmpty();
        }
    }

    @Test
    void checkFindsAFileThatHasChanged() throws IOException {
        ingest("1,甲,報,版,權,港 1.jpg,\n", "--files", scans.toString());
        assertThat(archive.ok("check")).contains("1 file");
        try (var files = Files.walk(archive.folder().resolve("files/originals"))) {
            Files.writeString(files.filter(Files::isRegularFile).findFirst().orElseThrow(), "rot");
        }

        var run = archive.run("check");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("n/1", "checksum");
    }
}
