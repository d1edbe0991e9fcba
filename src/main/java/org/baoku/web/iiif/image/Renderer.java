package org.baoku.web.iiif.image;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.baoku.disk.Scratch;
import org.baoku.files.pixels.Bitmaps;
import org.baoku.files.pixels.PixelMemory;
import org.baoku.files.pixels.PixelSize;
import org.baoku.files.tiles.Busy;
import org.baoku.web.iiif.image.ImageRequest.Format;

/** Makes the pictures that are not simply a stored tile, as many at once as there are cores. */
final class Renderer {
    private static final int MOST_WAITING = 64;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    /** A smaller picture does not wait for memory behind the making of a pyramid. */
    private static final int SMALL = 2_000_000;
    /** The picture, its turned copy, and its grey one. */
    private static final int BYTES_PER_PIXEL = 8;

    private final Semaphore waiting = new Semaphore(MOST_WAITING);
    private final Semaphore small = new Semaphore(Runtime.getRuntime().availableProcessors(), true);
    private final Semaphore large =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);

    /** The answer waits in a file that vanishes when it is closed, so that a slow client holds no memory. */
    FileChannel render(ImageRequest request, PixelMemory.Work<BufferedImage> drawing) throws IOException {
        long pixels = request.size().pixels();
        Semaphore lane = pixels <= SMALL ? small : large;
        enter(lane);
        try {
            PixelMemory.Work<FileChannel> work = () -> encode(finish(drawing.run(), request), request.format());
            return pixels <= SMALL ? work.run() : PixelMemory.with(pixels * BYTES_PER_PIXEL, work);
        } finally {
            lane.release();
        }
    }

    private void enter(Semaphore lane) throws Busy {
        if (!waiting.tryAcquire()) {
            throw new Busy();
        }
        try {
            if (!lane.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                throw new Busy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Busy();
        } finally {
            waiting.release();
        }
    }

    /** In the order of §4.6. */
    private static BufferedImage finish(BufferedImage scaled, ImageRequest request) {
        PixelSize size = request.size();
        PixelSize turned = request.quarterTurns() % 2 == 0 ? size : size.turned();
        var transform = AffineTransform.getTranslateInstance(turned.width() / 2.0, turned.height() / 2.0);
        transform.quadrantRotate(request.quarterTurns());
        transform.scale(request.mirrored() ? -1 : 1, 1);
        transform.translate(-size.width() / 2.0, -size.height() / 2.0);
        BufferedImage image = Bitmaps.plain(scaled, transform, turned);
        return switch (request.quality()) {
            case DEFAULT, COLOR -> image;
            case GRAY -> Bitmaps.as(Bitmaps.GREY, image);
            case BITONAL -> Bitmaps.as(BufferedImage.TYPE_BYTE_BINARY, Bitmaps.as(Bitmaps.GREY, image));
        };
    }

    private static FileChannel encode(BufferedImage image, Format format) throws IOException {
        Path file = Scratch.file("image-", "");
        try {
            if (format == Format.PNG) {
                ImageIO.write(image, "png", file.toFile());
            } else {
                try (var out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    Bitmaps.writeJpeg(image, out);
                }
            }
            return FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }
}
