package org.baoku.source.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.StringValue;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import com.drew.metadata.iptc.IptcDirectory;
import com.drew.metadata.xmp.XmpDirectory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.model.NaturalOrder;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.source.encoding.EncodingDetector;
import org.baoku.source.pictures.Fact.Origin;

/** The texts in one picture's XMP, IPTC and EXIF, decoded, and with no position in them. */
final class Tags {
    private static final Charset BIG5 = Charset.forName("x-windows-950");
    private static final String DEGREES =
            "[NSEW北南東西]?[緯經]? ?[-+]?\\d{1,3}(?:\\.\\d{4,}°?|[°度] ?\\d[\\d.]*['′’分](?: ?[\\d.]+[\"″”秒])?) ?[NSEW]?";
    /** As geotagging programs write one into keywords and captions. */
    private static final Pattern POSITION = Pattern.compile("(?i:\\bgeo:\\S+|\\bgeotagged\\b"
            + "|\\b(?:GPS ?)?(?:lat|lon|lng|long|latitude|longitude)\\b[:= ]+[-+]?\\d+\\.\\d+)"
            + "|(?:GPS[:： ]*)?" + DEGREES + "[,，;、/ ]+" + DEGREES + "(?![a-z])");

    private static final Pattern SCANNER = Pattern.compile(
            "(?i)scan|perfection|expression|silverfast|plustek|microtek|avision|bookeye|zeutschel|\\bfi-\\d");

    private final Metadata metadata;
    private Charset charset = UTF_8;
    private boolean isCharsetGuessed;

    Tags(Metadata metadata) {
        this.metadata = metadata;
    }

    /** A property's value, or the items of its list. Of a text in several languages, the first is the default. */
    List<Fact> xmp(String property) {
        var path = Pattern.compile(Pattern.quote(property) + "(\\[\\d+])?");
        return facts(
                Origin.XMP,
                metadata.getDirectoriesOfType(XmpDirectory.class).stream()
                        .flatMap(xmp -> xmp.getXmpProperties().entrySet().stream())
                        .filter(entry -> path.matcher(entry.getKey()).matches())
                        .sorted(Map.Entry.comparingByKey(NaturalOrder.TEXT))
                        .map(Map.Entry::getValue));
    }

    List<Fact> iptc(int tag) {
        return texts(Origin.IPTC, metadata.getDirectoriesOfType(IptcDirectory.class).stream(), tag);
    }

    List<Fact> exif(int tag) {
        return texts(Origin.EXIF, exifDirectories(), tag);
    }

    /** One of the tags that Windows writes, in UTF-16, with semicolons between its values if it takes several. */
    List<Fact> windows(int tag, boolean isList) {
        return facts(
                Origin.EXIF,
                exifDirectories()
                        .map(directory -> directory.getDescription(tag))
                        .filter(Objects::nonNull)
                        .flatMap(text -> isList ? Stream.of(text.split(";", -1)) : Stream.of(text)));
    }

    boolean namesScanner() {
        return Stream.of(ExifDirectoryBase.TAG_MAKE, ExifDirectoryBase.TAG_MODEL, ExifDirectoryBase.TAG_SOFTWARE)
                .flatMap(tag -> exif(tag).stream())
                .anyMatch(fact -> SCANNER.matcher(fact.text()).find());
    }

    /** That of the texts that have been asked for. */
    Charset charset() {
        return charset;
    }

    /** Whether any of them could as well have been in another. */
    boolean isCharsetGuessed() {
        return isCharsetGuessed;
    }

    private Stream<Directory> exifDirectories() {
        return Stream.concat(
                metadata.getDirectoriesOfType(ExifIFD0Directory.class).stream(),
                metadata.getDirectoriesOfType(ExifSubIFDDirectory.class).stream());
    }

    private List<Fact> texts(Origin origin, Stream<? extends Directory> directories, int tag) {
        return facts(
                origin, directories.flatMap(directory -> bytes(directory, tag).map(bytes -> decode(bytes, directory))));
    }

    /** IPTC seldom names its encoding and EXIF never does, so it is told from all the directory's texts together. */
    private String decode(byte[] bytes, Directory directory) {
        String utf8 = new String(bytes, UTF_8);
        if (utf8.indexOf('\uFFFD') < 0) {
            return utf8;
        }
        var sample = new ByteArrayOutputStream();
        directory.getTags().stream()
                .flatMap(tag -> bytes(directory, tag.getTagType()))
                .forEach(text -> {
                    sample.writeBytes(text);
                    sample.write('\n');
                });
        try {
            charset = EncodingDetector.detect(new ByteArrayInputStream(sample.toByteArray()), "", null)
                    .charset();
        } catch (Refusal | IOException unclear) {
            charset = BIG5;
            isCharsetGuessed = true;
        }
        // IPTC cuts a text at a count of bytes, which may fall within a character.
        return new String(bytes, charset).replaceFirst("\uFFFD$", "");
    }

    private static Stream<byte[]> bytes(Directory directory, int tag) {
        return switch (directory.getObject(tag)) {
            case StringValue text -> Stream.of(text.getBytes());
            case StringValue[] texts -> Stream.of(texts).map(StringValue::getBytes);
            case null, default -> Stream.empty();
        };
    }

    private static List<Fact> facts(Origin origin, Stream<String> texts) {
        return texts.map(text -> Text.clean(POSITION.matcher(text).replaceAll("")))
                .filter(text -> text.codePoints().anyMatch(Character::isLetterOrDigit))
                .distinct()
                .map(text -> new Fact(text, origin))
                .toList();
    }
}
