package org.baoku.source.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Locale;

/** Gives all the text before a bad byte and only then fails, so that its caller can name the row. */
final class StrictReader extends Reader {
    private final InputStream in;
    private final Encoding encoding;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer text = CharBuffer.allocate(1 << 16).flip();
    private long bytesRead;

    StrictReader(InputStream in, Encoding encoding) {
        this.in = in;
        this.encoding = encoding;
        this.decoder = encoding.charset().newDecoder();
        this.bytesRead = encoding.markLength();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!text.hasRemaining()) {
            var result = decoder.decode(bytes, text.clear(), false);
            if (text.flip().hasRemaining()) {
                break;
            }
            if (result.isError()) {
                throw badByte();
            }
            if (!fill()) {
                return -1;
            }
        }
        int count = Math.min(length, text.remaining());
        text.get(into, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        if (count < 0 && bytes.hasRemaining()) {
            throw new IOException("the file is cut off in the middle of a character. Copy it again from its origin.");
        }
        bytesRead += Math.max(count, 0);
        return count >= 0;
    }

    private IOException badByte() {
        return new IOException(String.format(
                Locale.ROOT,
                "byte %,d (0x%02X) is not %s. Mend the text there, or name the right encoding with --encoding.",
                bytesRead - bytes.remaining() + 1,
                bytes.get(bytes.position()),
                encoding.label()));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
