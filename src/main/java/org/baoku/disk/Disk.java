package org.baoku.disk;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Objects;
import org.baoku.model.Internal;

/** The file operations that the JDK leaves out. */
public final class Disk {
    private Disk() {}

    /** Readers see the old text or the new, never a part of either. The file keeps its permissions. */
    public static void replace(Path file, String text) {
        try {
            Draft.write(file, draft -> {
                Files.writeString(draft, text);
                if (Files.exists(file)
                        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        }
    }

    /** Makes a folder and those above it, so that they outlast a power cut. */
    public static Path createFolder(Path folder) {
        if (Files.isDirectory(folder)) {
            return folder;
        }
        Path parent = createFolderOf(folder);
        try {
            Files.createDirectories(folder);
            syncFolder(parent);
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make the folder " + folder, e);
        }
    }

    /** Makes the folder that a file is to be in, and gives it. */
    public static Path createFolderOf(Path file) {
        return createFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    @Internal
    public static void createFileIfAbsent(Path file) {
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException present) {
            // Another process may have been first. Opening the file to make sure would free this one's locks on it.
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        }
    }

    public static boolean isEmptyFolder(Path path) {
        String[] names = path.toFile().list();
        return names != null && names.length == 0;
    }

    /** A new, empty folder in the system's place for such things. If this process is killed, the next removes it. */
    public static Path scratchFolder(String purpose) {
        try {
            return Files.createTempDirectory(Scratch.folder(), purpose + "-");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make a temporary folder", e);
        }
    }

    /** Gives a finished file its real name, once its bytes are on the disk. When this returns, so is the name. */
    public static void moveIntoPlace(Path draft, Path file) throws IOException {
        try (var channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(draft, file, ATOMIC_MOVE);
        syncFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    /** Puts a folder's list of names on the disk. Until then a power cut can undo a rename in it. */
    @Internal
    public static void syncFolder(Path folder) {
        try (var channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder, and some network file systems cannot sync one. Nothing more can be done.
        }
    }

    /** Removes a file, or a folder with all that is in it, if it exists. Links are not followed. */
    public static void delete(Path path) {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (var paths = Files.walk(path)) {
            for (Path each : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(each);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot remove " + path, e);
        }
    }
}
