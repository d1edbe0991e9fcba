package org.baoku.files.pdf;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.baoku.files.pixels.Bitmaps;
import org.baoku.files.pixels.PagePicture;
import org.baoku.files.pixels.PixelSize;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.FileContents.Page;
import org.baoku.model.PageText;

/**
 * One page of a PDF, within its crop box and turned as it says. A scanned page has the pixels of its scan.
 *
 * @param points its size as it is viewed, in 72nds of an inch
 */
record PdfPage(
        PDDocument document,
        Page page,
        Rectangle2D points,
        List<PlacedImage> images,
        @Override Optional<PageText> text,
        @Override Optional<Cause> gap)
        implements PagePicture {
    /** Pixels to a point for a page that is not a scan: 300 to the inch. */
    private static final double DRAWN_DENSITY = 300.0 / 72;

    private static final int LONGEST_DRAWN_SIDE = 8_000;

    static PdfPage of(PDDocument document, int number) throws IOException {
        var survey = new PageSurvey(document.getPage(number - 1));
        survey.run();
        Rectangle2D points = survey.bounds();
        double drawn = Math.min(DRAWN_DENSITY, LONGEST_DRAWN_SIDE / Math.max(points.getWidth(), points.getHeight()));
        double density = scanDensity(survey.images(), points);
        if (density == 0 || survey.isDrawnOn()) {
            density = Math.max(density, drawn);
        }
        var size = new PixelSize(pixels(points.getWidth() * density), pixels(points.getHeight() * density));
        if (!size.isWithinLimits()) {
            throw new UnreadablePage(Cause.TOO_MANY_PIXELS);
        }
        return new PdfPage(
                document,
                new Page(number, size.width(), size.height(), false),
                points,
                survey.images(),
                Optional.of(new PageText(number, PageText.Origin.PDF, Lines.of(survey.glyphs(), density, size)))
                        .filter(text -> !text.lines().isEmpty()),
                survey.gap());
    }

    /** That of the finest of its large pictures, or 0 if they cover less than half of it. A scan may lie in strips. */
    private static double scanDensity(List<PlacedImage> images, Rectangle2D page) {
        double largest = images.stream().mapToDouble(PlacedImage::area).max().orElse(0);
        List<PlacedImage> large =
                images.stream().filter(image -> image.area() >= largest / 4).toList();
        return large.stream().mapToDouble(PlacedImage::area).sum() < page.getWidth() * page.getHeight() / 2
                ? 0
                : large.stream().mapToDouble(PlacedImage::density).max().orElse(0);
    }

    private static int pixels(double length) {
        return Math.clamp(Math.round(length), 1, Integer.MAX_VALUE);
    }

    @Override
    public BufferedImage draw(Rectangle area, PixelSize size) throws UnreadablePage {
        try {
            var result = Bitmaps.white(size, Bitmaps.COLOUR);
            double across = (double) size.width() / area.width;
            double down = (double) size.height() / area.height;
            var canvas = result.createGraphics();
            canvas.setBackground(Color.WHITE);
            canvas.translate(-area.x * across, -area.y * down);
            canvas.scale(across * page.width() / points.getWidth(), down * page.height() / points.getHeight());
            ScanDrawer.renderer(document, canvas, size).renderPageToGraphics(page.number() - 1, canvas);
            canvas.dispose();
            if (area.equals(size().area()) && isAlmostOneColour(result)) {
                for (PlacedImage image : images) {
                    image.requireAllItsBytes();
                }
            }
            return result;
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            throw UnreadablePage.from(e);
        }
    }

    @Override
    public long bytesToDraw(Rectangle area, PixelSize size) {
        double share = (double) PixelSize.of(area).pixels() / size().pixels();
        return 6 * size.pixels()
                + images.stream()
                        .mapToLong(image -> image.bytesToDraw(share))
                        .max()
                        .orElse(0);
    }

    private static boolean isAlmostOneColour(BufferedImage image) {
        byte[] bytes = Bitmaps.bytes(image);
        int middle = bytes.length / 6 * 3;
        int same = 0;
        for (int at = 0; at < bytes.length; at += 3) {
            same += bytes[at + 1] == bytes[middle + 1] ? 1 : 0;
        }
        return same > 0.98 * bytes.length / 3;
    }
}
