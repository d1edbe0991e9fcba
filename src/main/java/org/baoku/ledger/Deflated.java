package org.baoku.ledger;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * Bytes that mostly repeat others: their length, negated, in four bytes with the lowest first, and then a zlib stream
 * with the others as its preset dictionary. The sign tells them from an LZ4 block, which starts with its plain length.
 */
final class Deflated {
    private Deflated() {}

    static boolean is(byte[] packed) {
        return start(packed) < 0;
    }

    static byte[] pack(byte[] bytes, byte[] dictionary) {
        var packed = new ByteArrayOutputStream();
        packed.writeBytes(ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(-bytes.length)
                .array());
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setDictionary(dictionary);
            deflater.setInput(bytes);
            deflater.finish();
            byte[] part = new byte[2048];
            while (!deflater.finished()) {
                packed.write(part, 0, deflater.deflate(part));
            }
            return packed.toByteArray();
        } finally {
            deflater.end();
        }
    }

    static byte[] unpack(byte[] packed, byte[] dictionary) throws IOException {
        byte[] bytes = new byte[-start(packed)];
        var inflater = new Inflater();
        try {
            inflater.setInput(packed, Integer.BYTES, packed.length - Integer.BYTES);
            if (inflater.inflate(bytes) == 0 && inflater.needsDictionary()) {
                inflater.setDictionary(dictionary);
                inflater.inflate(bytes);
            }
            if (!inflater.finished() || inflater.getBytesWritten() != bytes.length) {
                throw new DataFormatException("not of their length");
            }
            return bytes;
        } catch (DataFormatException | IllegalArgumentException e) {
            throw new IOException("A version's rows are damaged", e);
        } finally {
            inflater.end();
        }
    }

    private static int start(byte[] packed) {
        return ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).getInt();
    }
}
