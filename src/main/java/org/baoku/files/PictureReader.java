package org.baoku.files;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.baoku.model.FileContents.Cause;

/** Decodes the pages of one file in bounded memory, however large they are and however many files are being read. */
final class PictureReader implements AutoCloseable {
    /** A larger picture is subsampled as it is read. At 16 bits in four channels, this many pixels take 192 MB. */
    private static final double MAX_PIXELS_HELD = 24_000_000;

    private static final long MAX_STRIP_BITS = Runtime.getRuntime().maxMemory() / 8 * Byte.SIZE;
    private static final Semaphore DECODING = new Semaphore(2, true);

    private final Path file;
    private final FileKind kind;
    /** TwelveMonkeys comes first, but takes no TIFF that is compressed over 512 times, as a near-blank page can be. */
    private final List<ImageReader> decoders = new ArrayList<>();

    private final List<ImageInputStream> streams = new ArrayList<>();

    PictureReader(Path file, FileKind kind) {
        this.file = file;
        this.kind = kind;
        ImageIO.getImageReadersByMIMEType(kind.mediaType()).forEachRemaining(decoders::add);
    }

    static Optional<PixelSize> sizeOfJpeg(Path file) {
        try (var reader = new PictureReader(file, FileKind.JPEG)) {
            return reader.firstSize();
        } catch (IOException e) {
            return Optional.empty();
        }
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

    Picture read(Frame frame) throws Failure {
        if (!frame.isWithinLimits()) {
            throw new Failure(Cause.TOO_MANY_PIXELS);
        }
        Cause cause = Cause.UNDECODABLE;
        DECODING.acquireUninterruptibly();
        try {
            for (ImageReader decoder : decoders) {
                try {
                    return Picture.of(decode(opened(decoder), frame), frame.orientation(), frame.viewed());
                } catch (IOException | RuntimeException | OutOfMemoryError e) {
                    cause = isWantOfMemory(e) ? Cause.TOO_LITTLE_MEMORY : cause;
                }
            }
        } finally {
            DECODING.release();
        }
        throw new Failure(cause);
    }

    private ImageReader opened(ImageReader decoder) throws IOException {
        if (decoder.getInput() == null) {
            streams.add(new FileImageInputStream(file.toFile()));
            decoder.setInput(streams.getLast(), false, true);
        }
        return decoder;
    }

    private BufferedImage decode(ImageReader decoder, Frame frame) throws IOException {
        if (kind == FileKind.TIFF && !decoder.equals(decoders.getFirst())) {
            requireOneStripToFit(decoder, frame.index());
        }
        int step = (int) Math.ceil(Math.sqrt(frame.stored().pixels() / MAX_PIXELS_HELD));
        var options = decoder.getDefaultReadParam();
        options.setSourceSubsampling(step, step, 0, 0);
        return decoder.read(frame.index(), options);
    }

    /** The JDK's own TIFF reader holds a whole strip or tile at a time, even when it subsamples. */
    private static void requireOneStripToFit(ImageReader decoder, int index) throws IOException {
        var strip = new PixelSize(decoder.getTileWidth(index), decoder.getTileHeight(index));
        int bitsPerPixel = decoder.getRawImageType(index).getColorModel().getPixelSize();
        if (strip.pixels() > MAX_STRIP_BITS / bitsPerPixel) {
            throw new OutOfMemoryError("One strip is too large to hold");
        }
    }

    /** TwelveMonkeys turns the error into an exception, and tells of it only in words. */
    private static boolean isWantOfMemory(Throwable e) {
        return e instanceof OutOfMemoryError
                || e.getCause() instanceof OutOfMemoryError
                || String.valueOf(e.getMessage()).contains("out of memory");
    }

    @Override
    public void close() throws IOException {
        decoders.forEach(ImageReader::dispose);
        for (ImageInputStream stream : streams) {
            stream.close();
        }
    }

    /** A page cannot be decoded. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        private final Cause reason;

        Failure(Cause reason) {
            super(reason.name());
            this.reason = reason;
        }

        Cause reason() {
            return reason;
        }
    }
}
