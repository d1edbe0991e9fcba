package org.baoku.imports;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.disk.Disk;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Folders with unguessable names under the archive's {@code imports/}, for uploads that are not yet records. */
public record Trays(Archive archive) {
    private static final Logger LOG = LoggerFactory.getLogger(Trays.class);
    private static final Duration KEPT = Duration.ofDays(1);

    /** Clears away the trays that have not been added to for a day. Another server may be doing the same. */
    public void sweep() {
        try {
            all().stream().filter(this::isOld).forEach(Disk::delete);
        } catch (UncheckedIOException e) {
            LOG.warn("Old uploads could not all be cleared away this time: {}", e.getMessage());
        }
    }

    public Path create() {
        return Disk.createFolder(root().resolve(UUID.randomUUID().toString()));
    }

    /** The tray of a name that a form has sent back. */
    public Optional<Path> find(String name) {
        return Optional.of(name)
                .filter(it -> it.matches("[0-9a-f-]{36}"))
                .map(root()::resolve)
                .filter(Files::isDirectory);
    }

    public static String nameOf(Path tray) {
        return String.valueOf(tray.getFileName());
    }

    /** Newest first. */
    List<Path> all() {
        return Stream.ofNullable(root().toFile().list())
                .flatMap(Stream::of)
                .flatMap(name -> find(name).stream())
                .map(tray -> Map.entry(tray, tray.toFile().lastModified()))
                .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private boolean isOld(Path tray) {
        return archive.clock().millis() - tray.toFile().lastModified() > KEPT.toMillis();
    }

    private Path root() {
        return archive.folder().resolve("imports");
    }
}
