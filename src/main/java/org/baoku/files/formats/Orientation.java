package org.baoku.files.formats;

import java.awt.geom.AffineTransform;
import org.baoku.files.pixels.PixelSize;

/** What must be done to a picture's stored pixels to view it: tag 274 of TIFF and Exif, in the order of its values. */
enum Orientation {
    UPRIGHT(1, 0, 0, 1),
    MIRROR(-1, 0, 0, 1),
    HALF_TURN(-1, 0, 0, -1),
    FLIP(1, 0, 0, -1),
    TRANSPOSE(0, 1, 1, 0),
    TURN_RIGHT(0, -1, 1, 0),
    TRANSVERSE(0, -1, -1, 0),
    TURN_LEFT(0, 1, -1, 0);

    private final int xFromX;
    private final int xFromY;
    private final int yFromX;
    private final int yFromY;

    Orientation(int xFromX, int xFromY, int yFromX, int yFromY) {
        this.xFromX = xFromX;
        this.xFromY = xFromY;
        this.yFromX = yFromX;
        this.yFromY = yFromY;
    }

    /** Upright if the value is none that the tag can have. */
    static Orientation of(int tag) {
        return tag >= 1 && tag <= values().length ? values()[tag - 1] : UPRIGHT;
    }

    PixelSize viewed(PixelSize stored) {
        return xFromX == 0 ? stored.turned() : stored;
    }

    /** Takes stored pixels to their place in a view of this size. */
    AffineTransform into(PixelSize view) {
        int right = xFromX + xFromY < 0 ? view.width() : 0;
        int down = yFromX + yFromY < 0 ? view.height() : 0;
        return new AffineTransform(xFromX, yFromX, xFromY, yFromY, right, down);
    }

    /** The reverse of {@link #into}. */
    AffineTransform outOf(PixelSize view) {
        Orientation reverse = this == TURN_LEFT ? TURN_RIGHT : this == TURN_RIGHT ? TURN_LEFT : this;
        return reverse.into(viewed(view));
    }
}
