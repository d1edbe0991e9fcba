package org.baoku.upkeep.crash;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Counts the writes to each part of an archive's folder, as the system tells of them. A kill that waits for a write
 * lands in the work however busy the machine is, and one that waits for a time mostly lands in the JVM's start.
 */
final class Writes implements AutoCloseable {
    enum Part {
        LEDGER,
        SETTINGS,
        FILES,
        OCR,
        TDB2,
        LUCENE,
        /** The small files that say which stores are in use, and whose they are. */
        POINTERS
    }

    private final Path folder;
    private final WatchService service;
    private final Map<Part, Integer> counts = new EnumMap<>(Part.class);

    Writes(Path folder) throws IOException {
        this.folder = folder;
        service = folder.getFileSystem().newWatchService();
        watch(folder);
    }

    /** Counts on while some work goes on. True as soon as a part has had so many writes. */
    boolean await(Part part, int writes, BooleanSupplier working) throws IOException, InterruptedException {
        while (counts.getOrDefault(part, 0) < writes) {
            WatchKey key = service.poll(20, TimeUnit.MILLISECONDS);
            if (key != null) {
                count(key);
            } else if (!working.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    Map<Part, Integer> counts() {
        return new EnumMap<>(counts);
    }

    private void count(WatchKey key) throws IOException {
        for (WatchEvent<?> event : key.pollEvents()) {
            if (event.context() instanceof Path name && !name.toString().matches(".*(lock|-shm)")) {
                Path path = ((Path) key.watchable()).resolve(name);
                if (event.kind() == ENTRY_CREATE) {
                    watch(path);
                }
                // SQLite makes an empty log for a mere reader too.
                if (!name.toString().endsWith("-wal") || path.toFile().length() > 0) {
                    counts.merge(partOf(path), event.count(), Integer::sum);
                }
            }
        }
        key.reset();
    }

    private Part partOf(Path path) {
        String name = folder.relativize(path).toString().replace('\\', '/');
        if (name.startsWith("derived")) {
            return name.contains("/Data-") ? Part.TDB2 : name.contains("/lucene") ? Part.LUCENE : Part.POINTERS;
        }
        if (name.startsWith("files")) {
            return Part.FILES;
        }
        return name.startsWith("ocr") ? Part.OCR : name.startsWith("ledger") ? Part.LEDGER : Part.SETTINGS;
    }

    private void watch(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return;
        }
        try (var children = Files.newDirectoryStream(path)) {
            path.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
            for (Path child : children) {
                watch(child);
            }
        } catch (NoSuchFileException removedMeanwhile) {
            // Its parent tells of that.
        }
    }

    @Override
    public void close() throws IOException {
        service.close();
    }
}
