package org.baoku.files.tiles;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.baoku.files.pixels.Bitmaps;
import org.baoku.files.pixels.PagePicture;
import org.baoku.files.pixels.PixelMemory;
import org.baoku.files.pixels.PixelSize;

/** Writes a {@link Pyramid} from the top of a page down, holding one band of it and one row of tiles of each level. */
final class PyramidWriter {
    /** A JPEG is decoded from its top for each band, so bands are as large as a small heap allows. */
    private static final long BAND_PIXELS = 26_000_000;

    private final Grid grid;
    private final OutputStream out;
    private final ByteBuffer index;
    /** For each level, the row of tiles that has only its upper half yet. */
    private final Map<Integer, BufferedImage> halfFilled = new HashMap<>();

    private long written;

    private PyramidWriter(Grid grid, OutputStream out) {
        this.grid = grid;
        this.out = out;
        this.index = ByteBuffer.allocate(grid.count() * Pyramid.INDEX_ENTRY);
    }

    static void write(Grid grid, PagePicture picture, OutputStream out) throws IOException {
        PixelSize size = grid.size();
        int bandHeight = (int) Math.max(1, BAND_PIXELS / size.width() / Grid.TILE) * Grid.TILE;
        var writer = new PyramidWriter(grid, out);
        for (int top = 0; top < size.height(); top += bandHeight) {
            var band = new Rectangle(0, top, size.width(), Math.min(bandHeight, size.height() - top));
            Rectangle area = size.placeIn(picture.size(), band);
            PixelMemory.with(
                    picture.bytesToDraw(area, PixelSize.of(band)),
                    () -> writer.addBand(picture.draw(area, PixelSize.of(band)), band.y));
        }
        out.write(writer.index.array());
    }

    private PyramidWriter addBand(BufferedImage band, int top) throws IOException {
        for (int y = 0; y < band.getHeight(); y += Grid.TILE) {
            int height = Math.min(Grid.TILE, band.getHeight() - y);
            addRow(0, (top + y) / Grid.TILE, band.getSubimage(0, y, band.getWidth(), height));
        }
        return this;
    }

    private void addRow(int level, int row, BufferedImage strip) throws IOException {
        for (int column = 0; column < grid.columns(level); column++) {
            int x = column * Grid.TILE;
            addTile(
                    grid.number(level, column, row),
                    strip.getSubimage(x, 0, Math.min(Grid.TILE, strip.getWidth() - x), strip.getHeight()));
        }
        if (level + 1 == grid.levels()) {
            return;
        }
        PixelSize next = grid.sizeAt(level + 1);
        int height = Math.min(Grid.TILE, next.height() - row / 2 * Grid.TILE);
        var coarser =
                halfFilled.computeIfAbsent(level + 1, any -> new BufferedImage(next.width(), height, strip.getType()));
        int top = row % 2 * Grid.TILE / 2;
        halve(strip, coarser, top);
        if (top + Math.ceilDiv(strip.getHeight(), 2) == height) {
            halfFilled.remove(level + 1);
            addRow(level + 1, row / 2, coarser);
        }
    }

    private void addTile(int number, BufferedImage tile) throws IOException {
        var buffer = new ByteArrayOutputStream(1 << 16);
        Bitmaps.writeJpeg(tile, buffer);
        byte[] jpeg = buffer.toByteArray();
        index.position(number * Pyramid.INDEX_ENTRY)
                .putLong(written)
                .putInt(jpeg.length)
                .putInt(Pyramid.checksum(jpeg));
        out.write(jpeg);
        written += jpeg.length;
    }

    /** Each pixel is the mean of four. An odd last row or column stands for two. */
    private static void halve(BufferedImage from, BufferedImage to, int top) {
        int bands = from.getRaster().getNumBands();
        int width = from.getWidth();
        var upper = new byte[width * bands];
        var lower = new byte[width * bands];
        var mean = new byte[to.getWidth() * bands];
        for (int y = 0; y < from.getHeight(); y += 2) {
            from.getRaster().getDataElements(0, y, width, 1, upper);
            from.getRaster().getDataElements(0, Math.min(y + 1, from.getHeight() - 1), width, 1, lower);
            for (int x = 0; x < width; x += 2) {
                int right = x + 1 < width ? bands : 0;
                for (int band = 0, at = x * bands; band < bands; band++, at++) {
                    int sum = (upper[at] & 0xFF)
                            + (upper[at + right] & 0xFF)
                            + (lower[at] & 0xFF)
                            + (lower[at + right] & 0xFF);
                    mean[x / 2 * bands + band] = (byte) ((sum + 2) / 4);
                }
            }
            to.getRaster().setDataElements(0, top + y / 2, to.getWidth(), 1, mean);
        }
    }
}
