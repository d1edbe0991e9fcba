package org.baoku.source.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import org.baoku.model.Texts;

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
            throw new Unreadable(Texts.both("source.cutInCharacter"));
        }
        bytesRead += Math.max(count, 0);
        return count >= 0;
    }

    private IOException badByte() {
        return new Unreadable(Texts.both(
                "source.badByte",
                bytesRead - bytes.remaining() + 1,
                "%02X".formatted(bytes.get(bytes.position())),
                encoding.label()));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
