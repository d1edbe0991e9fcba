package org.baoku.files.pixels;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.FileContents.Page;
import org.baoku.model.Internal;
import org.baoku.model.PageText;

/** One page as a reader should see it: upright, in square pixels, in sRGB and on white. */
@Internal
public interface PagePicture {
    Page page();

    default PixelSize size() {
        return new PixelSize(page().width(), page().height());
    }

    /** Gives an area of the page at a size, as one of the two types of {@link Bitmaps}. */
    BufferedImage draw(Rectangle area, PixelSize size) throws UnreadablePage;

    /** About how much of the heap that takes, which the caller has {@link PixelMemory} set aside. */
    long bytesToDraw(Rectangle area, PixelSize size);

    /** The words that the file itself has for the page. */
    default Optional<PageText> text() {
        return Optional.empty();
    }

    /** Why a part of the page is not drawn. */
    default Optional<Cause> gap() {
        return Optional.empty();
    }
}
