package org.baoku.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.baoku.disk.Disk;
import org.baoku.disk.Draft;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The folders of a store, each a whole TDB2 database, and the small file that names the one in use. TDB2's files stay
 * mapped into memory after they are closed, until their buffers are collected, and Windows will not rename or delete a
 * mapped file. So no folder is ever renamed, and one that cannot be deleted yet is tried again later.
 */
final class Generations {
    private static final Logger LOG = LoggerFactory.getLogger(Generations.class);

    private final Path folder;
    private final Set<Path> unused = ConcurrentHashMap.newKeySet();

    Generations(Path folder) {
        this.folder = folder;
    }

    /** Empty if there is none yet. A store with one folder needs no file to name it. */
    Optional<Path> current() {
        List<Path> all = all();
        if (!Files.exists(pointer())) {
            return all.size() == 1 ? Optional.of(all.getFirst()) : Optional.empty();
        }
        try {
            return Optional.of(folder.resolve(Files.readString(pointer()))).filter(all::contains);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + pointer(), e);
        }
    }

    /** Jena keeps locks and journals by their paths, even after it fails to open them, so no path is used twice. */
    Path create() {
        int number = ThreadLocalRandom.current().nextInt(100_000_000, 1_000_000_000);
        return Disk.createFolder(folder.resolve("Data-" + number));
    }

    /** From now on this one is opened, even after a crash. */
    void makeCurrent(Path generation) {
        Disk.replace(pointer(), String.valueOf(generation.getFileName()));
    }

    /** Opens with this one, and removes what a crash or a mapping left behind. */
    void keepOnly(Path generation) {
        if (!Files.exists(pointer()) || !current().equals(Optional.of(generation))) {
            makeCurrent(generation);
        }
        all().stream().filter(other -> !other.equals(generation)).forEach(this::remove);
        Draft.removeAll(folder);
        // Where an earlier release made its copy.
        Stream.of(".compacting", ".replaced")
                .map(end -> folder.resolveSibling(folder.getFileName() + end))
                .forEach(this::remove);
    }

    void discardAll() {
        Disk.replace(pointer(), "none");
        all().forEach(this::remove);
    }

    /** Deletes a closed database, now or at a later {@link #removeUnused}. */
    void remove(Path generation) {
        try {
            Disk.delete(generation);
            unused.remove(generation);
        } catch (UncheckedIOException stillMapped) {
            LOG.debug("{} cannot be deleted yet", generation, stillMapped);
            unused.add(generation);
        }
    }

    void removeUnused() {
        unused.forEach(this::remove);
    }

    private List<Path> all() {
        File[] found = folder.toFile().listFiles((parent, name) -> name.matches("Data-\\d+"));
        return found == null
                ? List.of()
                : Stream.of(found).map(file -> folder.resolve(file.getName())).toList();
    }

    private Path pointer() {
        return folder.resolve("current");
    }
}
