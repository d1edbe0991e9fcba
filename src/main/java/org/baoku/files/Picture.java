package org.baoku.files;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.coobird.thumbnailator.Thumbnails;

/**
 * A picture as a reader should see it: upright, in sRGB, on white, and with none of its file's metadata.
 *
 * @param pixels no larger than the web copy
 * @param size of the original, as it is viewed
 */
record Picture(BufferedImage pixels, PixelSize size) {
    private static final float JPEG_QUALITY = 0.85f;

    static Picture of(BufferedImage decoded, Orientation orientation, PixelSize size) throws IOException {
        var view = orientation.viewed(new PixelSize(decoded.getWidth(), decoded.getHeight()));
        var upright = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_RGB);
        var canvas = upright.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, view.width(), view.height());
        canvas.drawImage(withTrueGreys(decoded), orientation.into(view), null);
        canvas.dispose();
        return new Picture(scaled(upright, size.within(FileStore.WEB_COPY_SIDE)), size);
    }

    /** Writes a JPEG with no side longer than {@code side}. */
    void writeJpeg(int side, OutputStream out) throws IOException {
        var writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            var options = writer.getDefaultWriteParam();
            options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            options.setCompressionQuality(JPEG_QUALITY);
            writer.setOutput(stream);
            writer.write(null, new IIOImage(scaled(pixels, size.within(side)), null, null), options);
        } finally {
            writer.dispose();
        }
    }

    private static BufferedImage scaled(BufferedImage image, PixelSize size) throws IOException {
        if (image.getWidth() == size.width() && image.getHeight() == size.height()) {
            return image;
        }
        return Thumbnails.of(image)
                .forceSize(size.width(), size.height())
                .imageType(BufferedImage.TYPE_INT_RGB)
                .asBufferedImage();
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
