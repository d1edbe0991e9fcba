package org.baoku.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.IFD;
import com.twelvemonkeys.imageio.metadata.tiff.Rational;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes fictional photographs with metadata, and TIFFs of several pages. */
public final class Photos {
    public static final String XMP_POSITION = "<exif:GPSLatitude>25,2.5N</exif:GPSLatitude>";

    private Photos() {}

    /** A JPEG of 80 by 40 with these segments before its own. */
    public static byte[] jpeg(byte[]... segments) throws IOException {
        byte[] plain = Scans.bytes("jpeg");
        int afterJfif = 20;
        var out = new ByteArrayOutputStream();
        out.write(plain, 0, afterJfif);
        Arrays.stream(segments).forEach(out::writeBytes);
        out.write(plain, afterJfif, plain.length - afterJfif);
        return out.toByteArray();
    }

    public static byte[] exif(Entry... entries) throws IOException {
        var directory = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(directory)) {
            new TIFFWriter().write(List.of(entries), out);
        }
        return segment(0xE1, "Exif\0\0", directory.toByteArray());
    }

    public static Entry text(int tag, String text) {
        return new TIFFEntry(tag, TIFF.TYPE_ASCII, text);
    }

    public static Entry directory(int tag, Entry... entries) {
        return new TIFFEntry(tag, TIFF.TYPE_LONG, new IFD(List.of(entries)));
    }

    public static Entry latitude(int degrees) {
        Rational[] parts = {new Rational(degrees), new Rational(0), new Rational(0)};
        return directory(TIFF.TAG_GPS_IFD, new TIFFEntry(2, TIFF.TYPE_RATIONAL, parts));
    }

    public static byte[] xmp(String properties) {
        return segment(0xE1, "http://ns.adobe.com/xap/1.0/\0", xmpPacket(properties));
    }

    public static byte[] xmpPacket(String properties) {
        return """
                <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
                  xmlns:exif="http://ns.adobe.com/exif/1.0/" xmlns:photoshop="http://ns.adobe.com/photoshop/1.0/">
                %s</rdf:Description></rdf:RDF></x:xmpmeta>""".formatted(properties).getBytes(UTF_8);
    }

    /** IPTC's data sets of record 2, by their numbers, with no word of their encoding. */
    public static byte[] iptc(List<Map.Entry<Integer, byte[]>> sets) {
        var data = new ByteArrayOutputStream();
        for (var set : sets) {
            data.writeBytes(new byte[] {0x1C, 2, set.getKey().byteValue(), 0, (byte) set.getValue().length});
            data.writeBytes(set.getValue());
        }
        var resource = ByteBuffer.allocate(12 + data.size() + data.size() % 2)
                .put("8BIM".getBytes(US_ASCII))
                .putInt(0x04040000)
                .putInt(data.size())
                .put(data.toByteArray());
        return segment(0xED, "Photoshop 3.0\0", resource.array());
    }

    /** An uncompressed TIFF whose pages are 16 by 8, and lighter each time. Each map gives a page's own tags. */
    public static byte[] tiff(List<Map<Integer, Integer>> pages) {
        int stride = 512;
        var out = ByteBuffer.allocate(8 + stride * pages.size());
        out.put("MM\0*".getBytes(US_ASCII)).putInt(8);
        for (int i = 0; i < pages.size(); i++) {
            int start = 8 + i * stride;
            int pixels = start + stride - 128;
            var tags = new TreeMap<>(Map.of(256, 16, 257, 8, 258, 8, 259, 1, 262, 1, 273, pixels, 277, 1, 279, 128));
            tags.putAll(pages.get(i));
            out.position(start).putShort((short) tags.size());
            int fraction = start + 256;
            for (var tag : tags.entrySet()) {
                out.putShort(tag.getKey().shortValue());
                if (tag.getKey() == TIFF.TAG_X_RESOLUTION || tag.getKey() == TIFF.TAG_Y_RESOLUTION) {
                    out.putShort(TIFF.TYPE_RATIONAL).putInt(1).putInt(fraction);
                    out.putInt(fraction, tag.getValue()).putInt(fraction + 4, 1);
                    fraction += 8;
                } else if (tag.getValue() <= 0xFFFF) {
                    out.putShort(TIFF.TYPE_SHORT).putInt(1).putInt(tag.getValue() << 16);
                } else {
                    out.putShort(TIFF.TYPE_LONG).putInt(1).putInt(tag.getValue());
                }
            }
            out.putInt(i + 1 < pages.size() ? start + stride : 0);
            Arrays.fill(out.array(), pixels, pixels + 128, (byte) (50 * (i + 1)));
        }
        return out.array();
    }

    private static byte[] segment(int marker, String preamble, byte[] data) {
        int length = 2 + preamble.length() + data.length;
        return ByteBuffer.allocate(2 + length)
                .putShort((short) (0xFF00 | marker))
                .putShort((short) length)
                .put(preamble.getBytes(US_ASCII))
                .put(data)
                .array();
    }
}
