package org.baoku.files;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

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

    /** Upright if the tag is absent or damaged. Leaves the stream anywhere. */
    static Orientation of(ImageInputStream in, FileKind kind) {
        try {
            return switch (kind) {
                case JPEG -> ofExifSegment(in);
                case TIFF -> ofTiffDirectory(in);
                case PNG, PDF -> UPRIGHT;
            };
        } catch (IOException | RuntimeException e) {
            return UPRIGHT;
        }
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

    private static Orientation ofExifSegment(ImageInputStream in) throws IOException {
        var segments = JPEGSegmentUtil.readSegments(in, JPEG.APP1, "Exif");
        if (segments.isEmpty()) {
            return UPRIGHT;
        }
        var exif = segments.getFirst().data();
        exif.skipNBytes(1); // The padding after "Exif\0".
        try (var directory = new MemoryCacheImageInputStream(exif)) {
            return ofTiffDirectory(directory);
        }
    }

    private static Orientation ofTiffDirectory(ImageInputStream in) throws IOException {
        var entry = new TIFFReader().read(in).getEntryById(TIFF.TAG_ORIENTATION);
        int value = entry != null && entry.getValue() instanceof Number number ? number.intValue() : 1;
        return value >= 1 && value <= values().length ? values()[value - 1] : UPRIGHT;
    }
}
