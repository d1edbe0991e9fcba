package org.baoku.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.baoku.model.Refusal;
import org.baoku.model.StoredFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileStoreTest {
    @TempDir
    Path supplied;

    @TempDir
    Path archive;

    private FileStore store;

    @BeforeEach
    void openStore() {
        store = new FileStore(archive.resolve("files"));
    }

    @Test
    void describingAFileWritesNothing() throws IOException {
        supply(Scans.bytes("png"));

        assertThat(archive).isEmptyDirectory();
    }

    @Test
    void keptFileIsAsDescribedAndIsWrittenOnce() throws IOException {
        var scan = supply(Scans.bytes("png"));
        assertThat(store.keep(scan)).isEqualTo(scan.described());
        for (Path file : stored()) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }

        var again = supply(Scans.bytes("png"));
        store.keep(again);

        assertThat(again).isEqualTo(scan);
        assertThat(store.original(scan.described().sha256())).hasSameBinaryContentAs(scan.path());
        assertThat(stored()).hasSize(3).allMatch(file -> file.toFile().lastModified() == 0);
    }

    @Test
    void damagedPictureIsKeptWithoutOne() throws IOException {
        var scan = supply(Arrays.copyOf(Scans.bytes("png"), 60));

        assertThat(scan.described().hasPicture()).isFalse();
        assertThat(store.keep(scan)).isEqualTo(scan.described());
        assertThat(stored()).containsExactly(store.original(scan.described().sha256()));
    }

    @Test
    void manyThreadsCanKeepOneFile() throws Exception {
        var scan = supply(Scans.bytes("jpeg"));
        Callable<StoredFile> keep = () -> new FileStore(archive.resolve("files")).keep(scan);

        try (var threads = Executors.newFixedThreadPool(8)) {
            for (var kept : threads.invokeAll(Collections.nCopies(8, keep))) {
                assertThat(store.problem(kept.get())).isEmpty();
            }
        }
        assertThat(stored()).hasSize(3);
    }

    @Test
    void fileThatChangedSinceItWasDescribedIsRefused() throws IOException {
        var scan = supply(Scans.bytes("png"));
        Files.write(scan.path(), Scans.bytes("jpeg"));

        assertThatThrownBy(() -> store.keep(scan)).isInstanceOf(Refusal.class).hasMessageContaining("changed");
        assertThat(stored()).isEmpty();
    }

    @Test
    void alteredAndMissingOriginalsAreProblems() throws IOException {
        var file = store.keep(supply("%PDF-1.4 one".getBytes(US_ASCII)));

        Files.writeString(store.original(file.sha256()), "%PDF-1.4 two");
        assertThat(store.problem(file).orElseThrow()).contains("scan", "checksum");
        Files.delete(store.original(file.sha256()));
        assertThat(store.problem(file).orElseThrow()).contains("scan", "missing");
    }

    @Test
    void lostThumbnailIsMadeAgain() throws IOException {
        var file = store.keep(supply(Scans.bytes("tiff")));
        byte[] thumbnail = Files.readAllBytes(store.thumbnail(file.sha256()));
        assertThat(store.remakeDerived(file)).isFalse();

        Files.delete(store.thumbnail(file.sha256()));

        assertThat(store.remakeDerived(file)).isTrue();
        assertThat(store.thumbnail(file.sha256())).hasBinaryContent(thumbnail);
    }

    @Test
    void onlyAChecksumNamesAStoredFile() {
        assertThatThrownBy(() -> store.original("../baoku.toml")).isInstanceOf(IllegalArgumentException.class);
    }

    private SuppliedFile supply(byte[] content) throws IOException {
        Files.write(supplied.resolve("scan"), content);
        return ((Lookup.Found) new SuppliedFiles(supplied, store).find("scan")).file();
    }

    private List<Path> stored() throws IOException {
        try (var paths = Files.walk(archive)) {
            return paths.filter(Files::isRegularFile).toList();
        }
    }
}
