package org.baoku.files.formats;

import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.jfif.JfifDirectory;
import com.drew.metadata.png.PngDirectory;
import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.imageio.stream.FileImageInputStream;
import org.baoku.files.pixels.PixelSize;

/**
 * What a picture's file says of itself, short of its pixels.
 *
 * @param frames none if the header cannot be read
 * @param located whether it gives a GPS position
 */
record Header(List<Frame> frames, boolean located) {
    /** The bits of NewSubfileType that mark a smaller copy of a page, and a mask (TIFF 6.0, section 8). */
    private static final int NO_PAGE = 0b101;

    static Header of(Path file, FileKind kind, PictureReader reader) throws IOException {
        Metadata metadata = EmbeddedMetadata.of(file, kind);
        List<Directory> images = kind == FileKind.TIFF ? tiffImages(file) : List.of();
        List<Frame> frames = images.isEmpty()
                ? reader.firstSize().map(size -> onlyFrame(size, kind, metadata)).stream()
                        .toList()
                : tiffFrames(images);
        boolean isUnread = metadata.getDirectoryCount() == 0 || metadata.hasErrors();
        return new Header(
                frames,
                Gps.isIn(metadata) || images.stream().anyMatch(Gps::isIn) || (isUnread && Gps.isAnywhereIn(file)));
    }

    private static Frame onlyFrame(PixelSize size, FileKind kind, Metadata metadata) {
        if (kind == FileKind.PNG) {
            int across = tag(metadata, PngDirectory.class, PngDirectory.TAG_PIXELS_PER_UNIT_X);
            int down = tag(metadata, PngDirectory.class, PngDirectory.TAG_PIXELS_PER_UNIT_Y);
            return new Frame(0, size, Orientation.UPRIGHT, Frame.pixelShape(across, down));
        }
        int across = tag(metadata, JfifDirectory.class, JfifDirectory.TAG_RESX);
        int down = tag(metadata, JfifDirectory.class, JfifDirectory.TAG_RESY);
        int orientation = tag(metadata, ExifIFD0Directory.class, ExifDirectoryBase.TAG_ORIENTATION);
        return new Frame(0, size, Orientation.of(orientation), Frame.pixelShape(across, down));
    }

    private static int tag(Metadata metadata, Class<? extends com.drew.metadata.Directory> type, int tag) {
        return metadata.getDirectoriesOfType(type).stream()
                .map(directory -> directory.getInteger(tag))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(0);
    }

    /** By the decoder's own reader: metadata-extractor takes a second page for a thumbnail, and numbers no images. */
    private static List<Directory> tiffImages(Path file) {
        try (var in = new FileImageInputStream(file.toFile())) {
            var images = (CompoundDirectory) new TIFFReader().read(in);
            return IntStream.range(0, images.directoryCount())
                    .mapToObj(images::getDirectory)
                    .toList();
        } catch (IOException | RuntimeException | OutOfMemoryError damaged) {
            return List.of();
        }
    }

    private static List<Frame> tiffFrames(List<Directory> images) {
        List<Frame> pages = IntStream.range(0, images.size())
                .filter(index -> (tag(images.get(index), TIFF.TAG_SUBFILE_TYPE).intValue() & NO_PAGE) == 0)
                .mapToObj(index -> tiffFrame(index, images.get(index)))
                .toList();
        return pages.isEmpty() ? List.of(tiffFrame(0, images.getFirst())) : pages;
    }

    private static Frame tiffFrame(int index, Directory image) {
        return new Frame(
                index,
                new PixelSize(
                        tag(image, TIFF.TAG_IMAGE_WIDTH).intValue(),
                        tag(image, TIFF.TAG_IMAGE_HEIGHT).intValue()),
                Orientation.of(tag(image, TIFF.TAG_ORIENTATION).intValue()),
                Frame.pixelShape(
                        tag(image, TIFF.TAG_X_RESOLUTION).doubleValue(),
                        tag(image, TIFF.TAG_Y_RESOLUTION).doubleValue()));
    }

    private static Number tag(Directory image, int tag) {
        var entry = image.getEntryById(tag);
        return entry != null && entry.getValue() instanceof Number number ? number : 0;
    }
}
