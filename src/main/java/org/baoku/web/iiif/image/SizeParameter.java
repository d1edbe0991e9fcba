package org.baoku.web.iiif.image;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baoku.files.pixels.PixelSize;
import org.baoku.web.http.HttpError;

/** The size that a region is asked for at (§4.2). Nothing is enlarged. */
final class SizeParameter {
    static final int MAX_SIDE = 10_000;
    static final int MAX_AREA = 25_000_000;

    private static final Pattern PIXELS = Pattern.compile("(!?)(\\d*),(\\d*)");
    private static final Pattern PERCENT = Pattern.compile("pct:" + RegionParameter.DECIMAL);
    private static final int LONGEST = 100;

    private SizeParameter() {}

    static PixelSize max(PixelSize region) {
        return region.within(MAX_SIDE).withinArea(MAX_AREA);
    }

    static boolean allows(PixelSize size) {
        return size.longerSide() <= MAX_SIDE && size.pixels() <= MAX_AREA;
    }

    static PixelSize read(String text, PixelSize region) {
        boolean mayEnlarge = text.startsWith("^");
        PixelSize size = asked(text.substring(mayEnlarge ? 1 : 0), region, mayEnlarge);
        if (size.width() > region.width() || size.height() > region.height()) {
            throw enlarged(region, mayEnlarge);
        }
        if (size.pixels() == 0 || !allows(size)) {
            throw HttpError.of(400, "image.pastLimits", MAX_SIDE, MAX_AREA);
        }
        return size;
    }

    private static PixelSize asked(String text, PixelSize region, boolean mayEnlarge) {
        if (text.length() > LONGEST) {
            throw HttpError.of(400, "image.badSize");
        }
        if (text.equals("max")) {
            return confined(region, MAX_SIDE, MAX_SIDE, mayEnlarge);
        }
        Matcher percent = PERCENT.matcher(text);
        if (percent.matches()) {
            double scale = Double.parseDouble(percent.group(1)) / 100;
            if (scale > 1) {
                throw enlarged(region, mayEnlarge);
            }
            return new PixelSize(whole(region.width() * scale), whole(region.height() * scale));
        }
        Matcher pixels = PIXELS.matcher(text);
        if (!pixels.matches()
                || text.equals(",")
                || text.startsWith("!,")
                || (text.startsWith("!") && text.endsWith(","))) {
            throw HttpError.of(400, "image.badSize");
        }
        double shape = (double) region.width() / region.height();
        if (pixels.group(3).isEmpty()) {
            int width = whole(Double.parseDouble(pixels.group(2)));
            return new PixelSize(width, Math.max(1, whole(width / shape)));
        }
        int height = whole(Double.parseDouble(pixels.group(3)));
        if (pixels.group(2).isEmpty()) {
            return new PixelSize(Math.max(1, whole(height * shape)), height);
        }
        int width = whole(Double.parseDouble(pixels.group(2)));
        return pixels.group(1).isEmpty() ? new PixelSize(width, height) : confined(region, width, height, mayEnlarge);
    }

    /** As large as fits both the box and the limits. */
    private static PixelSize confined(PixelSize region, int width, int height, boolean mayEnlarge) {
        double scale = Math.min((double) width / region.width(), (double) height / region.height());
        return scale == 0 ? new PixelSize(0, 0) : max(region.times(mayEnlarge ? scale : Math.min(1, scale)));
    }

    private static HttpError enlarged(PixelSize region, boolean mayEnlarge) {
        return HttpError.of(mayEnlarge ? 501 : 400, "image.enlarged", region.width(), region.height());
    }

    private static int whole(double number) {
        return Math.clamp(Math.round(number), 0, Integer.MAX_VALUE);
    }
}
