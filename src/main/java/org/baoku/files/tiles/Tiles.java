package org.baoku.files.tiles;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.baoku.disk.Disk;
import org.baoku.files.FileStore;
import org.baoku.files.pixels.PagePicture;
import org.baoku.files.pixels.Pages;
import org.baoku.files.pixels.PixelMemory;
import org.baoku.files.pixels.PixelSize;
import org.baoku.model.Internal;

/**
 * A server's folder of tiles. A page's are made in the background when it is first looked at, and again if they are
 * missing or damaged. It knows nothing of rights: whoever serves a tile must ask first.
 */
@Internal
public final class Tiles implements AutoCloseable {
    private final FileStore files;
    private final Path folder;
    private final PyramidQueue queue = new PyramidQueue();

    /** Only one process may have the folder. */
    public Tiles(FileStore files, Path folder) {
        this.files = files;
        this.folder = folder;
        Disk.delete(drafts());
    }

    /** Starts on a page's tiles, unless they are made or there is too much to do. */
    public void expect(TileSource source) throws IOException {
        Pyramid pyramid = pyramid(source);
        if (!Files.exists(pyramid.file())) {
            queue.ahead(pyramid.file(), () -> make(source, pyramid, 0));
        }
    }

    /** Differs whenever the pictures that are given of a page may. */
    public String version(TileSource source) throws IOException {
        Path file = pyramid(source).file();
        return file.getFileName() + (Files.exists(file) ? "" : "-early");
    }

    /** The JPEG of the tile that is just this area at this size; empty if there is none, or the web copy is quicker. */
    public Optional<byte[]> tile(TileSource source, Rectangle area, PixelSize size) throws IOException {
        Pyramid pyramid = pyramid(source);
        Optional<Integer> number = pyramid.grid().tileOf(area, size);
        if (number.isEmpty()) {
            return Optional.empty();
        }
        Optional<byte[]> made = pyramid.tile(number.get());
        if (made.isEmpty() && !Files.exists(pyramid.file()) && webCopyWillDo(source, area, size)) {
            expect(source);
            return Optional.empty();
        }
        return made.isPresent() ? made : Optional.of(tile(source, pyramid, number.get()));
    }

    /** Waits for whatever must be made first, so that the work that it gives back may run within {@link PixelMemory}. */
    public PixelMemory.Work<BufferedImage> drawing(TileSource source, Rectangle area, PixelSize size)
            throws IOException {
        Pyramid pyramid = pyramid(source);
        if (!Files.exists(pyramid.file()) && webCopyWillDo(source, area, size)) {
            return () -> fromWebCopy(source, area, size);
        }
        tile(source, pyramid, 0);
        return () -> new Mosaic(pyramid.grid(), area, size).draw(number -> madeTile(source, pyramid, number));
    }

    private byte[] tile(TileSource source, Pyramid pyramid, int number) throws IOException {
        Optional<byte[]> made = pyramid.tile(number);
        if (made.isPresent()) {
            return made.get();
        }
        queue.await(pyramid.file(), () -> make(source, pyramid, number));
        return madeTile(source, pyramid, number);
    }

    /** It cannot wait, since the making may need the memory that this thread holds. */
    private byte[] madeTile(TileSource source, Pyramid pyramid, int number) throws IOException {
        Optional<byte[]> made = pyramid.tile(number);
        if (made.isEmpty()) {
            queue.ahead(pyramid.file(), () -> make(source, pyramid, number));
        }
        return made.orElseThrow(Busy::new);
    }

    /** Unless it has been made since that tile was missed. */
    private void make(TileSource source, Pyramid pyramid, int missed) throws IOException {
        if (pyramid.tile(missed).isPresent()) {
            return;
        }
        Path file = source.originalOpen() ? files.original(source.sha256()) : webCopy(source);
        Path draft = drafts().resolve(pyramid.file().getFileName());
        try (Pages pages = FileStore.pagesOf(file)) {
            PagePicture picture = pages.page(source.originalOpen() ? source.page() : 1);
            try (var out = Files.newOutputStream(Disk.createFolderOf(draft).resolve(draft.getFileName()))) {
                PyramidWriter.write(pyramid.grid(), picture, out);
            }
            Disk.createFolderOf(pyramid.file());
            Disk.moveIntoPlace(draft, pyramid.file());
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A tile's size is rounded up, so it may be a pixel more than its share of the web copy. */
    private boolean webCopyWillDo(TileSource source, Rectangle area, PixelSize size) {
        double scale =
                (double) source.webCopySize().longerSide() / source.size().longerSide();
        return scale < 1
                && size.width() <= area.width * scale + 1
                && size.height() <= area.height * scale + 1
                && Files.exists(webCopy(source));
    }

    private BufferedImage fromWebCopy(TileSource source, Rectangle area, PixelSize size) throws IOException {
        try (Pages copy = FileStore.pagesOf(webCopy(source))) {
            PagePicture picture = copy.page(1);
            return picture.draw(source.size().placeIn(picture.size(), area), size);
        }
    }

    /** The web copy's length is in the name, since a page that is drawn anew, as with a font it lacked, gets another. */
    private Pyramid pyramid(TileSource source) throws IOException {
        String name = source.sha256() + "-" + source.page() + "-"
                + source.size().width() + "-" + webCopy(source).toFile().length() + ".tiles";
        return new Pyramid(folder.resolve(name.substring(0, 2)).resolve(name), new Grid(source.size()));
    }

    private Path webCopy(TileSource source) {
        return files.webCopy(source.sha256(), source.page());
    }

    private Path drafts() {
        return folder.resolve("unfinished");
    }

    @Override
    public void close() {
        queue.close();
    }
}
