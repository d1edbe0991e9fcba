package org.baoku.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Looks at TDB2's files. They are sparse and grow 8 MB at a time, so their lengths say little of their use. */
record StoreFiles(Path folder) {
    private static final int BLOCK = 8192;
    private static final List<String> INDEXES =
            List.of("SPO", "POS", "OSP", "GSPO", "GPOS", "GOSP", "SPOG", "POSG", "OSPG", "nodes");

    /** The bytes that hold data, live or dead. */
    long usedBytes() {
        return generation().map(StoreFiles::usedBytes).orElse(0L);
    }

    /** Throws if a file is missing or cut short. TDB2 would make it anew, empty, and answer wrongly. */
    void requireWhole() {
        generation().ifPresent(StoreFiles::usedBytes);
    }

    private static long usedBytes(Path generation) {
        try {
            long used = used(
                    generation.resolve("nodes-data.obj"),
                    state(generation, "nodes-data.bdf").getLong());
            for (String index : INDEXES) {
                // A tree's state is its root, and how many blocks its branches and its leaves have taken.
                ByteBuffer state = state(generation, index + ".bpt").position(Long.BYTES);
                used += used(generation.resolve(index + ".idn"), state.getLong() * BLOCK);
                used += used(generation.resolve(index + ".dat"), state.getLong() * BLOCK);
            }
            return used;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ByteBuffer state(Path generation, String name) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(generation.resolve(name)));
    }

    private static long used(Path file, long bytes) throws IOException {
        if (bytes < 0 || Files.size(file) < bytes) {
            throw new IOException(file + " is cut short");
        }
        return bytes;
    }

    /** TDB2 keeps its files one folder down. */
    Optional<Path> generation() {
        String[] names = folder.toFile().list((parent, name) -> name.matches("Data-\\d+"));
        return names == null || names.length == 0 ? Optional.empty() : Optional.of(folder.resolve(names[0]));
    }
}
