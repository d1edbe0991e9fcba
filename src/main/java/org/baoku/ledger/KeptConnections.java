package org.baoku.ledger;

import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * SQLite's connections for reading, kept open with their prepared statements. A general pool closes those after each
 * use, and preparing one costs as much as running it.
 */
final class KeptConnections implements AutoCloseable {
    private static final int MOST_IDLE = 16;

    private final Supplier<Sql> source;
    private final Deque<Sql> idle = new ArrayDeque<>();
    private boolean closed;

    KeptConnections(Supplier<Sql> source) {
        this.source = source;
    }

    /** A connection is not kept after work that fails, or that leaves a transaction open. */
    <T> T use(Function<Sql, T> work) {
        Sql kept = take();
        Sql sql = kept != null ? kept : source.get();
        boolean reusable = false;
        try {
            T result = work.apply(sql);
            reusable = !sql.isInTransaction();
            return result;
        } finally {
            if (!reusable || !keep(sql)) {
                sql.close();
            }
        }
    }

    private synchronized @Nullable Sql take() {
        if (closed) {
            throw new LedgerFailure(new SQLException("The ledger is closed."));
        }
        return idle.poll();
    }

    private synchronized boolean keep(Sql sql) {
        return !closed && idle.size() < MOST_IDLE && idle.offerFirst(sql);
    }

    @Override
    public synchronized void close() {
        closed = true;
        while (!idle.isEmpty()) {
            idle.remove().close();
        }
    }
}
