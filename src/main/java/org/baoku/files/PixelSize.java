package org.baoku.files;

/** A picture's width and height. */
record PixelSize(int width, int height) {
    long pixels() {
        return (long) width * height;
    }

    int longerSide() {
        return Math.max(width, height);
    }

    PixelSize turned() {
        return new PixelSize(/* width= */ height, /* height= */ width);
    }

    /** The same shape with no side longer than {@code side}; never enlarged. */
    PixelSize within(int side) {
        double scale = Math.min(1, (double) side / longerSide());
        return new PixelSize(
                Math.max(1, (int) Math.round(width * scale)), Math.max(1, (int) Math.round(height * scale)));
    }
}
