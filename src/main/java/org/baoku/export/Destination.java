package org.baoku.export;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.baoku.disk.Disk;
import org.baoku.model.Refusal;

/** A folder or a ZIP being written. It has a name ending in {@code .unfinished} until it is finished. */
public abstract sealed class Destination implements AutoCloseable {
    final Path target;
    final Path draft;

    private Destination(Path target) throws IOException {
        this.target = target;
        this.draft = target.resolveSibling(target.getFileName() + ".unfinished");
        Disk.createFolderOf(draft);
        Disk.delete(draft);
    }

    /** A ZIP if the name ends in {@code .zip}, else a folder, which must be new or empty. */
    static Destination at(Path out) throws IOException {
        Path target =
                Files.exists(out) ? out.toRealPath() : out.toAbsolutePath().normalize();
        if (target.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
            return zip(target);
        }
        if (Files.exists(target) && !Disk.isEmptyFolder(target)) {
            throw Refusal.of("delivery.inTheWay", out);
        }
        return new Folder(target);
    }

    public static Destination zip(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw Refusal.of("delivery.isFolder", file);
        }
        return new Zip(file.toAbsolutePath());
    }

    /**
     * Starts a file. Close it before starting the next.
     *
     * @throws FileAlreadyExistsException if the name is taken, as it may be by one in another case
     */
    public abstract OutputStream create(String path) throws IOException;

    public abstract void finish() throws IOException;

    /** Removes what is not finished. */
    @Override
    public void close() throws IOException {
        Disk.delete(draft);
    }

    private static final class Folder extends Destination {
        Folder(Path target) throws IOException {
            super(target);
            Files.createDirectory(draft);
        }

        @Override
        public OutputStream create(String path) throws IOException {
            Path file = draft.resolve(path);
            Files.createDirectories(file.getParent());
            return new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW));
        }

        @Override
        public void finish() throws IOException {
            Files.deleteIfExists(target);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            Disk.syncFolder(Disk.createFolderOf(target));
        }
    }

    private static final class Zip extends Destination {
        /** Every entry has this time, so that the same export is the same bytes. */
        private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

        private final OutputStream file;
        private final ZipOutputStream zip;

        Zip(Path target) throws IOException {
            super(target);
            file = Files.newOutputStream(draft);
            zip = new ZipOutputStream(new BufferedOutputStream(file, 1 << 16));
            zip.setLevel(1);
        }

        @Override
        public OutputStream create(String path) throws IOException {
            var entry = new ZipEntry(path);
            entry.setTimeLocal(TIME);
            try {
                zip.putNextEntry(entry);
            } catch (ZipException duplicate) {
                throw new FileAlreadyExistsException(path);
            }
            return new BufferedOutputStream(new FilterOutputStream(zip) {
                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    zip.write(bytes, offset, length);
                }

                @Override
                public void flush() {}

                @Override
                public void close() throws IOException {
                    zip.closeEntry();
                }
            });
        }

        @Override
        public void finish() throws IOException {
            zip.close();
            Disk.moveIntoPlace(draft, target);
        }

        @Override
        public void close() throws IOException {
            file.close();
            super.close();
        }
    }
}
