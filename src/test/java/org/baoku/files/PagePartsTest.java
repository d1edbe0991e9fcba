package org.baoku.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.baoku.files.pixels.PagePicture;
import org.baoku.files.pixels.Pages;
import org.baoku.files.pixels.PixelSize;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tiles are made band by band, so any part of a page must be just what the whole has there. */
class PagePartsTest {
    private static final Rectangle PART = new Rectangle(11, 13, 21, 17);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void howeverItIsTurned(int orientation) throws IOException {
        var pixels = new byte[80 * 40];
        new Random(1).nextBytes(pixels);

        assertPartIsOfTheWhole(Scans.tiff(new PixelSize(80, 40), 1, 1, 8, orientation, pixels));
    }

    @ParameterizedTest
    @CsvSource({"CCITT T.6,12", "LZW,12", "LZW,10", "LZW,5", "Deflate,11", "PackBits,5", "JPEG,5", "png,6", "jpeg,5"})
    void howeverItIsCompressed(String compression, int type) throws IOException {
        var image = new BufferedImage(300, 200, type);
        image.setRGB(0, 0, 300, 200, new Random(1).ints(300 * 200).toArray(), 0, 300);

        assertPartIsOfTheWhole(
                Character.isLowerCase(compression.charAt(0))
                        ? Scans.bytes(image, compression)
                        : Scans.compressedTiff(image, compression));
    }

    private void assertPartIsOfTheWhole(byte[] bytes) throws IOException {
        try (Pages pages = FileStore.pagesOf(Files.write(folder.resolve("scan"), bytes))) {
            PagePicture page = pages.page(1);
            BufferedImage whole = page.draw(page.size().area(), page.size());
            int width = page.size().width();
            for (var part : List.of(PART, new Rectangle(0, page.size().height() - 9, width, 9))) {
                assertThat(samples(
                                page.draw(part, PixelSize.of(part)),
                                PixelSize.of(part).area()))
                        .isEqualTo(samples(whole, part));
            }
        }
    }

    private static int[] samples(BufferedImage image, Rectangle area) {
        return image.getRaster().getPixels(area.x, area.y, area.width, area.height, (int[]) null);
    }
}
