package org.baoku.ocr.picture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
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

    /**
     * A new picture of a size. The transform gives each of its points the place in this one that it shows. Java's own
     * AffineTransformOp is not used: it fails on a picture over 32,767 pixels wide.
     */
    Grey view(int newWidth, int newHeight, AffineTransform toThis) {
        var view = new Grey(newWidth, newHeight);
        // One sample a pixel would drop thin strokes when it shrinks much.
        int samples = Math.max(1, (int) Math.sqrt(Math.abs(toThis.getDeterminant())));
        double[] point = new double[2];
        for (int y = 0; y < newHeight; y++) {
            for (int x = 0; x < newWidth; x++) {
                double sum = 0;
                for (int v = 0; v < samples; v++) {
                    for (int u = 0; u < samples; u++) {
                        point[0] = x + (u + 0.5) / samples;
                        point[1] = y + (v + 0.5) / samples;
                        toThis.transform(point, 0, point, 0, 1);
                        sum += bicubic(point[0] - 0.5, point[1] - 0.5);
                    }
                }
                view.set(x, y, Math.clamp(Math.round(sum / samples / samples), 0, BLACK));
            }
        }
        return view;
    }

    private double bicubic(double x, double y) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        if (left < 1 || top < 1 || left + 2 >= width || top + 2 >= height) {
            return left < 0 || top < 0 || left >= width || top >= height ? 0 : at(left, top);
        }
        double share = x - left;
        return cubic(
                along(left, top - 1, share),
                along(left, top, share),
                along(left, top + 1, share),
                along(left, top + 2, share),
                y - top);
    }

    private double along(int x, int y, double share) {
        return cubic(at(x - 1, y), at(x, y), at(x + 1, y), at(x + 2, y), share);
    }

    /** The Catmull-Rom spline through four values, at a share of the way from the second to the third. */
    private static double cubic(double a, double b, double c, double d, double share) {
        return b + share * (c - a + share * (2 * a - 5 * b + 4 * c - d + share * (3 * (b - c) + d - a))) / 2;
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
