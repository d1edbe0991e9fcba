package org.baoku.web.sparql;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.jena.query.QueryCancelledException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs each query on a thread of its own, so that one caught in a step that cannot be interrupted is still answered in
 * time and gives up its place. Its thread is lost until the step ends, and there are only so many.
 */
final class QueryThreads {
    private static final Logger LOG = LoggerFactory.getLogger(QueryThreads.class);

    private final ExecutorService threads;

    QueryThreads(int most) {
        threads = new ThreadPoolExecutor(
                0,
                most,
                10,
                TimeUnit.SECONDS,
                new SynchronousQueue<>(),
                Thread.ofPlatform().name("sparql-", 1).daemon().factory());
    }

    /**
     * Gives the work's result, or throws what it threw.
     *
     * @throws QueryCancelledException if it takes longer than the patience
     * @throws RejectedExecutionException if every thread is taken
     */
    <T> T run(Supplier<T> work, Duration patience) {
        try {
            return threads.submit(work::get).get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            LOG.warn("A SPARQL query did not stop at its time limit, and runs on to the end of its step.");
            throw new QueryCancelledException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new QueryCancelledException(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
