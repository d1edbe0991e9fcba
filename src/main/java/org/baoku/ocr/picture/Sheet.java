package org.baoku.ocr.picture;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.baoku.model.Internal;

/** A scan made fit to be read: black on white, straight, and with characters of a good size. */
@Internal
public final class Sheet {
    private static final int SMALLEST_GOOD = 22;
    private static final int LARGEST_GOOD = 56;
    private static final int GOOD = 32;

    /** Tesseract keeps its coordinates in 16 bits. */
    private static final int LONGEST_SIDE = 32_000;

    private final Grey scan;
    private final AffineTransform toScan;
    private final Grey straight;
    private final Mask ink;
    private final double size;

    private Sheet(Grey scan, AffineTransform toScan, Grey straight, int inkFrom, double size) {
        this.scan = scan;
        this.toScan = toScan;
        this.straight = straight;
        this.ink = Mask.of(straight, inkFrom);
        this.size = size;
    }

    /** Empty if the picture has nothing like a character. Small print is enlarged only up to so many pixels. */
    public static Optional<Sheet> of(BufferedImage picture, long mostPixels) {
        Grey scan = Grey.of(picture);
        Paper.whiten(scan);
        int inkFrom = Paper.inkFrom(scan);
        Mask ink = Mask.of(scan, inkFrom);
        OptionalInt found = Print.characterSize(ink);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        int size = found.getAsInt();
        var toScan =
                AffineTransform.getRotateInstance(Slant.of(Print.of(ink, size).characters(), size));
        Rectangle2D turned = AffineTransform.getRotateInstance(toScan.getScaleX(), toScan.getShearX())
                .createTransformedShape(new Rectangle(scan.width, scan.height))
                .getBounds2D();
        double scale = scale(size, turned, mostPixels);
        toScan.translate(turned.getX(), turned.getY());
        toScan.scale(1 / scale, 1 / scale);
        Grey straight = toScan.isIdentity()
                ? scan
                : scan.view(
                        (int) Math.ceil(turned.getWidth() * scale),
                        (int) Math.ceil(turned.getHeight() * scale),
                        toScan);
        return Optional.of(new Sheet(scan, toScan, straight, inkFrom, size * scale));
    }

    private static double scale(int size, Rectangle2D page, long mostPixels) {
        double wanted = size < SMALLEST_GOOD ? (double) GOOD / size : Math.min(1, (double) LARGEST_GOOD / size);
        double room = Math.max(1, Math.sqrt(mostPixels / (page.getWidth() * page.getHeight())));
        return Math.min(Math.min(wanted, room), LONGEST_SIDE / Math.max(page.getWidth(), page.getHeight()));
    }

    public List<Column> columns() {
        return ColumnFinder.find(ink, size);
    }

    /** It is taken from the scan itself, because each resampling blurs. */
    public Strip cut(Column column) {
        double step = column.width() / Strip.CHARACTER;
        var toSheet = new AffineTransform(step, 0, column.lean() * step, step, column.left(), column.top());
        toSheet.translate(-Strip.EDGE, -Strip.EDGE);
        toSheet.preConcatenate(toScan);
        int height = (int) Math.max(column.height() / step, Strip.CHARACTER / 2.0);
        return new Strip(scan.view(Strip.CHARACTER + 2 * Strip.EDGE, height + 2 * Strip.EDGE, toSheet));
    }

    /** Rubs out a line that has been read. No strip may be cut afterwards. */
    public void erase(Rectangle line) {
        Rectangle area = withEdge(line).intersection(new Rectangle(straight.width, straight.height));
        if (!area.isEmpty()) {
            ink.remove(area);
            straight.paste(new Grey(area.width, area.height), new Rectangle(area.getSize()), area.x, area.y);
        }
    }

    static Rectangle withEdge(Rectangle line) {
        int edge = Math.min(line.width, line.height) / 8 + 1;
        return new Rectangle(line.x - edge, line.y - edge, line.width + 2 * edge, line.height + 2 * edge);
    }

    /** What has not been erased, unless that is too little to be a character. */
    public Optional<Grey> rest() {
        long[] area = {0};
        Blob.forEach(ink, blob -> area[0] += blob.longSide() > size / 2 ? blob.area() : 0);
        return (double) area[0] > size * size / 5 ? Optional.of(straight) : Optional.empty();
    }

    /** Where a part of the sheet is in the picture that it was made from. */
    public Rectangle2D inPicture(Rectangle2D part) {
        return toScan.createTransformedShape(part).getBounds2D();
    }
}
