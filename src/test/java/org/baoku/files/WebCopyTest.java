package org.baoku.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.baoku.files.pixels.PixelSize;
import org.baoku.model.StoredFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebCopyTest {
    private static final PixelSize SMALL = new PixelSize(16, 8);

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({
        "1,80,#...",
        "2,80,.#..",
        "3,80,...#",
        "4,80,..#.",
        "5,40,#...",
        "6,40,.#..",
        "7,40,...#",
        "8,40,..#.",
        "9,80,#..."
    })
    void exifOrientationIsApplied(int orientation, int width, String quarters) throws IOException {
        var file = keep(Scans.jpegWithExif(orientation, ""));

        assertThat(file.width()).isEqualTo(width);
        assertThat(webCopy(file).getWidth()).isEqualTo(width);
        assertThat(quarters(webCopy(file))).isEqualTo(quarters);
    }

    @Test
    void tiffOrientationIsApplied() throws IOException {
        var pixels = new byte[128];
        Arrays.fill(pixels, 64, 128, (byte) 255);

        var file = keep(Scans.tiff(SMALL, 1, 1, 8, 6, pixels));

        assertThat(file.width()).isEqualTo(8);
        assertThat(quarters(webCopy(file))).isEqualTo(".#.#");
    }

    @Test
    void copiesCarryNoMetadata() throws IOException {
        var file = keep(Scans.jpegWithExif(1, "a home address"));

        assertThat(Files.readString(store().original(file.sha256()), ISO_8859_1))
                .contains("a home address");
        for (Path copy : List.of(store().webCopy(file.sha256()), store().thumbnail(file.sha256()))) {
            assertThat(Files.readString(copy, ISO_8859_1)).doesNotContain("a home address", "Exif");
        }
    }

    @Test
    void cmykCyanStaysCyan() throws IOException {
        var pixels = new byte[128 * 4];
        for (int i = 0; i < pixels.length; i += 4) {
            pixels[i] = (byte) 255;
        }

        var colour = colourOf(Scans.tiff(SMALL, 5, 4, 8, 1, pixels));

        assertThat(colour.getRed()).isLessThan(60);
        assertThat(colour.getGreen()).isGreaterThan(150);
        assertThat(colour.getBlue()).isGreaterThan(200);
    }

    @ParameterizedTest
    @CsvSource({"1,1,8,100", "1,1,16,100", "0,1,8,155", "0,1,16,155", "2,3,16,100"})
    void tiffKeepsItsTone(int photometric, int samples, int bits, int tone) throws IOException {
        var pixels = new byte[16 * samples * bits];
        Arrays.fill(pixels, (byte) 100);

        var colour = colourOf(Scans.tiff(SMALL, photometric, samples, bits, 1, pixels));

        assertThat(colour.getGreen()).isCloseTo(tone, within(3));
    }

    @Test
    void transparencyBecomesWhite() throws IOException {
        var clear = new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB);

        assertThat(colourOf(Scans.bytes(clear, "png"))).isEqualTo(Color.WHITE);
    }

    @Test
    void greyWithAlphaKeepsItsTone() throws IOException {
        var model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY),
                true,
                false,
                Transparency.TRANSLUCENT,
                DataBuffer.TYPE_BYTE);
        var raster = model.createCompatibleWritableRaster(1, 1);
        raster.setPixel(0, 0, new int[] {100, 255});

        var colour = colourOf(Scans.bytes(new BufferedImage(model, raster, false, null), "png"));

        assertThat(colour.getGreen()).isCloseTo(100, within(3));
    }

    @ParameterizedTest
    @ValueSource(ints = {3_000, 24_000})
    void oneBitScanIsScaledDownEvenIfItWouldFillTheHeap(int width) throws IOException {
        var size = new PixelSize(width, width / 2);
        int row = width / 8;
        var pixels = new byte[row * size.height()];
        for (int y = 0; y < size.height() / 2; y++) {
            Arrays.fill(pixels, y * row, y * row + row / 2, (byte) 255);
        }

        var file = keep(Scans.tiff(size, 0, 1, 1, 1, pixels));

        var thumbnail = ImageIO.read(store().thumbnail(file.sha256()).toFile());
        assertThat(new PixelSize(file.width(), file.height())).isEqualTo(size);
        assertThat(webCopy(file).getWidth()).isEqualTo(FileStore.WEB_COPY_SIDE);
        assertThat(thumbnail.getHeight()).isEqualTo(FileStore.THUMBNAIL_SIDE / 2);
        assertThat(quarters(thumbnail)).isEqualTo("#...");
    }

    @Test
    void nearlyBlankPageHasAPictureHoweverWellItCompresses() throws IOException {
        byte[] scan = Scans.compressedTiff(Scans.marked(4000, 2000, BufferedImage.TYPE_BYTE_BINARY), "CCITT T.6");
        assertThat(scan).hasSizeLessThan(4000 * 2000 / 8 / 512);

        assertThat(quarters(webCopy(keep(scan)))).isEqualTo("#...");
    }

    @Test
    void pictureOverTheLimitIsKeptAsAPlainFile() throws IOException {
        var file = keep(Scans.tiff(new PixelSize(80_000, 1), 0, 1, 1, 1, new byte[10_000]));

        assertThat(file.hasPicture()).isFalse();
        assertThat(store().problem(file)).isEmpty();
    }

    private Color colourOf(byte[] scan) throws IOException {
        return new Color(webCopy(keep(scan)).getRGB(0, 0));
    }

    /** The four quarters in reading order: {@code #} for dark. */
    private static String quarters(BufferedImage image) {
        var marks = new StringBuilder();
        for (int y : new int[] {1, 3}) {
            for (int x : new int[] {1, 3}) {
                var colour = new Color(image.getRGB(x * image.getWidth() / 4, y * image.getHeight() / 4));
                marks.append(colour.getGreen() < 128 ? '#' : '.');
            }
        }
        return marks.toString();
    }

    private StoredFile keep(byte[] scan) throws IOException {
        Files.write(dir.resolve("scan"), scan);
        return store().keep(((Lookup.Found) new SuppliedFiles(dir).find("scan")).file());
    }

    private BufferedImage webCopy(StoredFile file) throws IOException {
        return ImageIO.read(store().webCopy(file.sha256()).toFile());
    }

    private FileStore store() {
        return new FileStore(dir.resolve("store"));
    }
}
