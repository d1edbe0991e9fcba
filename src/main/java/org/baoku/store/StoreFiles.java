package org.baoku.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Looks at TDB2's files. They are sparse and grow 8 MB at a time, so their lengths say little of their use. */
record StoreFiles(Path generation) {
    private static final int BLOCK = 8192;
    private static final List<String> INDEXES = Stream.concat(
                    Stream.of("SPO", "POS", "OSP", "nodes"), Tdb.QUAD_INDEXES.stream())
            .toList();

    /** Throws if a file is missing or cut short. TDB2 would make it anew, empty, and answer wrongly. */
    void requireWhole() {
        usedBytes();
    }

    /** The bytes that hold data, live or dead. */
    long usedBytes() {
        try {
            long used = used(
                    generation.resolve("nodes-data.obj"),
                    state("nodes-data.bdf").getLong());
            for (String index : INDEXES) {
                // A tree's state is its root, and how many blocks its branches and its leaves have taken.
                ByteBuffer state = state(index + ".bpt").position(Long.BYTES);
                used += used(generation.resolve(index + ".idn"), state.getLong() * BLOCK);
                used += used(generation.resolve(index + ".dat"), state.getLong() * BLOCK);
            }
            return used;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ByteBuffer state(String name) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(generation.resolve(name)));
    }

    private static long used(Path file, long bytes) throws IOException {
        if (bytes < 0 || Files.size(file) < bytes) {
            throw new IOException(file + " is cut short");
        }
        return bytes;
    }
}
