package org.baoku.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import org.baoku.files.pixels.PixelSize;

/** Makes small pictures for tests. */
final class Scans {
    private Scans() {}

    /** White, with a black top left quarter, so that any turn shows. */
    static BufferedImage marked(int width, int height, int type) {
        var image = new BufferedImage(width, height, type);
        var canvas = image.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, width, height);
        canvas.setColor(Color.BLACK);
        canvas.fillRect(0, 0, width / 2, height / 2);
        return image;
    }

    static byte[] bytes(String format) throws IOException {
        return bytes(marked(80, 40, BufferedImage.TYPE_INT_RGB), format);
    }

    static byte[] bytes(BufferedImage image, String format) throws IOException {
        var out = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, out)).isTrue();
        return out.toByteArray();
    }

    static byte[] compressedTiff(BufferedImage image, String compression) throws IOException {
        var writer = ImageIO.getImageWritersByFormatName("tiff").next();
        var options = writer.getDefaultWriteParam();
        options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        options.setCompressionType(compression);
        var out = new ByteArrayOutputStream();
        try (var stream = ImageIO.createImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), options);
        }
        return out.toByteArray();
    }

    /** A JPEG whose Exif segment gives an orientation, and then a note. */
    static byte[] jpegWithExif(int orientation, String note) throws IOException {
        byte[] jpeg = bytes("jpeg");
        int length = 34 + note.length();
        return ByteBuffer.allocate(jpeg.length + 2 + length)
                .put(jpeg, 0, 2)
                .putShort((short) 0xFFE1)
                .putShort((short) length)
                .put("Exif\0\0".getBytes(US_ASCII))
                .put(tiffDirectory(new int[][] {{274, orientation}}))
                .put(note.getBytes(US_ASCII))
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }

    /** An uncompressed TIFF of one strip. */
    static byte[] tiff(PixelSize size, int photometric, int samples, int bits, int orientation, byte[] pixels) {
        int start = 128;
        byte[] directory = tiffDirectory(new int[][] {
            {256, size.width()},
            {257, size.height()},
            {258, bits},
            {259, 1},
            {262, photometric},
            {273, start},
            {274, orientation},
            {277, samples},
            {279, pixels.length}
        });
        return ByteBuffer.allocate(start + pixels.length)
                .put(directory)
                .put(start, pixels)
                .array();
    }

    private static byte[] tiffDirectory(int[][] tags) {
        var out = ByteBuffer.allocate(14 + 12 * tags.length);
        out.put("MM\0*".getBytes(US_ASCII)).putInt(8).putShort((short) tags.length);
        for (int[] tag : tags) {
            boolean isShort = tag[1] <= 0xFFFF;
            out.putShort((short) tag[0]).putShort((short) (isShort ? 3 : 4)).putInt(1);
            out.putInt(isShort ? tag[1] << 16 : tag[1]);
        }
        return out.array();
    }
}
