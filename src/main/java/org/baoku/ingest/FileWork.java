package org.baoku.ingest;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.files.ExaminedFiles;
import org.baoku.files.FileStore;
import org.baoku.ledger.RecordState;
import org.baoku.model.StoredFile;

/**
 * The slow work on a change's files, done on all cores before the change takes its turn to write. Copies are kept as
 * they are made, so the same change, tried again after a crash, goes on where it stopped.
 */
final class FileWork implements AutoCloseable {
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(250);

    private final Archive archive;
    private final Observer observer;
    private final ExaminedFiles examined = new ExaminedFiles();

    FileWork(Archive archive, Observer observer) {
        this.archive = archive;
        this.observer = observer;
    }

    /** The archive's store, which answers at once for the files that have been worked on here. */
    FileStore store() {
        return archive.files().remembering(examined);
    }

    /** Takes in the files that a source's rows name; or only looks through them, unless {@code copy} is set. */
    void onSupplied(Spool records, Attachments attachments, boolean copy) {
        if (copy) {
            // A new archive's ledger comes first: originals without one are the sign of a ledger that was lost.
            var unused = archive.ledger();
        }
        var names = new LinkedHashSet<String>();
        records.forEach((id, rows) -> names.addAll(rows.isEmpty() ? List.of() : attachments.names(rows)));
        run(List.copyOf(names), name -> attachments.prepare(name, copy));
    }

    /** Takes another look at each file of these records that has a flaw, or was never examined. */
    void onStored(Stream<RecordState> records) {
        FileStore store = store();
        List<StoredFile> files = records.filter(RecordState::hasFiles)
                .flatMap(state -> archive.ledger().history().version(state.latest()).submission().files().stream())
                .filter(FileStore::needsExamining)
                // Without its texts, which would all be in memory at once.
                .map(file -> new StoredFile(file.name(), file.sha256(), file.size(), file.mediaType(), 0, 0))
                .toList();
        run(files, store::examine);
    }

    private <T> void run(List<T> items, Consumer<T> work) {
        if (items.isEmpty()) {
            return;
        }
        var workers = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            var finished = new ExecutorCompletionService<Boolean>(workers);
            items.forEach(item -> finished.submit(() -> work.accept(item), true));
            for (int done = 0; done < items.size(); ) {
                observer.files(done, items.size());
                Future<Boolean> next = finished.poll(BETWEEN_REPORTS.toMillis(), TimeUnit.MILLISECONDS);
                done += next != null && next.get() ? 1 : 0;
            }
            observer.files(items.size(), items.size());
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new CompletionException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            workers.shutdownNow();
            workers.close();
        }
    }

    @Override
    public void close() {
        examined.close();
    }
}
