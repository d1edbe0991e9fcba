package org.baoku.files.pdf;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.baoku.files.jp2.OpenJpeg;
import org.baoku.files.pixels.PixelSize;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents.Cause;
import org.jspecify.annotations.Nullable;

/**
 * A picture on a page, as its dictionary tells of it. PDFBox would decode a JPEG 2000 merely to give its size.
 *
 * @param place takes the square from 0,0 to 1,1 to where it lies, in points
 */
record PlacedImage(COSDictionary entries, AffineTransform place) {
    PixelSize size() {
        return size(entries);
    }

    static PixelSize size(COSDictionary entries) {
        return new PixelSize(
                Math.max(1, entries.getInt(COSName.WIDTH, COSName.W, 1)),
                Math.max(1, entries.getInt(COSName.HEIGHT, COSName.H, 1)));
    }

    double area() {
        return Math.abs(place.getDeterminant());
    }

    /** Pixels to a point, the finer way, of itself or of its mask. */
    double density() {
        double across = Math.hypot(place.getScaleX(), place.getShearY());
        double down = Math.hypot(place.getShearX(), place.getScaleY());
        return layers().map(PlacedImage::size)
                .mapToDouble(size -> Math.max(size.width() / across, size.height() / down))
                .max()
                .orElseThrow();
    }

    /** Refuses, before any decoding, what could not be decoded or would exhaust the heap. */
    void requireDrawable() throws UnreadablePage {
        for (COSDictionary layer : layers().toList()) {
            if (!size(layer).isWithinLimits()) {
                throw new UnreadablePage(Cause.TOO_MANY_PIXELS);
            }
            if (has(layer, COSName.JPX_DECODE)) {
                OpenJpeg.requireInstalled();
            }
        }
        if (bytesHeldWhole() > Runtime.getRuntime().maxMemory() * 0.6) {
            throw new UnreadablePage(Cause.TOO_LITTLE_MEMORY);
        }
    }

    /** For so much of it. */
    long bytesToDraw(double share) {
        return bytesHeldWhole() + (long) (Math.min(size().pixels() * share, 26_000_000) * (isPhoto() ? 6 : 8));
    }

    /** Whether it simply covers what is under it, so that a part of it can be drawn without the rest. */
    boolean isOpaque() {
        return !entries.getBoolean(COSName.IMAGE_MASK, COSName.IM, false)
                && Stream.of(COSName.SMASK, COSName.MASK, COSName.SMASK_IN_DATA).noneMatch(entries::containsKey);
    }

    /** Whether it is a JPEG or JPEG 2000 that looks on the page as it would on its own. */
    boolean isPhoto() {
        return isOpaque()
                && (has(entries, COSName.DCT_DECODE) || has(entries, COSName.JPX_DECODE))
                && !entries.containsKey(COSName.DECODE_PARMS)
                && hasPlainColours();
    }

    boolean hasPlainColours() {
        return !entries.containsKey(COSName.DECODE) && isGreyOrRgb(entries.getDictionaryObject(COSName.COLORSPACE));
    }

    /** PDFBox paints what it cannot inflate in one colour, and says nothing. */
    void requireAllItsBytes() throws IOException {
        if (entries instanceof COSStream stream
                && !has(entries, COSName.DCT_DECODE)
                && !has(entries, COSName.JPX_DECODE)) {
            try (var in = stream.createInputStream()) {
                if (in.transferTo(OutputStream.nullOutputStream()) < size().pixels() * bits() / Byte.SIZE) {
                    throw new UnreadablePage(Cause.UNDECODABLE);
                }
            }
        }
    }

    static boolean has(COSDictionary entries, COSName filter) {
        COSBase filters = entries.getDictionaryObject(COSName.FILTER);
        return filters instanceof COSArray several ? several.indexOfObject(filter) >= 0 : filter.equals(filters);
    }

    private long bytesHeldWhole() {
        if (!isOpaque()) {
            return 8 * layers().mapToLong(layer -> size(layer).pixels()).max().orElseThrow();
        }
        int samples = COSName.DEVICEGRAY.equals(entries.getDictionaryObject(COSName.COLORSPACE)) || bits() == 1 ? 1 : 3;
        return isPhoto() ? 0 : size().pixels() * bits() * samples / Byte.SIZE;
    }

    private int bits() {
        return entries.getInt(COSName.BITS_PER_COMPONENT, COSName.BPC, 1);
    }

    private Stream<COSDictionary> layers() {
        return Stream.<COSDictionary>of(
                        entries, entries.getCOSStream(COSName.SMASK), entries.getCOSStream(COSName.MASK))
                .filter(Objects::nonNull);
    }

    private static boolean isGreyOrRgb(@Nullable COSBase space) {
        if (space instanceof COSArray array && array.size() == 2 && array.getObject(1) instanceof COSStream profile) {
            return COSName.ICCBASED.equals(array.getObject(0)) && profile.getInt(COSName.N) <= 3;
        }
        return space == null || space.equals(COSName.DEVICEGRAY) || space.equals(COSName.DEVICERGB);
    }
}
