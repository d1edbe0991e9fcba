package org.baoku.source.rows;

import org.baoku.model.Bilingual;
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

    public static Refusal cellTooLong(Bilingual place) {
        return Refusal.of("source.cellTooLong", place, CELL_CHARACTERS);
    }

    public static Refusal rowTooLong(Bilingual place) {
        return Refusal.of("source.rowTooLong", place, ROW_CHARACTERS);
    }

    public static Refusal tooManyColumns(Bilingual place) {
        return Refusal.of("source.tooManyColumns", place, COLUMNS);
    }

    public static Refusal tooManyValues(Bilingual place) {
        return Refusal.of("source.tooManyValues", place, VALUES);
    }
}
