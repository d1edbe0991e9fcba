package org.baoku.files.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.drew.lang.ByteArrayReader;
import com.drew.lang.Rational;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.exif.GpsDirectory;
import com.drew.metadata.xmp.XmpDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.files.pixels.Pages;
import org.baoku.model.Internal;

/** Looks for a position in a file's metadata. The empty GPS directory of a camera that had no fix is none. */
@Internal
public final class Gps {
    private static final List<Integer> COORDINATES = List.of(
            GpsDirectory.TAG_LATITUDE,
            GpsDirectory.TAG_LONGITUDE,
            GpsDirectory.TAG_DEST_LATITUDE,
            GpsDirectory.TAG_DEST_LONGITUDE);
    /** As {@code exif:GPSLatitude}, and the like in the vocabularies of IPTC and of cameras' makers. */
    private static final Pattern XMP_NAME = Pattern.compile("(?i):GPS(Dest)?(Latitude|Longitude)$");

    private static final Pattern XMP_TEXT =
            Pattern.compile(":(?:GPS|Gps)(?:Dest)?(?:Latitude|Longitude)(?:>|=[\"'])[-+0.,]{0,20}[1-9]");
    private static final String EXIF = "Exif\0\0";
    private static final int LONGEST_SEGMENT = 1 << 16;
    private static final int STRIDE = 1 << 20;

    private Gps() {}

    /** In a file that has been opened as these pages. */
    public static boolean isIn(Path file, Pages pages) throws IOException {
        return pages instanceof PictureFile pictures ? pictures.isLocated() : isAnywhereIn(file);
    }

    static boolean isIn(Metadata metadata) {
        return metadata.getDirectoriesOfType(GpsDirectory.class).stream()
                        .flatMap(gps -> COORDINATES.stream().map(gps::getRationalArray))
                        .filter(Objects::nonNull)
                        .flatMap(Stream::of)
                        .map(Rational::getNumerator)
                        .anyMatch(part -> part != 0)
                || metadata.getDirectoriesOfType(XmpDirectory.class).stream()
                        .flatMap(xmp -> xmp.getXmpProperties().entrySet().stream())
                        .anyMatch(
                                property -> XMP_NAME.matcher(property.getKey()).find()
                                        && property.getValue().matches("(?s).*[1-9].*"));
    }

    /** On any page of a TIFF: metadata-extractor looks for a position on the first alone. */
    static boolean isIn(Directory page) {
        var pointer = page.getEntryById(TIFF.TAG_GPS_IFD);
        var xmp = page.getEntryById(TIFF.TAG_XMP);
        return (pointer != null
                        && pointer.getValue() instanceof Directory gps
                        && COORDINATES.stream()
                                .map(gps::getEntryById)
                                .anyMatch(entry -> entry != null && isNotZero(entry.getValue())))
                || (xmp != null
                        && xmp.getValue() instanceof byte[] packet
                        && XMP_TEXT.matcher(new String(packet, ISO_8859_1)).find());
    }

    /**
     * Among a file's bytes, whatever holds it. A PDF keeps its JPEGs and its XMP uncompressed, and a picture that is
     * too damaged to parse may still give its position away.
     */
    public static boolean isAnywhereIn(Path file) throws IOException {
        try (var in = new RandomAccessFile(file.toFile(), "r")) {
            for (long start = 0; start < in.length(); start += STRIDE) {
                var window = new byte[(int) Math.min(in.length() - start, STRIDE + LONGEST_SEGMENT)];
                in.seek(start);
                in.readFully(window);
                if (isIn(window)) {
                    return true;
                }
            }
            return false;
        }
    }

    private static boolean isIn(byte[] window) {
        var text = new String(window, ISO_8859_1);
        var metadata = new Metadata();
        for (int at = text.indexOf(EXIF); at >= 0; at = text.indexOf(EXIF, at + 1)) {
            new ExifReader().extract(new ByteArrayReader(window), metadata, at + EXIF.length());
        }
        return isIn(metadata) || XMP_TEXT.matcher(text).find();
    }

    private static boolean isNotZero(Object coordinate) {
        return coordinate instanceof Number[] parts && Stream.of(parts).anyMatch(part -> part.doubleValue() > 0);
    }
}
