package org.baoku.files;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;

/** Decodes the first page of an image in bounded memory, however large it is and however many threads ask. */
final class PictureReader {
    private static final long MAX_PIXELS = 500_000_000;
    private static final int MAX_SIDE = 65_535;
    /** A larger picture is subsampled as it is read. At 16 bits in four channels, this many pixels take 192 MB. */
    private static final double MAX_PIXELS_HELD = 24_000_000;

    private static final long MAX_STRIP_BITS = 64_000_000L * Byte.SIZE;
    private static final Semaphore DECODING = new Semaphore(2, true);

    private PictureReader() {}

    /** The picture; empty if the file is no image, is damaged or is over the limits. */
    static Optional<Picture> read(Path file) throws IOException {
        DECODING.acquireUninterruptibly();
        try {
            return open(
                    file,
                    (reader, stored, orientation) ->
                            Picture.of(decode(reader, stored), orientation, orientation.viewed(stored)));
        } finally {
            DECODING.release();
        }
    }

    /** The size as viewed, from the header alone. */
    static Optional<PixelSize> measure(Path file) throws IOException {
        return open(file, (reader, stored, orientation) -> orientation.viewed(stored));
    }

    private static <T> Optional<T> open(Path file, Reading<T> reading) throws IOException {
        var kind = FileKind.of(file).filter(found -> found != FileKind.PDF);
        if (kind.isEmpty()) {
            return Optional.empty();
        }
        var readers = ImageIO.getImageReadersByMIMEType(kind.get().mediaType());
        var result = attempt(readers.next(), file, kind.get(), reading);
        // TwelveMonkeys comes first, but takes no TIFF that is compressed over 512 times, as a near-blank page can be.
        while (result.isEmpty() && readers.hasNext()) {
            result = attempt(readers.next(), file, kind.get(), ifOneStripFits(reading));
        }
        return result;
    }

    /** The JDK's own TIFF reader holds a whole strip or tile at a time, even when it subsamples. */
    private static <T> Reading<T> ifOneStripFits(Reading<T> reading) {
        return (reader, stored, orientation) -> {
            var strip = new PixelSize(reader.getTileWidth(0), reader.getTileHeight(0));
            int bitsPerPixel = reader.getRawImageType(0).getColorModel().getPixelSize();
            if (strip.pixels() > MAX_STRIP_BITS / bitsPerPixel) {
                throw new IOException("One strip is too large to hold");
            }
            return reading.from(reader, stored, orientation);
        };
    }

    private static <T> Optional<T> attempt(ImageReader reader, Path file, FileKind kind, Reading<T> reading) {
        try (var in = ImageIO.createImageInputStream(file.toFile())) {
            var orientation = Orientation.of(in, kind);
            in.seek(0);
            in.setByteOrder(ByteOrder.BIG_ENDIAN);
            reader.setInput(in, false, true);
            var stored = new PixelSize(reader.getWidth(0), reader.getHeight(0));
            return isWithinLimits(stored) ? Optional.of(reading.from(reader, stored, orientation)) : Optional.empty();
        } catch (IOException | RuntimeException damaged) {
            // Decoders meet bad bytes with every kind of exception.
            return Optional.empty();
        } finally {
            reader.dispose();
        }
    }

    private static boolean isWithinLimits(PixelSize size) {
        return size.width() > 0 && size.height() > 0 && size.longerSide() <= MAX_SIDE && size.pixels() <= MAX_PIXELS;
    }

    private static BufferedImage decode(ImageReader reader, PixelSize stored) throws IOException {
        int step = (int) Math.ceil(Math.sqrt((double) stored.pixels() / MAX_PIXELS_HELD));
        var options = reader.getDefaultReadParam();
        options.setSourceSubsampling(step, step, 0, 0);
        return reader.read(0, options);
    }

    private interface Reading<T> {
        T from(ImageReader reader, PixelSize stored, Orientation orientation) throws IOException;
    }
}
