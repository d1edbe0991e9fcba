package org.baoku.rml.input;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import org.apache.commons.io.IOUtils;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.source.file.SourceFile;

/** A mapping's input and a graph are held in memory, so each has a limit. One of these counts for one run. */
@Internal
public final class SizeLimit {
    private static final int MEGABYTES = 100;
    private static final int TRIPLES = 2_000_000;

    private final long bytes;
    private final int triples;
    private long bytesRead;

    public SizeLimit() {
        this(MEGABYTES, TRIPLES);
    }

    public SizeLimit(int megabytes, int triples) {
        this.bytes = (long) megabytes << 20;
        this.triples = triples;
    }

    /** Counts a file before it is read, as it is when unpacked. */
    public void count(SourceFile file) throws IOException {
        if (Files.exists(file.path()) && !Files.isRegularFile(file.path())) {
            throw Refusal.of("rml.notAFile", file.name());
        }
        if (!file.isGzipped()) {
            count(file.name(), Files.size(file.path()));
            return;
        }
        try (var in = file.open()) {
            count(file.name(), IOUtils.copyLarge(in, OutputStream.nullOutputStream(), 0, bytes + 1));
        }
    }

    void count(String name, long more) {
        bytesRead += more;
        if (bytesRead > bytes) {
            throw Refusal.of("rml.tooLarge", name, bytes >> 20);
        }
    }

    public void checkTriples(String name, int count) {
        if (count > triples) {
            throw Refusal.of("rml.tooManyTriples", name, triples);
        }
    }
}
