package org.baoku.publish;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.baoku.archive.Archive;
import org.baoku.archive.Failures;
import org.baoku.disk.ProcessLock;
import org.baoku.ledger.LedgerFailure;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.PublicRecords;
import org.baoku.model.Internal;
import org.baoku.search.SearchIndex;
import org.baoku.store.Compactor;
import org.baoku.store.GraphStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Owns a derived folder's two stores, which one process at a time can do, and feeds them side by side. */
public final class Publisher implements AutoCloseable {
    static final Logger LOG = LoggerFactory.getLogger(Publisher.class);

    private static final Duration POLL = Duration.ofMillis(200);

    /** After this many polls that found nothing, the archive counts as quiet. */
    private static final int QUIET_POLLS = 10;

    /** How many records are looked up in TDB2 before it is trusted. */
    private static final int SAMPLE = 5;

    private final ProcessLock lock;
    private final PublicRecords ledger;
    private final GraphStore graphs;
    private final SearchIndex search;
    private final Compactor compactor;
    private final Follower graphFollower;
    private final Follower searchFollower;
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(
            2, Thread.ofPlatform().name("publish-", 1).daemon().factory());
    private int idlePolls;

    private Publisher(Archive archive, DerivedFolder folder, ProcessLock lock, boolean anew) {
        this.lock = lock;
        ledger = archive.ledger().published();
        folder.claimFor(archive.ledger().id(), anew);
        graphs = folder.openSound(folder.graphs(), GraphStore::open, this::isSound);
        try {
            search = folder.openSound(
                    folder.search(),
                    path -> SearchIndex.open(
                            path,
                            key -> ledger.find(key)
                                    .filter(record -> !record.isWithdrawn())
                                    .map(PublicRecord::graph)),
                    index -> index.position() <= ledger.position());
        } catch (RuntimeException e) {
            graphs.close();
            throw e;
        }
        compactor = new Compactor(graphs, folder.leanSize());
        searchFollower =
                new Follower(ledger, search::position, changes -> orDistrust(folder, () -> search.apply(changes)));
        graphFollower = new Follower(ledger, graphs::position, changes -> {
            boolean wasEmpty = graphs.position() == 0;
            orDistrust(folder, () -> graphs.apply(changes));
            if (wasEmpty) {
                compactor.markLean();
            }
        });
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

    public GraphStore graphs() {
        return graphs;
    }

    public SearchIndex search() {
        return search;
    }

    /** How many records the slower store has yet to take. */
    public long backlog() {
        return ledger.countAfter(Math.min(graphFollower.position(), searchFollower.position()));
    }

    /** Brings both stores up to the ledger, and tells now and then how many records the slower one has taken. */
    public void catchUp(LongConsumer progress) {
        var both = CompletableFuture.allOf(
                CompletableFuture.runAsync(() -> followGraphs(Compactor.Slack.SOME), threads),
                CompletableFuture.runAsync(searchFollower::catchUp, threads));
        while (!both.isDone()) {
            ProcessLock.pause();
            progress.accept(Math.min(graphFollower.applied(), searchFollower.applied()));
        }
        try {
            both.join();
        } catch (CompletionException e) {
            throw new PublishingFailure(e.getCause() == null ? e : e.getCause());
        }
    }

    /** From now on follows the ledger in the background, whichever process writes to it. */
    public void follow() {
        for (Runnable step : List.<Runnable>of(() -> followGraphs(Compactor.Slack.MUCH), searchFollower::catchUp)) {
            var unused = threads.scheduleWithFixedDelay(
                    new Retrying(step, searchFollower), 0, POLL.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    /** Waits a while for both stores to have all that the ledger has now, and says whether they do. */
    public boolean awaitCurrent(Duration patience) {
        long wanted = ledger.position();
        long deadline = System.nanoTime() + patience.toNanos();
        while (Math.min(graphFollower.position(), searchFollower.position()) < wanted) {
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
        graphFollower.catchUp();
        searchFollower.catchUp();
    }

    /** Runs a task while neither store is being written. */
    public void whileStill(Runnable task) {
        synchronized (graphFollower) {
            synchronized (searchFollower) {
                graphFollower.catchUp();
                searchFollower.catchUp();
                task.run();
            }
        }
    }

    private void followGraphs(Compactor.Slack afterChange) {
        synchronized (graphFollower) {
            boolean changed = graphFollower.catchUp();
            idlePolls = changed ? 0 : Math.min(idlePolls + 1, QUIET_POLLS + 1);
            if (changed) {
                compactor.compactIfWasteful(afterChange, graphFollower::isStopping);
            } else if (idlePolls == QUIET_POLLS) {
                // This one can wait, and a withdrawal should not wait for it.
                compactor.compactIfWasteful(
                        Compactor.Slack.NONE, () -> graphFollower.isStopping() || graphFollower.isBehind());
            }
        }
    }

    /** A write that fails for no reason outside the store has met damage, so the next opening starts afresh. */
    private static void orDistrust(DerivedFolder folder, Runnable write) {
        try {
            write.run();
        } catch (CancellationException | LedgerFailure e) {
            throw e;
        } catch (RuntimeException e) {
            if (!Failures.isDiskFull(e)) {
                folder.disown();
            }
            throw e;
        }
    }

    /** A store is trusted if it is not ahead of the ledger, and can give back the first records that it should have. */
    private boolean isSound(GraphStore store) {
        long position = store.position();
        return position <= ledger.position()
                && ledger.after(0)
                        .limit(SAMPLE)
                        .filter(record ->
                                !record.isWithdrawn() && record.header().sequence() <= position)
                        .map(PublicRecord::graph)
                        .allMatch(graph -> !store.triplesOf(graph.iri()).isEmpty()
                                && store.isIndexed(graph.iri(), graph.triples().getFirst()));
    }

    @Override
    public void close() {
        graphFollower.stop();
        searchFollower.stop();
        threads.close();
        try (lock;
                graphs) {
            search.close();
        }
    }
}
