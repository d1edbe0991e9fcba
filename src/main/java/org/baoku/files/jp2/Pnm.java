package org.baoku.files.jp2;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageTypeSpecifier;
import org.baoku.files.pixels.Bitmaps;
import org.baoku.files.pixels.PixelSize;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents.Cause;

/** Reads what OpenJPEG writes: Netpbm's P5 (grey), P6 (colour) or P7 (either, with alpha), at 8 bits a sample. */
final class Pnm {
    private Pnm() {}

    /** The samples lie in the file's order, which PDFBox counts on. */
    static ImageTypeSpecifier type(int samples) {
        return samples == 1
                ? ImageTypeSpecifier.createFromBufferedImageType(Bitmaps.GREY)
                : ImageTypeSpecifier.createInterleaved(
                        ColorSpace.getInstance(samples == 2 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                        IntStream.range(0, samples).toArray(),
                        DataBuffer.TYPE_BYTE,
                        /* hasAlpha= */ samples % 2 == 0,
                        /* isAlphaPremultiplied= */ false);
    }

    /** Picks evenly spread pixels to fill the size, holding one row of the file at a time. */
    static BufferedImage read(Path file, PixelSize size) throws IOException {
        try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16))) {
            String kind = word(in);
            int width = number(in);
            int height = number(in);
            int samples = kind.equals("P7") ? number(in) : kind.equals("P6") ? 3 : 1;
            if (number(in) != 255) {
                throw new UnreadablePage(Cause.UNDECODABLE);
            }
            while (kind.equals("P7") && !word(in).equals("ENDHDR")) {
                // The type of the samples follows from their number.
            }
            BufferedImage image = type(samples).createBufferedImage(size.width(), size.height());
            byte[] pixels = Bitmaps.bytes(image);
            var row = new byte[width * samples];
            for (int y = 0, read = 0, at = 0; y < size.height(); y++) {
                for (; read <= (long) y * height / size.height(); read++) {
                    in.readFully(row);
                }
                for (int x = 0; x < size.width(); x++) {
                    int from = (width == size.width() ? x : (int) ((long) x * width / size.width())) * samples;
                    for (int sample = 0; sample < samples; sample++) {
                        pixels[at++] = row[from + sample];
                    }
                }
            }
            return image;
        }
    }

    /** Passes over the name that P7 puts before each. */
    private static int number(DataInputStream in) throws IOException {
        String word = word(in);
        return Character.isDigit(word.charAt(0)) ? Integer.parseInt(word) : number(in);
    }

    private static String word(DataInputStream in) throws IOException {
        var word = new StringBuilder();
        boolean inComment = false;
        for (int next = in.readUnsignedByte(); next > ' ' || word.isEmpty(); next = in.readUnsignedByte()) {
            inComment = next == '#' || (inComment && next != '\n');
            if (next > ' ' && !inComment) {
                word.append((char) next);
            }
        }
        return word.toString();
    }
}
