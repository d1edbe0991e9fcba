package org.baoku.ledger;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.baoku.disk.Disk;
import org.baoku.disk.ProcessLock;

/** A note beside a SQLite ledger. In it, the note would wait for the one writer that SQLite allows. */
record FileNote(Path file) implements SharedNote {
    @Override
    public String read() {
        try {
            return Files.readString(file);
        } catch (NoSuchFileException never) {
            return "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<Pen> tryTakePen() {
        return ProcessLock.tryAcquire(file.resolveSibling(file.getFileName() + ".lock"))
                .map(lock -> new FilePen(file, lock));
    }

    private record FilePen(Path file, ProcessLock lock) implements Pen {
        @Override
        public void write(String text) {
            Disk.replace(file, text);
        }

        @Override
        public void close() {
            lock.close();
        }
    }
}
