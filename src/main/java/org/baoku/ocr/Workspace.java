package org.baoku.ocr;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.baoku.archive.Archive;
import org.baoku.disk.Disk;
import org.baoku.disk.ProcessLock;
import org.baoku.model.PageText;
import org.baoku.model.PageText.Line;
import org.baoku.model.Refusal;

/**
 * The archive's folder {@code ocr}, which one job has at a time. A page's text is kept here from when it is read until
 * the ledger has it, so that a kill loses only the pages in hand.
 */
final class Workspace implements AutoCloseable {
    private static final String AGAIN = ".again.txt";

    private final String ending;
    private final Path texts;
    private final Path scratch;
    private final ProcessLock lock;

    /** A job that reads all again has texts of its own, which tell how far it has come. */
    Workspace(Archive archive, boolean again) {
        ending = again ? AGAIN : ".txt";
        Path folder = archive.folder().resolve("ocr");
        texts = folder.resolve("read");
        scratch = folder.resolve("scratch");
        lock = ProcessLock.tryAcquire(folder.resolve("lock")).orElseThrow(() -> Refusal.of("ocr.alreadyRunning"));
    }

    Path newScratchFolder() {
        return Disk.createFolder(scratch.resolve(UUID.randomUUID().toString()));
    }

    void keep(UnreadPage page, PageText text) {
        Disk.replace(
                file(page),
                text.lines().stream()
                        .map(line -> line.places() + " " + line.text() + "\n")
                        .collect(joining()));
    }

    Optional<PageText> kept(UnreadPage page) {
        try {
            return Optional.of(new PageText(
                    page.page().number(),
                    PageText.Origin.OCR,
                    Files.readAllLines(file(page)).stream()
                            .map(line -> line.split(" ", 2))
                            .map(parts -> Line.at(parts[0], parts[1]))
                            .toList()));
        } catch (NoSuchFileException notRead) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file(page), e);
        }
    }

    void forget(UnreadPage page) {
        Disk.delete(file(page));
    }

    /** For when no page is left unread. A kill just after a save leaves texts that no job will ask for. */
    void forgetFirstReadings() {
        File[] left = texts.toFile().listFiles((folder, name) -> !name.endsWith(AGAIN));
        for (File text : left == null ? new File[0] : left) {
            Disk.delete(text.toPath());
        }
    }

    private Path file(UnreadPage page) {
        return texts.resolve(page.sha256() + "-" + page.page().number() + "-"
                + page.models().name().replace('/', '-') + ending);
    }

    /** Also removes the scratch folders of a job that was killed. */
    @Override
    public void close() {
        try (lock) {
            Disk.delete(scratch);
        }
    }
}
