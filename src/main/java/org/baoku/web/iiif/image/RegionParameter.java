package org.baoku.web.iiif.image;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baoku.files.pixels.PixelSize;
import org.baoku.web.http.HttpError;

/** The part of a page that is asked for (§4.1). What lies past the page's edge is cut off. */
final class RegionParameter {
    static final String DECIMAL = "(\\d+\\.?\\d*|\\.\\d+)";

    private static final Pattern PIXELS = Pattern.compile("(\\d+),(\\d+),(\\d+),(\\d+)");
    private static final Pattern PERCENT = Pattern.compile("pct:" + String.join(",", Collections.nCopies(4, DECIMAL)));
    private static final int LONGEST = 200;

    private RegionParameter() {}

    static Rectangle read(String text, PixelSize page) {
        if (text.equals("full")) {
            return page.area();
        }
        if (text.equals("square")) {
            int side = Math.min(page.width(), page.height());
            return new Rectangle((page.width() - side) / 2, (page.height() - side) / 2, side, side);
        }
        boolean isPercent = text.startsWith("pct:");
        Matcher numbers = (isPercent ? PERCENT : PIXELS).matcher(text);
        if (text.length() > LONGEST || !numbers.matches()) {
            throw HttpError.of(400, "image.badRegion");
        }
        Rectangle area = new Rectangle(
                        pixels(numbers.group(1), page.width(), isPercent),
                        pixels(numbers.group(2), page.height(), isPercent),
                        pixels(numbers.group(3), page.width(), isPercent),
                        pixels(numbers.group(4), page.height(), isPercent))
                .intersection(page.area());
        if (area.isEmpty()) {
            throw HttpError.of(400, "image.emptyRegion", page.width(), page.height());
        }
        return area;
    }

    private static int pixels(String number, int side, boolean isPercent) {
        double value = Double.parseDouble(number);
        return Math.clamp(Math.round(isPercent ? value * side / 100 : value), 0, side);
    }
}
