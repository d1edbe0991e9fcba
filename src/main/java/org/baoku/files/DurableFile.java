package org.baoku.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.baoku.disk.Disk;

/** Writes a file so that it is either absent or whole, whatever crashes and whoever else writes it. */
final class DurableFile {
    private DurableFile() {}

    /** If the content throws, nothing is left. A crash may leave a {@code .part} file, which nothing reads. */
    static void write(Path target, Content content) throws IOException {
        try {
            Path part = Disk.createFolderOf(target).resolve(UUID.randomUUID() + ".part");
            try {
                try (var out = Files.newOutputStream(part, CREATE_NEW)) {
                    content.writeTo(out);
                }
                Disk.moveIntoPlace(part, target);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    interface Content {
        /** Leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }
}
