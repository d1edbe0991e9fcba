package org.baoku.files.tiles;

import java.awt.Rectangle;
import java.util.Optional;
import org.baoku.files.pixels.PixelSize;
import org.baoku.model.Internal;

/**
 * How a page is cut into tiles. Level 0 has all its pixels, and each further level half as many each way, rounded up.
 * The last level fits one tile.
 */
@Internal
public record Grid(PixelSize size) {
    public static final int TILE = 512;

    public int levels() {
        int level = 0;
        while (sizeAt(level).longerSide() > TILE) {
            level++;
        }
        return level + 1;
    }

    public PixelSize sizeAt(int level) {
        return new PixelSize(Math.ceilDiv(size.width(), 1 << level), Math.ceilDiv(size.height(), 1 << level));
    }

    int columns(int level) {
        return Math.ceilDiv(sizeAt(level).width(), TILE);
    }

    /** The tiles are numbered level by level, and then row by row. */
    int number(int level, int column, int row) {
        int before = 0;
        for (int finer = 0; finer < level; finer++) {
            before += columns(finer) * Math.ceilDiv(sizeAt(finer).height(), TILE);
        }
        return before + row * columns(level) + column;
    }

    int count() {
        return number(levels(), 0, 0);
    }

    /** The number of the tile that is just this area of the page at this size. */
    Optional<Integer> tileOf(Rectangle area, PixelSize wanted) {
        for (int level = 0, levels = levels(); level < levels; level++) {
            int span = TILE << level;
            if (area.x % span == 0
                    && area.y % span == 0
                    && area.equals(new Rectangle(area.x, area.y, span, span).intersection(size.area()))
                    && wanted.equals(new Grid(PixelSize.of(area)).sizeAt(level))) {
                return Optional.of(number(level, area.x / span, area.y / span));
            }
        }
        return Optional.empty();
    }
}
