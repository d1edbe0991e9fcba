package org.baoku.files.formats;

import java.awt.Rectangle;
import org.baoku.files.pixels.PixelSize;
import org.baoku.model.FileContents.Page;

/**
 * One page, as its file's header tells of it.
 *
 * @param index the decoder's, which counts a TIFF's previews too
 * @param pixelShape a pixel's height over its width
 */
record Frame(int index, PixelSize stored, Orientation orientation, double pixelShape) {
    /** A fax has 204 by 98 dots an inch, or 408 by 98 at the worst. More unlike densities are a writer's mistake. */
    private static final double MOST_STRETCH = 4.2;

    private static final double LEAST_STRETCH = 1.01;

    /** The shape of a pixel, from the dots in a unit each way. It is square unless they are believable. */
    static double pixelShape(double across, double down) {
        double stretch = Math.max(across, down) / Math.min(across, down);
        return stretch >= LEAST_STRETCH && stretch <= MOST_STRETCH ? across / down : 1;
    }

    /** Upright, and with the coarser direction drawn out to match the finer. */
    PixelSize viewed() {
        return orientation.viewed(new PixelSize((int) Math.round(stored.width() / Math.min(pixelShape, 1)), (int)
                Math.round(stored.height() * Math.max(pixelShape, 1))));
    }

    Page asPage(int number) {
        return new Page(number, viewed().width(), viewed().height(), pixelShape != 1);
    }

    /** The stored pixels that an area of the view shows. */
    Rectangle storedAt(Rectangle area) {
        PixelSize upright = orientation.viewed(stored);
        return orientation
                .outOf(upright)
                .createTransformedShape(viewed().placeIn(upright, area))
                .getBounds();
    }
}
