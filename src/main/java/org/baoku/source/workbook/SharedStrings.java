package org.baoku.source.workbook;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.baoku.disk.Scratch;
import org.baoku.model.Texts;
import org.baoku.source.encoding.Unreadable;
import org.baoku.source.rows.Limits;
import org.baoku.source.xml.Xml;

/** A workbook's table of texts. It holds every text cell of every row, so it is kept in temporary files. */
final class SharedStrings implements Closeable {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final FileChannel texts = temporary();
    private final FileChannel offsets = temporary();
    private long count;

    SharedStrings() throws IOException {}

    void load(Xml xml) throws IOException {
        var textsOut = new BufferedOutputStream(Channels.newOutputStream(texts), 1 << 16);
        var offsetsOut = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(offsets)));
        long offset = 0;
        offsetsOut.writeLong(offset);
        for (; xml.nextChildNamed("si"); count++) {
            String text = richText(xml);
            var bytes = ByteBuffer.allocate(text.length() * Character.BYTES);
            bytes.asCharBuffer().put(text);
            textsOut.write(bytes.array());
            offset += bytes.capacity();
            offsetsOut.writeLong(offset);
        }
        xml.finish();
        textsOut.flush();
        offsetsOut.flush();
    }

    String get(long index) throws IOException {
        var ends = read(offsets, Objects.checkIndex(index, count) * Long.BYTES, 2 * Long.BYTES);
        long start = ends.getLong();
        return read(texts, start, (int) (ends.getLong() - start)).asCharBuffer().toString();
    }

    /** The runs of a text joined, without the readings that Japanese Excel keeps beside them. */
    static String richText(Xml xml) {
        var text = new StringBuilder();
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "t" -> text.append(unescaped(xml.text()));
                case "r" -> text.append(richText(xml));
                default -> xml.skip();
            }
            if (text.length() > Limits.CELL_CHARACTERS) {
                throw Limits.cellTooLong(xml.place());
            }
        }
        return text.toString();
    }

    /** A workbook writes a character that XML would not keep as {@code _x000D_}. */
    static String unescaped(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private static ByteBuffer read(FileChannel file, long position, int length) throws IOException {
        var bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, position + bytes.position()) < 0) {
                throw new Unreadable(Texts.both("source.temporaryCut"));
            }
        }
        return bytes.flip();
    }

    private static FileChannel temporary() throws IOException {
        return FileChannel.open(Scratch.file("strings-", ""), READ, WRITE, DELETE_ON_CLOSE);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(texts, offsets);
    }
}
