package org.baoku.files.formats;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import org.baoku.files.jp2.OpenJpeg;
import org.baoku.files.pixels.Bitmaps;
import org.baoku.files.pixels.PagePicture;
import org.baoku.files.pixels.Pages;
import org.baoku.files.pixels.PixelSize;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents.Cause;
import org.baoku.model.FileContents.Page;

/** The pages of a file that is not a PDF. */
final class PictureFile implements Pages {
    private final FileKind kind;
    private final PictureReader reader;
    private final Header header;

    PictureFile(Path file, FileKind kind) throws IOException {
        this.kind = kind;
        reader = new PictureReader(file, kind);
        header = Header.of(file, kind, reader);
    }

    @Override
    public int count() {
        return header.frames().size();
    }

    @Override
    public PagePicture page(int number) throws UnreadablePage {
        if (number < 1 || number > count()) {
            throw new UnreadablePage(Cause.UNDECODABLE);
        }
        Frame frame = header.frames().get(number - 1);
        if (frame.stored().width() <= 0 || frame.stored().height() <= 0) {
            throw new UnreadablePage(Cause.UNDECODABLE);
        }
        if (!frame.stored().isWithinLimits()) {
            throw new UnreadablePage(Cause.TOO_MANY_PIXELS);
        }
        if (kind == FileKind.JP2) {
            OpenJpeg.requireInstalled();
        }
        return new Picture(frame.asPage(number), frame, reader);
    }

    boolean isLocated() {
        return header.located();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private record Picture(Page page, Frame frame, PictureReader reader) implements PagePicture {
        @Override
        public BufferedImage draw(Rectangle area, PixelSize size) throws UnreadablePage {
            try {
                BufferedImage decoded = reader.read(frame.index(), frame.storedAt(area), step(area, size));
                var view = frame.orientation().viewed(PixelSize.of(decoded));
                return Bitmaps.scaled(Bitmaps.plain(decoded, frame.orientation().into(view), view), size);
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                throw UnreadablePage.from(e);
            }
        }

        @Override
        public long bytesToDraw(Rectangle area, PixelSize size) {
            long step = step(area, size);
            long decoded = PixelSize.of(frame.storedAt(area)).pixels() / (step * step);
            return decoded * (reader.bytesPerPixel(frame.index()) + 3) + size.pixels() * 3;
        }

        private int step(Rectangle area, PixelSize size) {
            var stored = frame.orientation().viewed(PixelSize.of(frame.storedAt(area)));
            return stored.step(Math.min(stored.width() / size.width(), stored.height() / size.height()));
        }
    }
}
