package org.baoku.files.pixels;

import java.awt.color.ColorSpace;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.coobird.thumbnailator.Thumbnails;
import org.baoku.model.Internal;

/** Pictures in memory, at one byte a pixel if they are grey and three if not. */
@Internal
public final class Bitmaps {
    public static final int GREY = BufferedImage.TYPE_BYTE_GRAY;
    public static final int COLOUR = BufferedImage.TYPE_3BYTE_BGR;

    private static final float JPEG_QUALITY = 0.85f;

    private Bitmaps() {}

    public static BufferedImage white(PixelSize size, int type) {
        var image = new BufferedImage(size.width(), size.height(), type);
        Arrays.fill(bytes(image), (byte) 0xFF);
        return image;
    }

    /** Row by row. The image must not be a part of a larger one. */
    public static byte[] bytes(BufferedImage image) {
        return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }

    /** Any decoded picture, on white, after a transform that moves whole pixels. It may give the picture itself. */
    public static BufferedImage plain(BufferedImage decoded, AffineTransform transform, PixelSize size) {
        int type = isGrey(decoded) ? GREY : COLOUR;
        if (decoded.getType() == type && transform.isIdentity()) {
            return decoded;
        }
        var plain = white(size, type);
        var canvas = plain.createGraphics();
        canvas.drawImage(withTrueGreys(decoded), transform, null);
        canvas.dispose();
        return plain;
    }

    public static BufferedImage plain(BufferedImage decoded) {
        return plain(decoded, new AffineTransform(), PixelSize.of(decoded));
    }

    public static BufferedImage as(int type, BufferedImage image) {
        if (image.getType() == type) {
            return image;
        }
        var result = new BufferedImage(image.getWidth(), image.getHeight(), type);
        var canvas = result.createGraphics();
        canvas.drawImage(image, 0, 0, null);
        canvas.dispose();
        return result;
    }

    public static BufferedImage scaled(BufferedImage image, PixelSize size) throws IOException {
        return PixelSize.of(image).equals(size)
                ? image
                : Thumbnails.of(image)
                        .forceSize(size.width(), size.height())
                        .imageType(image.getType())
                        .asBufferedImage();
    }

    /** With no metadata. The stream is left open. */
    public static void writeJpeg(BufferedImage image, OutputStream out) throws IOException {
        var writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            var options = writer.getDefaultWriteParam();
            options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            options.setCompressionQuality(JPEG_QUALITY);
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), options);
        } finally {
            writer.dispose();
        }
    }

    private static boolean isGrey(BufferedImage image) {
        if (image.getColorModel() instanceof IndexColorModel palette) {
            return IntStream.range(0, palette.getMapSize())
                    .allMatch(i -> palette.getRed(i) == palette.getGreen(i) && palette.getRed(i) == palette.getBlue(i));
        }
        return image.getType() == GREY || image.getType() == BufferedImage.TYPE_USHORT_GRAY;
    }

    /** Java takes the greys of an unusual layout, such as grey with alpha, for linear light, and washes them out. */
    private static BufferedImage withTrueGreys(BufferedImage image) {
        if (image.getType() != BufferedImage.TYPE_CUSTOM
                || !(image.getColorModel() instanceof ComponentColorModel model)
                || !model.getColorSpace().equals(ColorSpace.getInstance(ColorSpace.CS_GRAY))) {
            return image;
        }
        var result = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        var parts = new float[model.getNumComponents()];
        Object pixel = null;
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                pixel = image.getRaster().getDataElements(x, y, pixel);
                model.getNormalizedComponents(pixel, parts, 0);
                int alpha = model.hasAlpha() ? eightBits(parts[1]) : 255;
                result.setRGB(x, y, (alpha << 24) | (eightBits(parts[0]) * 0x010101));
            }
        }
        return result;
    }

    private static int eightBits(float level) {
        return Math.clamp(Math.round(level * 255), 0, 255);
    }
}
