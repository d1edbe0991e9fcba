package org.baoku.files.jp2;

import java.awt.Rectangle;
import java.io.IOException;
import javax.imageio.stream.ImageInputStream;
import org.baoku.files.pixels.UnreadablePage;
import org.baoku.model.FileContents.Cause;

/**
 * The main header of a JPEG 2000 picture (ITU-T T.800, annex A), bare or within the boxes of a JP2 file (annex I).
 *
 * @param area where the picture lies on its reference grid
 * @param halvings how many times the decoder can halve it
 */
record Codestream(boolean isBare, Rectangle area, int components, int halvings) {
    private static final int START_AND_SIZE = 0xFF4FFF51;
    private static final int CODING_STYLE = 0xFF52;
    private static final int START_OF_TILE = 0xFF90;
    private static final int END = 0xFFD9;
    private static final int CODESTREAM_BOX = 0x6A703263;

    static Codestream of(ImageInputStream in) throws IOException {
        seekStart(in);
        long start = in.getStreamPosition();
        if (in.readInt() != START_AND_SIZE) {
            throw new UnreadablePage(Cause.UNDECODABLE);
        }
        int length = in.readUnsignedShort();
        in.skipBytes(2);
        int right = in.readInt();
        int bottom = in.readInt();
        int left = in.readInt();
        int top = in.readInt();
        in.skipBytes(16);
        int components = in.readUnsignedShort();
        in.seek(start + 4 + length);
        return new Codestream(
                start == 0, new Rectangle(left, top, right - left, bottom - top), components, halvings(in));
    }

    static boolean isCutShort(ImageInputStream in) throws IOException {
        long end = seekStart(in);
        in.seek((end == 0 ? in.length() : end) - 2);
        return in.readUnsignedShort() != END;
    }

    /** Gives where the codestream ends, or 0 if it runs to the end of the file. */
    private static long seekStart(ImageInputStream in) throws IOException {
        in.seek(0);
        if (in.readInt() == START_AND_SIZE) {
            in.seek(0);
            return 0;
        }
        for (long box = 0; ; ) {
            in.seek(box);
            long length = in.readUnsignedInt();
            int type = in.readInt();
            length = length == 1 ? in.readLong() : length;
            if (type == CODESTREAM_BOX) {
                return length == 0 ? 0 : box + length;
            }
            if (length < 8 || length > Integer.MAX_VALUE) {
                throw new UnreadablePage(Cause.UNDECODABLE);
            }
            box += length;
        }
    }

    private static int halvings(ImageInputStream in) throws IOException {
        for (int marker = in.readUnsignedShort(); marker != START_OF_TILE; marker = in.readUnsignedShort()) {
            int length = in.readUnsignedShort();
            if (marker == CODING_STYLE) {
                in.skipBytes(5);
                return in.readUnsignedByte();
            }
            in.skipBytes(Math.max(0, length - 2));
        }
        return 0;
    }
}
