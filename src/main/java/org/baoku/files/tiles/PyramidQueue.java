package org.baoku.files.tiles;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The pyramids that are being made or wait for it. All who want one share its making. The last to be asked for comes
 * first, since a reader who leafs through pages is looking at that one. Every second turn goes to the one that has
 * waited longest, so that a stream of requests keeps nobody waiting for ever.
 */
final class PyramidQueue implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PyramidQueue.class);
    static final int THREADS = Math.max(2, Runtime.getRuntime().availableProcessors() / 2);
    /** Past this many, nothing more is made ahead of need, so that a crawler does not keep the server at work. */
    private static final int MOST_AHEAD = 8;

    private static final int MOST_WAITING = 64;
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Map<Path, Making> underWay = new HashMap<>();
    private final Deque<Making> line = new ArrayDeque<>();
    private final Semaphore waiting = new Semaphore(MOST_WAITING);
    private final ExecutorService workers = Executors.newFixedThreadPool(
            THREADS, Thread.ofPlatform().name("tiles-", 1).daemon().factory());

    private long turns;

    interface Job {
        void run() throws IOException;
    }

    private record Making(Path file, Job job, CompletableFuture<Path> done) {}

    synchronized void ahead(Path file, Job job) {
        if (line.size() < MOST_AHEAD) {
            start(file, job);
        }
    }

    /** The making goes on if the wait for it ends in {@link Busy}. */
    void await(Path file, Job job) throws IOException {
        if (!waiting.tryAcquire()) {
            throw new Busy();
        }
        try {
            start(file, job).done.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } catch (TimeoutException e) {
            throw new Busy();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Busy();
        } finally {
            waiting.release();
        }
    }

    private synchronized Making start(Path file, Job job) {
        Making making = underWay.get(file);
        if (making == null) {
            making = new Making(file, job, new CompletableFuture<>());
            underWay.put(file, making);
            line.push(making);
            workers.execute(this::makeNext);
        } else if (line.remove(making)) {
            line.push(making);
        }
        return making;
    }

    private void makeNext() {
        Making making = next();
        try {
            making.job.run();
            end(making).complete(making.file);
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            if (!workers.isShutdown()) {
                LOG.warn("The tiles {} could not be made: {}", making.file, e.toString());
            }
            end(making).completeExceptionally(e);
        }
    }

    private synchronized Making next() {
        return turns++ % 2 == 0 ? line.removeFirst() : line.removeLast();
    }

    private synchronized CompletableFuture<Path> end(Making making) {
        underWay.remove(making.file);
        return making.done;
    }

    /** What is half made is thrown away. */
    @Override
    public void close() {
        workers.shutdownNow();
        try {
            workers.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
