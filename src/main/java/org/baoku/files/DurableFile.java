package org.baoku.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;

/** Writes a file so that it is either absent or whole, whatever crashes and whoever else writes it. */
final class DurableFile {
    private static final boolean CAN_SYNC_FOLDERS =
            !System.getProperty("os.name", "").startsWith("Windows");

    private DurableFile() {}

    /** If the content throws, nothing is left. A crash may leave a {@code .part} file, which nothing reads. */
    static void write(Path target, Content content) throws IOException {
        Path folder = parent(target);
        makeFolder(folder);
        Path part = folder.resolve(UUID.randomUUID() + ".part");
        try {
            try (var channel = FileChannel.open(part, CREATE_NEW, WRITE)) {
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
            sync(folder);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(parent(folder));
            Files.createDirectories(folder);
            sync(parent(folder));
        }
    }

    private static void sync(Path folder) throws IOException {
        if (CAN_SYNC_FOLDERS) {
            try (var channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        }
    }

    private static Path parent(Path path) {
        return Objects.requireNonNull(path.toAbsolutePath().getParent());
    }

    interface Content {
        /** Leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }
}
