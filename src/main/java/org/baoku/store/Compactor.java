package org.baoku.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.disk.Disk;

/**
 * Gives back the space that TDB2 wastes with every commit. It remembers how large the store was when it last had no
 * waste, and scales that by the number of records since.
 */
public record Compactor(GraphStore store, Path memory) {
    /** A quiet store is compacted at this many times its lean size. */
    private static final double WASTEFUL = 1.5;

    /** A busy one waits until it is this much larger again, so that compacting does not take all its time. */
    private static final long BUSY_ALLOWANCE = 64L << 20;

    /** About what an empty store takes. */
    private static final long EMPTY = 256L << 10;

    private record Lean(long bytes, long records) {}

    /** Notes that the store has no waste now, as after it was filled in one commit. */
    public void markLean() {
        Disk.replace(memory, store.usedBytes() + " " + store.records());
    }

    public void compactIfWasteful(boolean quiet) {
        Lean lean = recall();
        double perRecord = (double) Math.max(0, lean.bytes - EMPTY) / (double) Math.max(1, lean.records);
        double expected = EMPTY + perRecord * (double) store.records();
        if ((double) store.usedBytes() > WASTEFUL * expected + (quiet ? 0 : expected + (double) BUSY_ALLOWANCE)) {
            store.compact();
            markLean();
            // The old files are mapped into memory, and the system frees them only once their buffers are collected.
            System.gc();
        }
    }

    private Lean recall() {
        try {
            String[] parts = Files.readString(memory).split(" ", -1);
            return new Lean(Long.parseLong(parts[0]), Long.parseLong(parts[1]));
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException forgotten) {
            return new Lean(EMPTY, 0);
        }
    }
}
