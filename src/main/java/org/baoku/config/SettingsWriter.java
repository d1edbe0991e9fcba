package org.baoku.config;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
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
        try {
            Saved saved = write(change);
            try {
                return work.get();
            } catch (RuntimeException e) {
                if (saved != null) {
                    putBack(saved);
                }
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file.path(), e);
        } finally {
            Disk.delete(spare());
        }
    }

    private record Saved(String before, String after) {}

    /** Null if the file has the new text already. */
    private @Nullable Saved write(Supplier<String> change) throws IOException {
        var turn = turn();
        try (turn) {
            String changed = change.get();
            String before = file.text();
            if (!file.exists()) {
                Disk.replace(file.path(), before);
            }
            if (changed.equals(before)) {
                return null;
            }
            keepSpare();
            Disk.replace(file.path(), changed);
            return new Saved(before, changed);
        }
    }

    private void keepSpare() throws IOException {
        try {
            Files.copy(file.path(), spare(), COPY_ATTRIBUTES, REPLACE_EXISTING);
        } catch (NoSuchFileException removedByAnotherSave) {
            // Then the old text is written anew, if it is needed.
        }
    }

    private void putBack(Saved saved) throws IOException {
        var turn = turn();
        try (turn) {
            if (file.text().equals(saved.after) && !movedSpare(saved.before)) {
                Disk.replace(file.path(), saved.before);
            }
        }
    }

    private boolean movedSpare(String wanted) throws IOException {
        try {
            if (!Files.readString(spare()).replaceFirst("^\uFEFF", "").equals(wanted)) {
                return false;
            }
            Disk.moveIntoPlace(spare(), file.path());
            return true;
        } catch (NoSuchFileException removedByAnotherSave) {
            return false;
        }
    }

    /** A copy of the old text, which can be put back on a full disk. All saves share it, so kills leave one at most. */
    private Path spare() {
        return beside("old");
    }

    private ProcessLock turn() {
        return ProcessLock.acquire(beside("lock"), () -> {});
    }

    private Path beside(String ending) {
        return file.path().resolveSibling("." + SettingsFile.NAME + "." + ending);
    }
}
