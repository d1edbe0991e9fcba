package org.baoku.ledger;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A note among a PostgreSQL ledger's facts, under an advisory lock.
 *
 * @param ownConnection gives one outside the pool, so that closing it, or dying, frees the lock
 */
record PostgresNote(Database database, Supplier<Sql> ownConnection, String name) implements SharedNote {
    @Override
    public String read() {
        return database.read(sql -> Facts.get(sql, name)).orElse("");
    }

    @Override
    public Optional<Pen> tryTakePen() {
        var pen = new RowPen(ownConnection.get(), name);
        boolean taken = false;
        try {
            taken = pen.sql.number("SELECT CAST(pg_try_advisory_lock(hashtext(?)) AS INTEGER)", "baoku " + name) == 1;
            return taken ? Optional.of(pen) : Optional.empty();
        } finally {
            if (!taken) {
                pen.close();
            }
        }
    }

    private record RowPen(Sql sql, String name) implements Pen {
        @Override
        public void write(String text) {
            Facts.set(sql, name, text);
        }

        @Override
        public void close() {
            sql.close();
        }
    }
}
