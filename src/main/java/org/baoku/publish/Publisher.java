package org.baoku.publish;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.baoku.archive.Archive;
import org.baoku.config.OutsideSparql;
import org.baoku.disk.ProcessLock;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.PublicRecords;
import org.baoku.model.Internal;
import org.baoku.search.SearchIndex;
import org.baoku.search.query.NamedField;
import org.baoku.store.Compactor;
import org.baoku.store.GraphStore;
import org.baoku.store.OutsideStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Owns a derived folder's two stores, which one process at a time can do, and feeds them side by side. */
public final class Publisher implements AutoCloseable {
    static final Logger LOG = LoggerFactory.getLogger(Publisher.class);

    static final Duration POLL = Duration.ofMillis(200);

    private final ProcessLock lock;
    private final PublicRecords ledger;
    private final Graphs graphs;
    private final SearchIndex search;
    private final Follower searchFollower;
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(
            2, Thread.ofPlatform().name("publish-", 1).daemon().factory());

    private Publisher(Archive archive, DerivedFolder folder, ProcessLock lock, boolean anew) {
        this.lock = lock;
        ledger = archive.ledger().published();
        folder.claimFor(archive.ledger().id(), anew);
        OutsideSparql outside = archive.settings().outsideSparql();
        graphs = outside == null ? new OwnGraphs(ledger, folder) : new OutsideGraphs(archive, outside, anew);
        try {
            search = folder.openSound(
                    folder.search(),
                    path -> SearchIndex.open(
                            path,
                            key -> ledger.find(key)
                                    .filter(record -> !record.isWithdrawn())
                                    .map(PublicRecord::graph),
                            () -> NamedField.of(archive)),
                    index -> index.position() <= ledger.position());
        } catch (RuntimeException e) {
            graphs.close();
            throw e;
        }
        searchFollower =
                new Follower(ledger, search::position, changes -> folder.writeOrDisown(() -> search.apply(changes)));
    }

    /** Empty if another process owns the folder. With {@code anew}, both stores start from nothing. */
    public static Optional<Publisher> tryOpen(Archive archive, DerivedFolder folder, boolean anew) {
        return ProcessLock.tryAcquire(folder.lock()).map(lock -> {
            try {
                RunningServer.forget(folder);
                return new Publisher(archive, folder, lock, anew);
            } catch (RuntimeException e) {
                lock.close();
                throw e;
            }
        });
    }

    /** Waits for a command that owns the folder to finish. Empty if a server owns it, since that does not finish. */
    public static Optional<Publisher> openUnlessServed(
            Archive archive, DerivedFolder folder, boolean anew, Runnable onWait) {
        var publisher = tryOpen(archive, folder, anew);
        for (long tries = 0;
                publisher.isEmpty() && RunningServer.answering(folder).isEmpty();
                tries++) {
            if (tries == 0) {
                onWait.run();
            }
            ProcessLock.pause();
            publisher = tryOpen(archive, folder, anew);
        }
        return publisher;
    }

    /** TDB2. An archive with an outside store has none to ask for. */
    public GraphStore graphs() {
        if (graphs instanceof OwnGraphs own) {
            return own.store();
        }
        throw new IllegalStateException("This archive has an outside SPARQL store in place of TDB2");
    }

    @Internal
    public Optional<OutsideStore> outside() {
        return graphs instanceof OutsideGraphs outside ? Optional.of(outside.store()) : Optional.empty();
    }

    /** Whichever of the two it has. */
    @Internal
    public Graphs sparql() {
        return graphs;
    }

    public SearchIndex search() {
        return search;
    }

    /** How many records the slower store has yet to take. */
    public long backlog() {
        return ledger.countAfter(Math.min(graphs.position(), searchFollower.position()));
    }

    /** Brings both stores up to the ledger, and tells now and then how many records the slower one has taken. */
    public void catchUp(LongConsumer progress) {
        var both = CompletableFuture.allOf(
                CompletableFuture.runAsync(() -> graphs.follow(Compactor.Slack.SOME), threads),
                CompletableFuture.runAsync(searchFollower::catchUp, threads));
        while (!both.isDone()) {
            ProcessLock.pause();
            progress.accept(Math.min(graphs.applied(), searchFollower.applied()));
        }
        try {
            both.join();
        } catch (CompletionException e) {
            throw new PublishingFailure(e.getCause() == null ? e : e.getCause());
        }
    }

    /** From now on follows the ledger in the background, whichever process writes to it. */
    public void follow() {
        for (Runnable step : List.<Runnable>of(() -> graphs.follow(Compactor.Slack.MUCH), searchFollower::catchUp)) {
            var unused = threads.scheduleWithFixedDelay(
                    new Retrying(step, searchFollower), 0, POLL.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    /** Waits a while for both stores to have all that the ledger has now, and says whether they do. An outside store that is down is not waited for. */
    public boolean awaitCurrent(Duration patience) {
        long wanted = ledger.position();
        long deadline = System.nanoTime() + patience.toNanos();
        while (searchFollower.position() < wanted || (graphs.position() < wanted && !graphs.isDown())) {
            if (System.nanoTime() > deadline) {
                return false;
            }
            ProcessLock.pause();
        }
        return true;
    }

    /** Brings both stores up to the ledger on the caller's thread, and holds up neither afterwards. */
    @Internal
    public void catchUpHere() {
        graphs.catchUp();
        searchFollower.catchUp();
    }

    /** Runs a task while neither store is being written. */
    public void whileStill(Runnable task) {
        synchronized (graphs) {
            synchronized (searchFollower) {
                graphs.catchUp();
                searchFollower.catchUp();
                task.run();
            }
        }
    }

    @Override
    public void close() {
        graphs.stop();
        searchFollower.stop();
        threads.close();
        try (lock;
                graphs) {
            search.close();
        }
    }
}
