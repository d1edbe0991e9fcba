package org.baoku.web.site.page;

import org.baoku.model.Internal;
import org.baoku.model.Position;

/** A position in the reader's language. */
@Internal
public final class DegreeWords {
    private DegreeWords() {}

    /** Such as {@code 23.5° N, 121.25° E}. */
    public static String of(Page page, Position spot) {
        return latitude(page, spot.latitude()) + page.text("common.comma") + longitude(page, spot.longitude());
    }

    public static String latitude(Page page, int millionths) {
        return page.text(millionths < 0 ? "site.south" : "site.north", unsigned(millionths));
    }

    public static String longitude(Page page, int millionths) {
        return page.text(millionths < 0 ? "site.west" : "site.east", unsigned(millionths));
    }

    private static String unsigned(int millionths) {
        return Position.degrees(Math.abs(millionths)).toPlainString();
    }
}
