package org.baoku.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.baoku.model.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipUnpackerTest {
    private static final String CONTENT = "x".repeat(1000);
    private static final int CRC_FIELD = 16;
    private static final int SIZE_FIELD = 24;

    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-windows-950"})
    void chineseNamesSurvive(String charset) throws IOException {
        // In CP950 the second byte of 許 and of 功 is a backslash.
        Path zip = zip(Charset.forName(charset), "許成功.jpg", "信件\\恒春.jpg");

        Path files = new ZipUnpacker().unpack(zip, dir.resolve("out"));

        assertThat(files.resolve("許成功.jpg")).hasContent(CONTENT);
        assertThat(files.resolve("信件/恒春.jpg")).hasContent(CONTENT);
    }

    @Test
    void singleTopFolderIsSteppedInto() throws IOException {
        Path zip = zip(UTF_8, "scans/", "scans/a.jpg", "__MACOSX/scans/._a.jpg", ".DS_Store");

        assertThat(new ZipUnpacker().unpack(zip, dir.resolve("out"))).isEqualTo(dir.resolve("out/scans"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../b.jpg", "a/../../b.jpg", "..\\b.jpg", "C:\\b.jpg"})
    void entryCannotLeaveTheFolder(String name) throws IOException {
        assertRefused(new ZipUnpacker(), zip(UTF_8, "a.jpg", name), "outside");
    }

    @Test
    void entryCannotBeAbsolute() throws IOException {
        assertRefused(new ZipUnpacker(), zip(UTF_8, dir.resolve("b.jpg").toString()), "outside");
    }

    @Test
    void entryCannotReplaceAnother() throws IOException {
        assertRefused(new ZipUnpacker(), zip(UTF_8, "a.jpg", "./a.jpg"), "same name");
    }

    @Test
    void entriesAreBounded() throws IOException {
        assertRefused(new ZipUnpacker(2, 10_000), zip(UTF_8, "a", "b", "c"), "the limit is 2");
    }

    @Test
    void sizeIsCountedAsWrittenNotAsDeclared() throws IOException {
        assertRefused(new ZipUnpacker(9, 1500), withLastEntry(zip(UTF_8, "a", "b"), SIZE_FIELD, 1), "1,500 bytes");
    }

    @Test
    void damagedEntryIsRefused() throws IOException {
        assertRefused(new ZipUnpacker(), withLastEntry(zip(UTF_8, "a"), CRC_FIELD, 1), "damaged");
    }

    @Test
    void otherFileIsRefused() throws IOException {
        assertRefused(new ZipUnpacker(), Files.writeString(dir.resolve("upload.zip"), CONTENT), "cannot be read");
    }

    private void assertRefused(ZipUnpacker unpacker, Path zip, String cause) {
        assertThatThrownBy(() -> unpacker.unpack(zip, dir.resolve("out")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
        assertThat(dir.toFile().list()).containsExactly("upload.zip");
    }

    /** Overwrites one field of the last entry in the ZIP's directory. */
    private static Path withLastEntry(Path zip, int field, int value) throws IOException {
        byte[] bytes = Files.readAllBytes(zip);
        int entry = new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + field, value);
        return Files.write(zip, bytes);
    }

    private Path zip(Charset charset, String... names) throws IOException {
        Path zip = dir.resolve("upload.zip");
        try (var out = new ZipOutputStream(Files.newOutputStream(zip), charset)) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write(CONTENT.getBytes(UTF_8));
            }
        }
        return zip;
    }
}
