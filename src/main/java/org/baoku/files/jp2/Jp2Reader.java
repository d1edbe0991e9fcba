package org.baoku.files.jp2;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.baoku.disk.Disk;
import org.baoku.files.pixels.PixelSize;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents.Cause;
import org.jspecify.annotations.Nullable;

/** Has OpenJPEG decode just the part that is wanted, and no finer than it is wanted, in a scratch folder. */
final class Jp2Reader extends ImageReader {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(5);
    /** OpenJPEG takes some six bytes for each, outside the heap. */
    private static final long MOST_SAMPLES = 400_000_000;

    private @Nullable Codestream header;

    Jp2Reader(ImageReaderSpi provider) {
        super(provider);
    }

    @Override
    public BufferedImage read(int index, @Nullable ImageReadParam options) throws IOException {
        OpenJpeg.requireInstalled();
        Codestream picture = header();
        if (!PixelSize.of(picture.area()).isWithinLimits()) {
            throw new UnreadablePage(Cause.TOO_MANY_PIXELS);
        }
        Rectangle part = getSourceRegion(options, getWidth(0), getHeight(0));
        int step = options == null ? 1 : options.getSourceXSubsampling();
        int halvings = Math.min(Math.getExponent((double) step), picture.halvings());
        if ((PixelSize.of(part).pixels() >> (2 * halvings)) * picture.components() > MOST_SAMPLES) {
            throw new UnreadablePage(Cause.TOO_MANY_PIXELS);
        }
        part.translate(picture.area().x, picture.area().y);
        Path scratch = Disk.scratchFolder("jp2");
        try {
            return Pnm.read(
                    decompress(scratch, part, halvings),
                    new PixelSize(Math.ceilDiv(part.width, step), Math.ceilDiv(part.height, step)));
        } finally {
            Disk.delete(scratch);
        }
    }

    /** The program tells a file's kind by its extension, and is never shown its real name. */
    private Path decompress(Path scratch, Rectangle part, int halvings) throws IOException {
        String name = header().isBare() ? "in.j2k" : "in.jp2";
        copyInput(scratch.resolve(name));
        String area = part.x + "," + part.y + "," + (part.x + part.width) + "," + (part.y + part.height);
        var arguments = new ArrayList<>(List.of("-i", name, "-o", "out.pnm", "-d", area, "-p", "8S"));
        // The program refuses the two together.
        arguments.addAll(halvings == 0 ? List.of("-upsample") : List.of("-r", String.valueOf(halvings)));
        try {
            if (OpenJpeg.PROGRAM.run(arguments, scratch, Map.of(), TIME_LIMIT).status() != 0) {
                throw new UnreadablePage(Cause.UNDECODABLE);
            }
            return scratch.resolve("out.pnm");
        } catch (TimeoutException e) {
            throw new UnreadablePage(Cause.TOO_SLOW);
        }
    }

    private void copyInput(Path file) throws IOException {
        var in = (ImageInputStream) getInput();
        in.seek(0);
        try (var out = Files.newOutputStream(file)) {
            var block = new byte[1 << 16];
            for (int count = in.read(block); count > 0; count = in.read(block)) {
                out.write(block, 0, count);
            }
        }
    }

    private Codestream header() throws IOException {
        if (header == null) {
            header = Codestream.of((ImageInputStream) getInput());
        }
        return header;
    }

    @Override
    public void setInput(@Nullable Object input, boolean seekForwardOnly, boolean ignoreMetadata) {
        super.setInput(input, seekForwardOnly, ignoreMetadata);
        header = null;
    }

    @Override
    public int getNumImages(boolean allowSearch) {
        return 1;
    }

    @Override
    public int getWidth(int index) throws IOException {
        return header().area().width;
    }

    @Override
    public int getHeight(int index) throws IOException {
        return header().area().height;
    }

    @Override
    public Iterator<ImageTypeSpecifier> getImageTypes(int index) throws IOException {
        return List.of(Pnm.type(Math.clamp(header().components(), 1, 4))).iterator();
    }

    @Override
    public @Nullable IIOMetadata getStreamMetadata() {
        return null;
    }

    @Override
    public @Nullable IIOMetadata getImageMetadata(int index) {
        return null;
    }
}
