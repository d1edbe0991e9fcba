package org.baoku.files;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import net.coobird.thumbnailator.Thumbnails;
import org.baoku.files.pixels.PixelSize;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;

/** Draws an uploaded logo anew, so that nothing of its file but the pixels reaches a reader. */
@Internal
public final class Logo {
    private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif");
    private static final long MOST_PIXELS = 16_000_000;
    private static final double WIDTH = 600;
    private static final double HEIGHT = 200;

    private Logo() {}

    /** A small, upright PNG that keeps its transparency. */
    public static byte[] png(Path upload) {
        try {
            PixelSize size = size(upload);
            if (size.pixels() > MOST_PIXELS) {
                throw Refusal.of("settings.logoPixels", size.width(), size.height());
            }
            var png = new ByteArrayOutputStream();
            Thumbnails.of(upload.toFile())
                    .scale(Math.min(1, Math.min(WIDTH / size.width(), HEIGHT / size.height())))
                    .imageType(BufferedImage.TYPE_INT_ARGB)
                    .outputFormat("png")
                    .toOutputStream(png);
            return png.toByteArray();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            // Decoders meet bad bytes with every kind of exception.
            throw Refusal.because(damaged, "settings.logoFormat");
        }
    }

    private static PixelSize size(Path file) throws IOException {
        try (var in = new FileImageInputStream(file.toFile())) {
            ImageReader decoder = ImageIO.getImageReaders(in).next();
            try {
                if (!FORMATS.contains(decoder.getFormatName().toLowerCase(Locale.ROOT))) {
                    throw Refusal.of("settings.logoFormat");
                }
                decoder.setInput(in);
                return new PixelSize(decoder.getWidth(0), decoder.getHeight(0));
            } finally {
                decoder.dispose();
            }
        }
    }
}
