package org.baoku.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.baoku.disk.Disk;

/**
 * Gives back the space that TDB2 wastes with every commit. It remembers how large the store was when it last had no
 * waste, and scales that by the number of records since.
 */
public record Compactor(GraphStore store, Path memory) {
    /** A store is compacted at this many times its lean size, and some slack. */
    private static final double WASTEFUL = 1.5;

    /** How much more waste to put up with, so that compacting does not take all the time. */
    public enum Slack {
        /** A server that has nothing else to do. */
        NONE(0, 0),
        /** A command, whose user is waiting. */
        SOME(0, 16 << 20),
        /** A server whose ledger is being written. */
        MUCH(1, 64 << 20);

        private final double share;
        private final double bytes;

        Slack(double share, double bytes) {
            this.share = share;
            this.bytes = bytes;
        }
    }

    /** About what an empty store takes. */
    private static final long EMPTY = 256L << 10;

    private record Lean(long bytes, long records) {}

    /** Notes that the store has no waste now, as after it was filled in one commit. */
    public void markLean() {
        Disk.replace(memory, store.usedBytes() + " " + store.records());
    }

    /** Compacts if there is more waste than the slack allows, and asks now and then whether to give that up. */
    public void compactIfWasteful(Slack slack, BooleanSupplier giveUp) {
        Lean lean = recall();
        double perRecord = (double) Math.max(0, lean.bytes - EMPTY) / (double) Math.max(1, lean.records);
        double expected = EMPTY + perRecord * (double) store.records();
        if ((double) store.usedBytes() > (WASTEFUL + slack.share) * expected + slack.bytes) {
            if (store.compact((long) (WASTEFUL * expected), giveUp)) {
                markLean();
            }
            // The old files are mapped into memory, and the system frees them only once their buffers are collected.
            System.gc();
        }
        store.removeUnused();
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
