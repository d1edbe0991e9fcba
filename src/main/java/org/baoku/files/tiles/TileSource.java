package org.baoku.files.tiles;

import org.baoku.files.FileStore;
import org.baoku.files.pixels.PixelSize;
import org.baoku.model.Internal;

/**
 * The page that tiles are cut from.
 *
 * @param full the size of the page in its original
 * @param originalOpen false if nothing finer than the web copy may be given
 */
@Internal
public record TileSource(String sha256, int page, PixelSize full, boolean originalOpen) {
    public PixelSize size() {
        return originalOpen ? full : webCopySize();
    }

    PixelSize webCopySize() {
        return full.within(FileStore.WEB_COPY_SIDE);
    }
}
