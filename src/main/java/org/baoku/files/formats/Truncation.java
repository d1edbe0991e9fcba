package org.baoku.files.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.baoku.files.jp2.OpenJpeg;

/** Tells a file that ends too soon, where its decoder would paint the rest grey or drop the later pages unannounced. */
final class Truncation {
    private static final int START_OF_SCAN = 0xFFDA;
    private static final int END_OF_IMAGE = 0xFFD9;
    private static final int BIG_TIFF = 43;

    private Truncation() {}

    static boolean isCutShort(Path file, FileKind kind) throws IOException {
        try (var in = new FileImageInputStream(file.toFile())) {
            switch (kind) {
                case JPEG -> findEndOfJpeg(in);
                case TIFF -> findEndOfTiff(in);
                case JP2 -> {
                    return OpenJpeg.isCutShort(in);
                }
                case PDF -> findEndOfPdf(in);
                case PNG -> {}
            }
            return false;
        } catch (EOFException e) {
            return true;
        }
    }

    /** Anything may follow the end, such as a phone's video; and a thumbnail before the scan has an end of its own. */
    private static void findEndOfJpeg(ImageInputStream in) throws IOException {
        in.seek(in.length() - 2);
        if (in.readUnsignedShort() == END_OF_IMAGE) {
            return;
        }
        in.seek(2);
        for (int marker = in.readUnsignedShort();
                marker != START_OF_SCAN && marker > 0xFF00 && marker < 0xFFFF;
                marker = in.readUnsignedShort()) {
            in.skipBytes(Math.max(0, in.readUnsignedShort() - 2));
        }
        var block = new byte[1 << 16];
        int pair = 0;
        for (int count = in.read(block); count > 0; count = in.read(block)) {
            for (int i = 0; i < count; i++) {
                pair = ((pair << 8) | (block[i] & 0xFF)) & 0xFFFF;
                if (pair == END_OF_IMAGE) {
                    return;
                }
            }
        }
        throw new EOFException();
    }

    /** Some writers leave padding after the last line. */
    private static void findEndOfPdf(ImageInputStream in) throws IOException {
        var tail = new byte[(int) Math.min(in.length(), 1 << 16)];
        in.seek(in.length() - tail.length);
        in.readFully(tail);
        if (!new String(tail, StandardCharsets.ISO_8859_1).contains("%%EOF")) {
            throw new EOFException();
        }
    }

    /** Follows the chain of directories, one an image, each of which ends with the place of the next. */
    private static void findEndOfTiff(ImageInputStream in) throws IOException {
        in.setByteOrder(in.readShort() == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        boolean isBig = in.readShort() == BIG_TIFF;
        in.seek(isBig ? 8 : 4);
        var seen = new HashSet<Long>();
        for (long next = offset(in, isBig); next > 0 && seen.add(next); next = offset(in, isBig)) {
            in.seek(next);
            long entries = isBig ? in.readLong() : in.readUnsignedShort();
            in.skipBytes(Math.clamp(entries, 0, in.length()) * (isBig ? 20 : 12));
        }
    }

    private static long offset(ImageInputStream in, boolean isBig) throws IOException {
        return isBig ? in.readLong() : in.readUnsignedInt();
    }
}
