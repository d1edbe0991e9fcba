package org.baoku.files.pixels;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import org.baoku.model.Internal;

/** A picture's width and height. */
@Internal
public record PixelSize(int width, int height) {
    private static final long MAX_PIXELS = 500_000_000;
    private static final int MAX_SIDE = 65_535;
    private static final double MAX_PIXELS_HELD = 24_000_000;

    public static PixelSize of(BufferedImage image) {
        return new PixelSize(image.getWidth(), image.getHeight());
    }

    public static PixelSize of(Rectangle area) {
        return new PixelSize(area.width, area.height);
    }

    public long pixels() {
        return (long) width * height;
    }

    public int longerSide() {
        return Math.max(width, height);
    }

    /** Whether a picture of this size may be decoded. */
    public boolean isWithinLimits() {
        return longerSide() <= MAX_SIDE && pixels() <= MAX_PIXELS;
    }

    /**
     * One in how many pixels each way to read. Only a large picture is subsampled, since scaling looks better.
     *
     * @param reduction how many times smaller it is wanted, which the step does not pass
     */
    public int step(double reduction) {
        return Math.clamp((long) Math.ceil(Math.sqrt(pixels() / MAX_PIXELS_HELD)), 1, Math.max(1, (int) reduction));
    }

    /** The whole of a picture of this size. */
    public Rectangle area() {
        return new Rectangle(width, height);
    }

    public PixelSize turned() {
        return new PixelSize(/* width= */ height, /* height= */ width);
    }

    /** The same shape with no side longer than {@code side}; never enlarged. */
    public PixelSize within(int side) {
        return times(Math.min(1, (double) side / longerSide()));
    }

    /** The same shape with no more than so many pixels; never enlarged. */
    public PixelSize withinArea(long most) {
        double scale = Math.min(1, Math.sqrt((double) most / pixels()));
        return new PixelSize(Math.max(1, (int) (width * scale)), Math.max(1, (int) (height * scale)));
    }

    /** No side is less than a pixel. */
    public PixelSize times(double scale) {
        return new PixelSize(
                Math.clamp(Math.round(width * scale), 1, Integer.MAX_VALUE),
                Math.clamp(Math.round(height * scale), 1, Integer.MAX_VALUE));
    }

    /** Where an area of this picture lies in a copy of another size, to the nearest pixel and never empty. */
    public Rectangle placeIn(PixelSize copy, Rectangle area) {
        double across = (double) copy.width / width;
        double down = (double) copy.height / height;
        int left = Math.clamp(Math.round(area.x * across), 0, copy.width - 1);
        int top = Math.clamp(Math.round(area.y * down), 0, copy.height - 1);
        return new Rectangle(
                left,
                top,
                Math.clamp(Math.round(area.getMaxX() * across) - left, 1, copy.width - left),
                Math.clamp(Math.round(area.getMaxY() * down) - top, 1, copy.height - top));
    }
}
