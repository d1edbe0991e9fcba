package org.baoku.config;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Supplier;
import org.baoku.disk.Disk;
import org.baoku.disk.ProcessLock;
import org.jspecify.annotations.Nullable;

/** Lets threads and processes take turns to read, change and write the settings, so that none undoes another's save. */
record SettingsWriter(SettingsFile file) {
    /**
     * Saves, and then runs what needs the new text. The work runs outside the turn, since it may wait for the ledger,
     * whose writer may be waiting to save. If it fails, the old text comes back unless another save has followed.
     */
    <T> T replaceFor(Supplier<String> change, Supplier<T> work) {
        Path old = beside(UUID.randomUUID() + ".old");
        try {
            String written = write(change, old);
            try {
                return work.get();
            } catch (RuntimeException e) {
                if (written != null) {
                    putBack(old, written);
                }
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file.path(), e);
        } finally {
            Disk.delete(old);
        }
    }

    /** Gives the new text, or null if the file has it already. */
    private @Nullable String write(Supplier<String> change, Path old) throws IOException {
        var turn = turn();
        try (turn) {
            String changed = change.get();
            if (!file.exists()) {
                Disk.replace(file.path(), file.text());
            }
            if (changed.equals(file.text())) {
                return null;
            }
            Files.copy(file.path(), old, COPY_ATTRIBUTES);
            Disk.replace(file.path(), changed);
            return changed;
        }
    }

    private void putBack(Path old, String written) throws IOException {
        var turn = turn();
        try (turn) {
            if (file.text().equals(written)) {
                Disk.moveIntoPlace(old, file.path());
            }
        }
    }

    private ProcessLock turn() {
        return ProcessLock.acquire(beside("lock"), () -> {});
    }

    private Path beside(String ending) {
        return file.path().resolveSibling("." + SettingsFile.NAME + "." + ending);
    }
}
