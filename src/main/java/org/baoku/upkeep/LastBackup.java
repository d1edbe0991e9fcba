package org.baoku.upkeep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.disk.Disk;
import org.slf4j.LoggerFactory;

/** When a backup last went where Baoku cannot look for it: to a browser, or to a file that a command named. */
final class LastBackup {
    private static final String FILE = ".last-backup";

    private LastBackup() {}

    static void note(Archive archive) {
        try {
            Disk.replace(archive.folder().resolve(FILE), archive.clock().instant() + "\n");
        } catch (UncheckedIOException e) {
            // An archive on a full or read-only disk needs its backup most of all.
            LoggerFactory.getLogger(LastBackup.class).debug("The backup's time is not noted", e);
        }
    }

    static Optional<Instant> of(Archive archive) {
        try {
            return Optional.of(Instant.parse(
                    Files.readString(archive.folder().resolve(FILE)).strip()));
        } catch (IOException | DateTimeParseException none) {
            return Optional.empty();
        }
    }
}
