package org.baoku.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.FileContents.Flaw;
import org.baoku.model.FileContents.Page;
import org.baoku.model.StoredFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExaminationTest {
    private static final Map<Integer, Integer> PLAIN = Map.of();
    private static final Map<Integer, Integer> FAX = Map.of(282, 200, 283, 100);
    private static final Map<Integer, Integer> UNKNOWN_COMPRESSION = Map.of(259, 40_000);

    @TempDir
    Path dir;

    @Test
    void eachPageOfATiffHasItsOwnCopiesAndAPreviewIsNoPage() throws IOException {
        var file = keep(Photos.tiff(List.of(PLAIN, Map.of(254, 1), Map.of(274, 6))));
        assertThat(file.contents().pages()).containsExactly(new Page(1, 16, 8, false), new Page(2, 8, 16, false));
        assertThat(tone(store().webCopy(file.sha256(), 1))).isCloseTo(50, within(3));
        assertThat(tone(store().thumbnail(file.sha256(), 2))).isCloseTo(150, within(3));
    }

    @ParameterizedTest
    @CsvSource({"200,100,1,16,16", "100,200,1,32,8", "100,200,6,8,32", "300,300,1,16,8", "72,1,1,16,8", "0,98,1,16,8"})
    void pixelsAreMadeSquare(int across, int down, int orientation, int width, int height) throws IOException {
        var file = keep(Photos.tiff(List.of(Map.of(282, across, 283, down, 274, orientation))));
        var copy = ImageIO.read(store().webCopy(file.sha256()).toFile());
        assertThat(List.of(file.width(), file.height(), copy.getWidth(), copy.getHeight()))
                .containsExactly(width, height, width, height);
    }

    @Test
    void jpegsPixelsAreMadeSquareToo() throws IOException {
        byte[] jpeg = Photos.jpeg();
        ByteBuffer.wrap(jpeg).putShort(14, (short) 200).putShort(16, (short) 100);
        assertThat(keep(jpeg).contents().pages()).containsExactly(new Page(1, 80, 80, true));
    }

    @Test
    void faxStoredInFormatOneGetsItsPagesAndItsShape() throws IOException {
        String sha256 = keep(Photos.tiff(List.of(FAX, FAX))).sha256();
        byte[] squashed = Scans.bytes(Scans.marked(16, 8, BufferedImage.TYPE_INT_RGB), "jpeg");
        Files.write(store().thumbnail(sha256), squashed);
        Files.write(store().webCopy(sha256), squashed);
        Files.delete(store().webCopy(sha256, 2));
        var old = new ObjectMapper().readValue("""
                {"name":"scan","sha256":"%s","size":1032,"mediaType":"image/tiff","width":16,"height":8}
                """.formatted(sha256), StoredFile.class);

        var preview = store().preview(old);
        assertThat(store().webCopy(sha256, 2)).doesNotExist();
        assertThat(store().examine(old)).isEqualTo(preview);
        assertThat(preview.contents().pages()).containsExactly(new Page(1, 16, 16, true), new Page(2, 16, 16, true));
        assertThat(ImageIO.read(store().webCopy(sha256).toFile()).getHeight()).isEqualTo(16);
        assertThat(store().webCopy(sha256, 2)).exists();
        assertThat(store().remakeDerived(old)).isFalse();
    }

    @Test
    void pageThatCannotBeDecodedLeavesTheOthers() throws IOException {
        var file = keep(Photos.tiff(List.of(UNKNOWN_COMPRESSION, PLAIN, Map.of(256, 80_000))));
        assertThat(file.contents().pages()).extracting(Page::number).containsExactly(2);
        assertThat(file.contents().flaws())
                .containsExactly(new Flaw(1, Cause.UNDECODABLE), new Flaw(3, Cause.TOO_MANY_PIXELS));
    }

    @Test
    void fileThatIsCutShortShowsWhatItHasAndSaysSo() throws IOException {
        byte[] jpeg = Photos.jpeg();
        byte[] tiff = Photos.tiff(List.of(PLAIN, PLAIN));
        for (byte[] cut : List.of(Arrays.copyOf(jpeg, jpeg.length - 20), Arrays.copyOf(tiff, 520))) {
            var contents = keep(cut).contents();
            assertThat(contents.pages()).hasSize(1);
            assertThat(contents.flaws()).containsExactly(new Flaw(0, Cause.CUT_SHORT));
        }
        assertThat(keep(Arrays.copyOf(jpeg, jpeg.length + 20)).contents().flaws())
                .isEmpty();
    }

    @Test
    void positionIsFoundWhereverItIsKept() throws IOException {
        byte[] located = Photos.jpeg(Photos.exif(Photos.latitude(25)));
        byte[] secondPage = Photos.tiff(List.of(PLAIN, Map.of(34853, 820)));
        ByteBuffer.wrap(secondPage, 820, 60)
                .putShort((short) 1)
                .putInt(0x00020005)
                .putInt(3)
                .putInt(838)
                .putInt(0)
                .asIntBuffer()
                .put(new int[] {25, 1, 2, 1, 3, 1});
        for (byte[] bytes : List.of(
                located,
                Arrays.copyOf(located, 150),
                Photos.jpeg(Photos.xmp(Photos.XMP_POSITION)),
                secondPage,
                pngWith(Photos.exif(Photos.latitude(25))),
                inPdf(located),
                inPdf(Photos.xmpPacket(Photos.XMP_POSITION)))) {
            assertThat(keep(bytes).contents().located()).isTrue();
        }
    }

    @Test
    void cameraWithNoFixGivesNoPosition() throws IOException {
        byte[] noFix = Photos.jpeg(Photos.exif(Photos.latitude(0)));
        for (byte[] bytes : List.of(Photos.jpeg(), noFix, inPdf(noFix))) {
            assertThat(keep(bytes).contents().located()).isFalse();
        }
    }

    @Test
    void damagedBytesGiveAPictureOrAFlaw() throws IOException {
        var random = new Random(7);
        var sound = List.of(
                Photos.jpeg(Photos.exif(Photos.latitude(25))), Photos.tiff(List.of(PLAIN, FAX)), Scans.bytes("png"));
        for (int i = 0; i < 90; i++) {
            byte[] bytes = sound.get(i % 3).clone();
            bytes[8 + random.nextInt(Math.min(bytes.length, 140) - 8)] = (byte) random.nextInt(256);
            var file = keep(i % 2 == 0 ? bytes : Arrays.copyOf(bytes, 8 + random.nextInt(bytes.length)));
            assertThat(file.hasPicture() || !file.contents().flaws().isEmpty()).isTrue();
        }
    }

    /** The segment's data goes into an eXIf chunk, after the header. */
    private static byte[] pngWith(byte[] exifSegment) throws IOException {
        byte[] png = Scans.bytes("png");
        int length = exifSegment.length - 10;
        var out = ByteBuffer.allocate(png.length + 12 + length).put(png, 0, 33).putInt(length);
        out.put("eXIf".getBytes(ISO_8859_1)).put(exifSegment, 10, length);
        var crc = new CRC32();
        crc.update(out.array(), 37, 4 + length);
        return out.putInt((int) crc.getValue()).put(png, 33, png.length - 33).array();
    }

    private static byte[] inPdf(byte[] stream) {
        return ("%PDF-1.4\nstream\n" + new String(stream, ISO_8859_1) + "\nendstream").getBytes(ISO_8859_1);
    }

    private static int tone(Path jpeg) throws IOException {
        return new Color(ImageIO.read(jpeg.toFile()).getRGB(0, 0)).getGreen();
    }

    private StoredFile keep(byte[] scan) throws IOException {
        Files.write(dir.resolve("scan"), scan);
        return store().keep(((Lookup.Found) SuppliedFiles.toKeep(dir).find("scan")).file());
    }

    private FileStore store() {
        return new FileStore(dir.resolve("store"));
    }
}
