package org.baoku.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.baoku.accounts.Accounts;
import org.baoku.disk.Disk;
import org.baoku.ledger.Ledger;
import org.baoku.testing.Client;
import org.baoku.testing.Postgres;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens a small archive in each format that there has been. A new format adds a pair, and none changes once released. */
class FormatsKeptTest {
    private static final TestClock LATER = new TestClock("2040-01-01T00:00:00Z");

    static IntStream formats() {
        return IntStream.rangeClosed(1, Ledger.FORMAT);
    }

    @Test
    void theSettingsThatAFormatOneChangeSavedCanBeUndone(@TempDir Path folder) throws IOException {
        Path fixture = Path.of("src/test/archives/format-1");
        var archive = new TestArchive(folder);

        archive.ok("restore", fixture.resolve("backup.zip").toString());

        assertThat(archive.ok("history")).isEqualTo(Files.readString(fixture.resolve("history.txt")));
        assertThat(archive.run("validate").out()).isEqualTo(Files.readString(fixture.resolve("validate.txt")));
        assertThat(archive.show("photos/p1", "nt")).isEqualTo(Files.readString(fixture.resolve("p1.nt")));
        assertThat(archive.refused("show", "news/3")).contains("withdrawn");
        assertThat(archive.ok("check")).contains("3 records and 1 file");
        assertThat(archive.ok("user", "list")).contains("fictional-editor");
        archive.run("undo", "3");
        archive.run("remap");
        assertThat(XmlText.of(archive.show("news/1", "dac")).texts("Title")).containsExactly("虛構的舊標題");
        assertThat(XmlText.of(archive.show("news/1", "dac")).texts("Date")).containsExactly("1990-04-03");
        assertThat(archive.read("baoku.toml")).doesNotContain("coverage");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theFolderOfEveryFormatOpensWhole(int format, @TempDir Path folder) throws IOException {
        unzip(pair(format).resolve("archive.zip"), folder);

        assertWhole(new TestArchive(folder, LATER), format);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theBackupOfEveryFormatOpensWhole(int format, @TempDir Path folder) throws IOException {
        var archive = new TestArchive(folder, LATER);

        archive.ok("restore", pair(format).resolve("backup.zip").toString());

        assertWhole(archive, format);
    }

    @Test
    void aBackupOfFormatOneMovesToPostgres(@TempDir Path folder) throws IOException, SQLException {
        var archive = new TestArchive(folder, LATER);

        archive.ok("restore", pair(1).resolve("backup.zip").toString(), "--ledger", Postgres.newDatabase());

        assertWhole(archive, 1);
    }

    private static Path pair(int format) {
        Path pair = Path.of("src/test/archives/format-" + format, "pair");
        assertThat(pair)
                .as("Every format needs its pair. ArchivePair makes one.")
                .isDirectory();
        return pair;
    }

    private static void assertWhole(TestArchive archive, int format) throws IOException {
        assertThat(archive.ok("history"))
                .isEqualTo(Files.readString(pair(format).resolve("history.txt")));
        assertThat(archive.ok("check")).contains("4 records and 1 file");
        if (format < Ledger.FORMAT) {
            assertThat(archive.run("show", "news/1").err()).contains("baoku remap");
        }
        assertContents(archive);

        assertThat(archive.run("remap").out()).contains("0 withdrawn", "2 held");

        assertThat(archive.run("show", "news/1").err()).isEmpty();
        assertContents(archive);
        try (var server = archive.serve()) {
            assertThat(new Accounts(server.archive().ledger()).authenticate(ArchivePair.EDITOR, ArchivePair.PASSWORD))
                    .isPresent();
            assertThat(server.body("/search?q=" + Client.encode("石碑"))).contains("/records/relics/r1");
            for (String prefix : ArchivePair.PREFIXES) {
                assertNoSilentChange(
                        XmlText.of(Files.readString(pair(format).resolve(prefix + ".xml"))),
                        XmlText.of(server.body("/oai?verb=ListRecords&metadataPrefix=" + prefix)));
            }
        }
        assertThat(archive.ingestNews(TestArchive.news("1", "1990-04-03", "蓋過")).status())
                .isNotEqualTo(2);
        assertThat(archive.show("news/1", "nt"))
                .as("an edit outlasts an ingest")
                .contains("虛構的新標題");
    }

    private static void assertContents(TestArchive archive) {
        assertThat(archive.show("news/1", "nt")).contains("虛構的新標題");
        assertThat(archive.show("news/2", "nt")).contains("虛構的好標題").doesNotContain("暫留");
        assertThat(archive.refused("show", "news/3")).contains("withdrawn");
        assertThat(archive.run("validate").out()).contains("(news/2)", "(news/4)", "news: 2 published, 2 held");
        assertThat(archive.show("photos/p1", "nt")).contains("p1.png");
        assertThat(XmlText.of(archive.show("relics/r1", "dac")).texts("Title")).containsExactly("虛構的石碑");
    }

    /** Every identifier is still there, deleted if it was, and a record that reads otherwise has another datestamp. */
    private static void assertNoSilentChange(XmlText then, XmlText now) {
        Map<String, XmlText> records = now.all("record").stream()
                .collect(Collectors.toMap(record -> record.text("identifier"), record -> record));
        assertThat(records).hasSameSizeAs(then.all("record"));
        for (XmlText old : then.all("record")) {
            XmlText present = Objects.requireNonNull(records.get(old.text("identifier")));
            assertThat(present.all("metadata")).hasSameSizeAs(old.all("metadata"));
            if (!old.all("metadata").isEmpty() && !old.root().isEqualNode(present.root())) {
                assertThat(present.text("datestamp"))
                        .as("%s reads otherwise: raise LIFTING or WRITING in Recipes", old.text("identifier"))
                        .isEqualTo(LATER.instant().toString());
            }
        }
    }

    /** Blocks of zeros are skipped, since TDB2's files are large and nearly empty. */
    private static void unzip(Path file, Path folder) throws IOException {
        byte[] zeros = new byte[1 << 16];
        try (var zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path target = folder.resolve(entry.getName());
                Disk.createFolderOf(target);
                try (var out = new RandomAccessFile(target.toFile(), "rw")) {
                    for (byte[] block = zip.readNBytes(zeros.length);
                            block.length > 0;
                            block = zip.readNBytes(zeros.length)) {
                        if (Arrays.equals(block, zeros)) {
                            out.seek(out.getFilePointer() + block.length);
                        } else {
                            out.write(block);
                        }
                    }
                    out.setLength(out.getFilePointer());
                }
            }
        }
    }
}
