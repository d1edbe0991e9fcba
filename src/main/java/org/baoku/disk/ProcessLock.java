package org.baoku.disk;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One holder at a time, among all threads and processes. The system frees it if its holder dies. */
public final class ProcessLock implements AutoCloseable {
    /** Closing any channel to a file frees the whole process's locks on it, so a second one is never opened. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private static final Duration RETRY = Duration.ofMillis(20);

    private final Path file;
    private final FileChannel channel;

    private ProcessLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Waits as long as it takes, and runs {@code onWait} once if it has to wait at all. */
    public static ProcessLock acquire(Path file, Runnable onWait) {
        var lock = tryAcquire(file);
        if (lock.isEmpty()) {
            onWait.run();
        }
        while (lock.isEmpty()) {
            pause();
            lock = tryAcquire(file);
        }
        return lock.get();
    }

    public static Optional<ProcessLock> tryAcquire(Path file) {
        try {
            Path folder = Files.createDirectories(file.toAbsolutePath().getParent());
            return tryAcquireReal(folder.toRealPath().resolve(file.getFileName()));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot lock " + file, e);
        }
    }

    private static Optional<ProcessLock> tryAcquireReal(Path file) throws IOException {
        if (!HELD_HERE.add(file)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        boolean held = false;
        try {
            channel = FileChannel.open(file, CREATE, WRITE);
            held = channel.tryLock() != null;
            return held ? Optional.of(new ProcessLock(file, channel)) : Optional.empty();
        } finally {
            if (!held) {
                if (channel != null) {
                    channel.close();
                }
                HELD_HERE.remove(file);
            }
        }
    }

    /** Sleeps between two tries for a lock. */
    public static void pause() {
        try {
            Thread.sleep(RETRY);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for a lock", e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot unlock " + file, e);
        } finally {
            HELD_HERE.remove(file);
        }
    }
}
