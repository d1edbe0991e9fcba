package org.baoku.source.rows;

import java.util.Locale;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;

/** How much a source may hold. Each is far above what an archive needs, and keeps a bad file from filling memory. */
@Internal
public final class Limits {
    public static final int CELL_CHARACTERS = 5_000_000;
    public static final int ROW_CHARACTERS = 20_000_000;
    public static final int COLUMNS = 5_000;
    /** In a row whose headings may repeat any number of times. */
    public static final int VALUES = 100_000;

    public static final int NESTING = 64;

    private static final long ALWAYS_UNPACKED = 256L << 20;
    private static final int PACKING_RATIO = 500;

    private Limits() {}

    /** The most bytes that a packed file of this size may unpack to. */
    public static long unpackedBytes(long packedBytes) {
        return Math.max(ALWAYS_UNPACKED, packedBytes * PACKING_RATIO);
    }

    public static Refusal cellTooLong(String place) {
        return past("%s: a cell is longer than the limit of %,d characters. Shorten it.", place, CELL_CHARACTERS);
    }

    public static Refusal rowTooLong(String place) {
        return past("%s: the row is longer than the limit of %,d characters. Shorten it.", place, ROW_CHARACTERS);
    }

    public static Refusal tooManyColumns(String place) {
        return past("%s: there are more cells than the limit of %,d to a row. Remove some.", place, COLUMNS);
    }

    public static Refusal tooManyValues(String place) {
        return past("%s: there are more values than the limit of %,d to a record. Remove some.", place, VALUES);
    }

    private static Refusal past(String message, String place, int limit) {
        return new Refusal(String.format(Locale.ROOT, message, place, limit));
    }
}
