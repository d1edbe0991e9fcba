package org.baoku.ocr.picture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.model.Internal;

/** A picture of one byte a pixel, which is its darkness. Paper is 0, and so is all that lies outside. */
@Internal
public final class Grey {
    static final int BLACK = 255;

    final int width;
    final int height;
    private final byte[] pixels;

    Grey(int width, int height) {
        this.width = width;
        this.height = height;
        this.pixels = new byte[Math.multiplyExact(width, height)];
    }

    static Grey of(BufferedImage image) {
        var grey = new Grey(image.getWidth(), image.getHeight());
        int[] row = new int[grey.width];
        boolean isGrey = image.getType() == BufferedImage.TYPE_BYTE_GRAY;
        for (int y = 0; y < grey.height; y++) {
            if (isGrey) {
                image.getRaster().getSamples(0, y, grey.width, 1, 0, row);
            } else {
                image.getRGB(0, y, grey.width, 1, row, 0, grey.width);
            }
            for (int x = 0; x < grey.width; x++) {
                grey.set(x, y, BLACK - (isGrey ? row[x] : brightness(row[x])));
            }
        }
        return grey;
    }

    private static int brightness(int rgb) {
        return (77 * ((rgb >> 16) & 0xFF) + 150 * ((rgb >> 8) & 0xFF) + 29 * (rgb & 0xFF)) >> 8;
    }

    int at(int x, int y) {
        return pixels[y * width + x] & 0xFF;
    }

    void set(int x, int y, int darkness) {
        pixels[y * width + x] = (byte) darkness;
    }

    /** Each pixel is the mean of a square of this one's. */
    Grey shrunk(int by) {
        var small = new Grey(Math.ceilDiv(width, by), Math.ceilDiv(height, by));
        for (int y = 0; y < small.height; y++) {
            int bottom = Math.min(height, (y + 1) * by);
            for (int x = 0; x < small.width; x++) {
                int right = Math.min(width, (x + 1) * by);
                int sum = 0;
                for (int v = y * by; v < bottom; v++) {
                    for (int u = x * by; u < right; u++) {
                        sum += at(u, v);
                    }
                }
                small.set(x, y, sum / ((bottom - y * by) * (right - x * by)));
            }
        }
        return small;
    }

    /** A new picture of a size. The transform gives each of its points the place in this one that it shows. */
    Grey view(int newWidth, int newHeight, AffineTransform toThis) {
        var view = new Grey(newWidth, newHeight);
        Rectangle seen = toThis.createTransformedShape(new Rectangle(newWidth, newHeight))
                .getBounds();
        seen.grow(4, 4);
        seen = seen.intersection(new Rectangle(width, height));
        if (seen.isEmpty()) {
            return view;
        }
        Grey part = this;
        if (seen.width < width || seen.height < height) {
            part = new Grey(seen.width, seen.height);
            part.paste(this, seen, 0, 0);
        }
        var toPart = AffineTransform.getTranslateInstance(-seen.x, -seen.y);
        toPart.concatenate(toThis);
        // Bicubic sampling drops detail when it shrinks much, so whole steps are taken by averaging.
        int steps = (int) Math.sqrt(Math.abs(toPart.getDeterminant()));
        if (steps > 1) {
            part = part.shrunk(steps);
            toPart.preConcatenate(AffineTransform.getScaleInstance(1.0 / steps, 1.0 / steps));
        }
        try {
            new AffineTransformOp(toPart.createInverse(), AffineTransformOp.TYPE_BICUBIC)
                    .filter(part.raster(), view.raster());
        } catch (NoninvertibleTransformException e) {
            throw new IllegalArgumentException(e);
        }
        return view;
    }

    private WritableRaster raster() {
        return Raster.createInterleavedRaster(
                new DataBufferByte(pixels, pixels.length), width, height, width, 1, new int[] {0}, null);
    }

    /** Copies a part of another picture to a place where it fits. */
    void paste(Grey other, Rectangle part, int x, int y) {
        for (int row = 0; row < part.height; row++) {
            System.arraycopy(
                    other.pixels, (part.y + row) * other.width + part.x, pixels, (y + row) * width + x, part.width);
        }
    }

    /** Writes it as a PGM file, black on white. */
    public void write(Path file) throws IOException {
        try (var out = new BufferedOutputStream(Files.newOutputStream(file))) {
            out.write(("P5\n" + width + " " + height + "\n255\n").getBytes(US_ASCII));
            byte[] row = new byte[width];
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    row[x] = (byte) (BLACK - at(x, y));
                }
                out.write(row);
            }
        }
    }
}
