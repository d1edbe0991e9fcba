package org.baoku.web.admin.bulk;

import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.baoku.archive.Failures;
import org.baoku.model.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts each {@link Run} on a thread of its own, and remembers the last few of those that have ended. */
final class Runs implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Runs.class);
    private static final int REMEMBERED = 50;
    private static final Duration MOMENT = Duration.ofSeconds(1);

    private final ExecutorService threads = Executors.newCachedThreadPool(
            Thread.ofPlatform().name("bulk-", 1).daemon().factory());
    private final Deque<Run> newestFirst = new ConcurrentLinkedDeque<>();

    /** Starts a run's next step, and gives it a moment: a short one then needs no page of progress. */
    void start(Run run, Supplier<Run.State> step) {
        newestFirst.remove(run);
        newestFirst.addFirst(run);
        newestFirst.stream()
                .skip(REMEMBERED)
                .filter(old -> !old.isUnderWay())
                .toList()
                .forEach(newestFirst::remove);
        threads.execute(() -> {
            try {
                run.end(step.get());
            } catch (RuntimeException | OutOfMemoryError failure) {
                if (!(failure instanceof Refusal)) {
                    LOG.error("A change to many records failed", failure);
                }
                run.end(new Run.Ended(Failures.reason(failure)));
            }
        });
        try {
            run.awaitEnd(MOMENT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    Optional<Run> find(String id, String author) {
        return of(author).filter(run -> run.id().equals(id)).findFirst();
    }

    /** Those that are under way, or that ended while their page was closed. */
    List<Run> unseenBy(String author) {
        return of(author).filter(run -> !run.isSeen()).toList();
    }

    private Stream<Run> of(String author) {
        return newestFirst.stream().filter(run -> run.author().equals(author));
    }

    @Override
    public void close() {
        newestFirst.forEach(Run::stop);
        threads.shutdown();
        try {
            if (!threads.awaitTermination(5, TimeUnit.SECONDS)) {
                threads.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
