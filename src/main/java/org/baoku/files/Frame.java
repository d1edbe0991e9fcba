package org.baoku.files;

import org.baoku.model.FileContents.Page;

/**
 * One page, as its file's header tells of it.
 *
 * @param index the decoder's, which counts a TIFF's previews too
 * @param pixelShape a pixel's height over its width
 */
record Frame(int index, PixelSize stored, Orientation orientation, double pixelShape) {
    private static final long MAX_PIXELS = 500_000_000;
    private static final int MAX_SIDE = 65_535;
    /** A fax has 204 by 98 dots an inch, or 408 by 98 at the worst. More unlike densities are a writer's mistake. */
    private static final double MOST_STRETCH = 4.2;

    private static final double LEAST_STRETCH = 1.01;

    /** The shape of a pixel, from the dots in a unit each way. It is square unless they are believable. */
    static double pixelShape(double across, double down) {
        double stretch = Math.max(across, down) / Math.min(across, down);
        return stretch >= LEAST_STRETCH && stretch <= MOST_STRETCH ? across / down : 1;
    }

    boolean isWithinLimits() {
        return stored.longerSide() <= MAX_SIDE && stored.pixels() <= MAX_PIXELS;
    }

    /** Upright, and with the coarser direction drawn out to match the finer. */
    PixelSize viewed() {
        return orientation.viewed(new PixelSize((int) Math.round(stored.width() / Math.min(pixelShape, 1)), (int)
                Math.round(stored.height() * Math.max(pixelShape, 1))));
    }

    Page asPage(int number) {
        return new Page(number, viewed().width(), viewed().height(), pixelShape != 1);
    }
}
