package org.baoku.files;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.files.pixels.Bitmaps;
import org.baoku.files.pixels.PagePicture;
import org.baoku.files.pixels.Pages;
import org.baoku.files.pixels.PixelSize;
import org.baoku.model.FileContents.Page;

/**
 * The thumbnails and web copies of one file's pages.
 *
 * @param writes false for a dry run, which decodes the same pages and keeps nothing
 */
record Copies(FileStore store, String sha256, boolean writes) implements Examination.Use {
    /** Format 1 took all pixels for square, so its copies of a fax have the wrong shape. */
    @Override
    public boolean knows(PagePicture picture) {
        Page page = picture.page();
        Path thumbnail = store.thumbnail(sha256, page.number());
        var wanted = picture.size().within(FileStore.THUMBNAIL_SIDE);
        return Files.exists(store.webCopy(sha256, page.number()))
                && Files.exists(thumbnail)
                && (picture.gap().isPresent() || !Files.exists(gapMark(page)))
                && (!page.stretched() || hasSize(thumbnail, wanted));
    }

    @Override
    public void accept(PagePicture picture, BufferedImage pixels) throws IOException {
        if (!writes) {
            return;
        }
        Page page = picture.page();
        if (picture.gap().isPresent()) {
            DurableFile.write(gapMark(page), out -> {});
        }
        var web = Bitmaps.as(Bitmaps.COLOUR, pixels);
        var thumbnail = Bitmaps.scaled(web, picture.size().within(FileStore.THUMBNAIL_SIDE));
        DurableFile.write(store.webCopy(sha256, page.number()), out -> Bitmaps.writeJpeg(web, out));
        DurableFile.write(store.thumbnail(sha256, page.number()), out -> Bitmaps.writeJpeg(thumbnail, out));
        if (picture.gap().isEmpty()) {
            Files.deleteIfExists(gapMark(page));
        }
    }

    /** Lies beside a copy that lacks a part of its page, so that it is made again once the page can be drawn whole. */
    private Path gapMark(Page page) {
        Path copy = store.webCopy(sha256, page.number());
        return copy.resolveSibling(copy.getFileName() + ".incomplete");
    }

    private static boolean hasSize(Path copy, PixelSize size) {
        try (Pages pages = FileStore.pagesOf(copy)) {
            return pages.page(1).size().equals(size);
        } catch (IOException damaged) {
            return false;
        }
    }
}
