package org.baoku.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * This process's own folder in the system's place for temporary files. It holds a lock there for as long as it lives, so
 * the next process can tell the folder of one that was killed, and remove it.
 */
@Internal
public final class Scratch {
    private static final String PREFIX = "baoku-process-";
    private static final String LOCK = "lock";
    private static final String SQLITE_PLACE = "org.sqlite.tmpdir";
    private static final String SQLITE_LIBRARY = "org.sqlite.lib.path";

    private record Claim(Path folder, ProcessLock lock) {}

    private static @Nullable Claim claim;

    private Scratch() {}

    /** A new, empty file. The caller removes it. */
    public static Path file(String prefix, String suffix) throws IOException {
        return Files.createTempFile(folder(), prefix, suffix);
    }

    /**
     * Comes before any use of SQLite. Its driver would unpack its native library slowly, and leave it behind after a
     * kill. A place that the user has set for it stays.
     */
    public static synchronized void hostSqliteLibrary() {
        if (System.getProperty(SQLITE_PLACE) != null || System.getProperty(SQLITE_LIBRARY) != null) {
            return;
        }
        String name = LibraryLoaderUtil.getNativeLibName();
        try (var library = LibraryLoaderUtil.class.getResourceAsStream(
                LibraryLoaderUtil.getNativeLibResourcePath() + "/" + name)) {
            Path folder = folder();
            System.setProperty(SQLITE_PLACE, folder.toString());
            if (library != null) {
                folder.resolve(name).toFile().deleteOnExit();
                Files.copy(library, folder.resolve(name));
                System.setProperty(SQLITE_LIBRARY, folder.toString());
            }
        } catch (IOException | UncheckedIOException noRoom) {
            // The driver tries by itself, and says what is wrong.
        }
    }

    /** It is made on first use, and again if the system has cleared it away under a server that runs for weeks. */
    static synchronized Path folder() throws IOException {
        Path system = Path.of(System.getProperty("java.io.tmpdir"));
        while (claim == null || !Files.exists(claim.folder.resolve(LOCK))) {
            Path folder = Files.createTempDirectory(system, PREFIX);
            // Another process may take it for abandoned before it is locked. Then this one makes another.
            claim = ProcessLock.tryAcquire(folder.resolve(LOCK))
                    .map(lock -> new Claim(folder, lock))
                    .orElse(null);
            folder.toFile().deleteOnExit();
            folder.resolve(LOCK).toFile().deleteOnExit();
            removeAbandoned(system, folder);
        }
        return claim.folder;
    }

    static void removeAbandoned(Path system, Path own) {
        try (var folders = Files.newDirectoryStream(system, PREFIX + "*")) {
            UserPrincipal user = Files.getOwner(own);
            folders.forEach(folder -> removeIfAbandoned(folder, user));
        } catch (IOException | UnsupportedOperationException cannotLook) {
            // Tidying up is no reason to refuse the work.
        }
    }

    private static void removeIfAbandoned(Path folder, UserPrincipal user) {
        try {
            if (Files.isDirectory(folder, NOFOLLOW_LINKS)
                    && Files.getOwner(folder, NOFOLLOW_LINKS).equals(user)) {
                ProcessLock.tryAcquire(folder.resolve(LOCK)).ifPresent(lock -> {
                    try (lock) {
                        Disk.delete(folder);
                    }
                });
            }
        } catch (IOException | UncheckedIOException inUseOrGone) {
            // The next process tries again.
        }
    }
}
