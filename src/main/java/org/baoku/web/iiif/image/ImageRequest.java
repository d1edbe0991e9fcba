package org.baoku.web.iiif.image;

import java.awt.Rectangle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.files.pixels.PixelSize;
import org.baoku.web.http.HttpError;

/**
 * What the last four segments of an image's address ask for (IIIF Image API 3.0 §4).
 *
 * @param quarterTurns clockwise, after the mirroring
 */
record ImageRequest(
        Rectangle area, PixelSize size, boolean mirrored, int quarterTurns, Quality quality, Format format) {
    private static final Pattern ROTATION = Pattern.compile("(!?)(0|90|180|270|360)(?:\\.0+)?");

    enum Quality {
        DEFAULT,
        COLOR,
        GRAY,
        BITONAL
    }

    enum Format {
        JPG,
        PNG;

        String mediaType() {
            return this == JPG ? "image/jpeg" : "image/png";
        }
    }

    static ImageRequest parse(List<String> segments, PixelSize page) {
        Rectangle area = RegionParameter.read(segments.get(0), page);
        PixelSize size = SizeParameter.read(segments.get(1), PixelSize.of(area));
        var rotation = ROTATION.matcher(segments.get(2));
        if (!rotation.matches()) {
            throw HttpError.of(400, "image.badRotation");
        }
        String[] file = segments.get(3).split("\\.", 2);
        return new ImageRequest(
                area,
                size,
                !rotation.group(1).isEmpty(),
                Integer.parseInt(rotation.group(2)) / 90 % 4,
                named(Quality.values(), file[0]).orElseThrow(() -> HttpError.of(400, "image.badQuality")),
                named(Format.values(), file.length == 2 ? file[1] : "")
                        .orElseThrow(() -> HttpError.of(400, "image.badFormat")));
    }

    /** Whether nothing is to be done after the scaling, so that a stored tile may be the answer. */
    boolean isPlainJpeg() {
        return !mirrored && quarterTurns == 0 && quality.compareTo(Quality.COLOR) <= 0 && format == Format.JPG;
    }

    /** The same four segments in their canonical form (§4.8). */
    String canonical(PixelSize page) {
        String region =
                area.equals(page.area()) ? "full" : area.x + "," + area.y + "," + area.width + "," + area.height;
        String scaled = size.equals(SizeParameter.max(PixelSize.of(area))) ? "max" : size.width() + "," + size.height();
        return region + "/" + scaled + "/" + (mirrored ? "!" : "") + 90 * quarterTurns + "/" + word(quality) + "."
                + word(format);
    }

    private static <T extends Enum<T>> Optional<T> named(T[] values, String word) {
        return Stream.of(values).filter(value -> word(value).equals(word)).findFirst();
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
