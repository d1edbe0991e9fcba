package org.baoku.files.formats;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.baoku.files.jp2.OpenJpeg;
import org.baoku.files.pixels.PixelSize;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents.Cause;

/** Decodes the pixels of one file with whichever of ImageIO's readers can. */
final class PictureReader implements AutoCloseable {
    private static final int MOST_BYTES_PER_PIXEL = 8;
    private static final long MAX_STRIP_BITS = Runtime.getRuntime().maxMemory() / 8 * Byte.SIZE;

    private final Path file;
    private final FileKind kind;
    /** TwelveMonkeys comes first, but takes no TIFF that is compressed over 512 times, as a near-blank page can be. */
    private final List<ImageReader> decoders = new ArrayList<>();

    private final List<ImageInputStream> streams = new ArrayList<>();

    PictureReader(Path file, FileKind kind) {
        this.file = file;
        this.kind = kind;
        OpenJpeg.register();
        ImageIO.getImageReadersByMIMEType(kind.mediaType()).forEachRemaining(decoders::add);
    }

    /** The first image's size as stored, from the header alone; empty if that is damaged. */
    Optional<PixelSize> firstSize() {
        for (ImageReader decoder : decoders) {
            try {
                return Optional.of(new PixelSize(opened(decoder).getWidth(0), decoder.getHeight(0)));
            } catch (IOException | RuntimeException damaged) {
                // Decoders meet bad bytes with every kind of exception, and the next may do better.
            }
        }
        return Optional.empty();
    }

    /** Gives one pixel in every {@code step} each way of a part of an image, as they are stored. */
    BufferedImage read(int index, Rectangle part, int step) throws UnreadablePage {
        var failure = new UnreadablePage(Cause.UNDECODABLE);
        for (ImageReader decoder : decoders) {
            try {
                return decode(opened(decoder), index, part, step);
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                failure = failure.reason() == Cause.UNDECODABLE ? UnreadablePage.from(e) : failure;
            }
        }
        throw failure;
    }

    int bytesPerPixel(int index) {
        try {
            return Math.ceilDiv(
                    opened(decoders.getFirst())
                            .getRawImageType(index)
                            .getColorModel()
                            .getPixelSize(),
                    Byte.SIZE);
        } catch (IOException | RuntimeException | OutOfMemoryError damaged) {
            return MOST_BYTES_PER_PIXEL;
        }
    }

    private ImageReader opened(ImageReader decoder) throws IOException {
        if (decoder.getInput() == null) {
            streams.add(new FileImageInputStream(file.toFile()));
            decoder.setInput(streams.getLast(), false, true);
        }
        return decoder;
    }

    private BufferedImage decode(ImageReader decoder, int index, Rectangle part, int step) throws IOException {
        if (kind == FileKind.TIFF && !decoder.equals(decoders.getFirst())) {
            requireOneStripToFit(decoder, index);
        }
        var options = decoder.getDefaultReadParam();
        options.setSourceRegion(part);
        options.setSourceSubsampling(step, step, 0, 0);
        return decoder.read(index, options);
    }

    /** The JDK's own TIFF reader holds a whole strip or tile at a time, even when it subsamples. */
    private static void requireOneStripToFit(ImageReader decoder, int index) throws IOException {
        var strip = new PixelSize(decoder.getTileWidth(index), decoder.getTileHeight(index));
        int bitsPerPixel = decoder.getRawImageType(index).getColorModel().getPixelSize();
        if (strip.pixels() > MAX_STRIP_BITS / bitsPerPixel) {
            throw new OutOfMemoryError("One strip is too large to hold");
        }
    }

    @Override
    public void close() throws IOException {
        decoders.forEach(ImageReader::dispose);
        for (ImageInputStream stream : streams) {
            stream.close();
        }
    }
}
