package org.baoku.ledger;

import java.util.List;
import java.util.function.Function;

/** Where a ledger is kept. All else in this package is SQL that both kinds understand. */
sealed interface Database extends AutoCloseable permits SqliteDatabase, PostgresDatabase {
    /** The sole right to write, with the connection to write on. */
    interface Turn extends AutoCloseable {
        Sql sql();

        @Override
        void close();
    }

    Sql connect();

    /** Waits for every other writer, in any process, and runs {@code onWait} once if there is one. */
    Turn takeTurn(Runnable onWait);

    SharedNote note(String name);

    String blobType();

    /** Makes a text column sort by code point. */
    String binaryCollation();

    boolean hasTable(Sql sql, String table);

    /** Starts a transaction in which every read sees the same moment. */
    void beginSnapshot(Sql sql);

    /** What the database's own check of its storage finds wrong. */
    List<String> damage(Sql sql);

    /** Housekeeping after a change that wrote this many versions. */
    void afterChange(Sql sql, long versions);

    default <T> T read(Function<Sql, T> work) {
        try (var sql = connect()) {
            return work.apply(sql);
        }
    }

    @Override
    void close();
}
