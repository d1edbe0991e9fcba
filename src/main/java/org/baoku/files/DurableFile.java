package org.baoku.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.disk.Draft;

/** Writes a file so that it is either absent or whole, whatever crashes and whoever else writes it. */
final class DurableFile {
    private DurableFile() {}

    /** If the content throws, nothing is left. It may be asked for more than once. */
    static void write(Path target, Content content) throws IOException {
        try {
            Draft.write(target, draft -> {
                try (var out = Files.newOutputStream(draft, CREATE_NEW)) {
                    content.writeTo(out);
                }
            });
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    interface Content {
        /** Leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }
}
