package org.baoku.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.model.RecordKey;

/** Gathers writes to the index, and does many on all cores. Of two for one record, only the later is done. */
final class PendingWrites {
    /** In characters. The graphs wait in memory, and an issue's may hold a book's worth of text. */
    private static final long MOST_TEXT = 1 << 20;

    /** Fewer than this are done in their order, by the caller. */
    private static final int WORTH_SHARING = 100;

    private static final int MOST_WRITES = 1000;

    interface Write {
        void run() throws IOException;
    }

    private final Map<RecordKey, Write> writes = new LinkedHashMap<>();
    private long text;

    void add(RecordKey key, long characters, Write write) throws IOException {
        writes.put(key, write);
        text += characters;
        if (text >= MOST_TEXT || writes.size() >= MOST_WRITES) {
            flush();
        }
    }

    void flush() throws IOException {
        Stream<Write> all = writes.values().stream().toList().stream();
        try {
            (writes.size() >= WORTH_SHARING || text >= MOST_TEXT ? all.parallel() : all).forEach(PendingWrites::run);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        writes.clear();
        text = 0;
    }

    private static void run(Write write) {
        try {
            write.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
