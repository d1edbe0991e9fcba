package org.baoku.files.tiles;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.baoku.files.pixels.Bitmaps;
import org.baoku.files.pixels.PixelSize;

/** Any area of a page at any size, drawn from the coarsest tiles that are fine enough, a row of them at a time. */
final class Mosaic {
    /** Rows of pixels that a strip repeats from the one above, so that no seam shows between them. */
    private static final int OVERLAP = 2;

    interface TileReader {
        byte[] jpeg(int number) throws IOException;
    }

    private final Grid grid;
    private final PixelSize size;
    private final int level;
    /** What is needed of that level, in its own pixels. */
    private final Rectangle needed;

    private final AffineTransform intoResult;

    Mosaic(Grid grid, Rectangle area, PixelSize size) {
        this.grid = grid;
        this.size = size;
        double across = (double) size.width() / area.width;
        double down = (double) size.height() / area.height;
        // By area, so that a very thin result does not read all of a page's pixels.
        double reduction = 1 / Math.sqrt(across * down);
        level = Math.clamp(Math.getExponent(reduction * 1.01), 0, grid.levels() - 1);
        double scale = 1 << level;
        needed = new Rectangle2D.Double(area.x / scale, area.y / scale, area.width / scale, area.height / scale)
                .getBounds();
        intoResult = new AffineTransform(across * scale, 0, 0, down * scale, -area.x * across, -area.y * down);
    }

    BufferedImage draw(TileReader tiles) throws IOException {
        BufferedImage strip = strip(tiles, needed.y / Grid.TILE);
        if (level == grid.levels() - 1) {
            return Bitmaps.scaled(strip.getSubimage(0, OVERLAP + needed.y, needed.width, needed.height), size);
        }
        var result = Bitmaps.white(size, strip.getType());
        var canvas = result.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        int first = needed.y / Grid.TILE;
        paint(canvas, strip.getSubimage(0, OVERLAP, needed.width, strip.getHeight() - OVERLAP), first * Grid.TILE);
        for (int row = first + 1; row * Grid.TILE < needed.y + needed.height; row++) {
            Raster above = strip.getRaster().createChild(0, Grid.TILE, needed.width, OVERLAP, 0, 0, null);
            strip = strip(tiles, row);
            strip.getRaster().setRect(above);
            int seam = (int) Math.round((row * Grid.TILE - 1) * intoResult.getScaleY() + intoResult.getTranslateY());
            canvas.setClip(0, seam, size.width(), size.height() - seam);
            paint(canvas, strip, row * Grid.TILE - OVERLAP);
        }
        canvas.dispose();
        return result;
    }

    private void paint(Graphics2D canvas, BufferedImage strip, int top) {
        var transform = new AffineTransform(intoResult);
        transform.translate(needed.x, top);
        canvas.drawImage(strip, transform, null);
    }

    /** What is needed of a row of tiles, with room above it for the overlap. */
    private BufferedImage strip(TileReader tiles, int row) throws IOException {
        BufferedImage strip = null;
        for (int column = needed.x / Grid.TILE; column * Grid.TILE < needed.x + needed.width; column++) {
            var jpeg = new ByteArrayInputStream(tiles.jpeg(grid.number(level, column, row)));
            BufferedImage tile = ImageIO.read(new MemoryCacheImageInputStream(jpeg));
            if (strip == null) {
                strip = new BufferedImage(needed.width, OVERLAP + tile.getHeight(), tile.getType());
            }
            var canvas = strip.createGraphics();
            canvas.drawImage(tile, column * Grid.TILE - needed.x, OVERLAP, null);
            canvas.dispose();
        }
        return Objects.requireNonNull(strip);
    }
}
