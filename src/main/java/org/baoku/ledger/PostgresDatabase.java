package org.baoku.ledger;

import com.zaxxer.hikari.HikariDataSource;
import java.util.List;
import org.baoku.model.Refusal;
import org.postgresql.ds.PGSimpleDataSource;

/** A ledger that several servers share. */
final class PostgresDatabase implements Database {
    /** The key of the advisory lock that writers take: "baoku" in ASCII. */
    private static final long WRITERS = 0x62616f6b75L;

    /** A change of this many versions leaves the planner's statistics too old to page by index. */
    private static final int LARGE_CHANGE = 1000;

    private static final int CONNECTIONS = 12;

    private final PGSimpleDataSource source = new PGSimpleDataSource();
    private final HikariDataSource pool = new HikariDataSource();

    PostgresDatabase(String url) {
        source.setUrl(url);
        source.setTcpKeepAlive(true);
        String password = System.getenv("BAOKU_LEDGER_PASSWORD");
        if (password != null) {
            source.setPassword(password);
        }
        try {
            Sql.from(source).close();
        } catch (LedgerFailure e) {
            throw Refusal.because(e, "ledger.unreachable", url, e.getMessage());
        }
        pool.setDataSource(source);
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(0);
    }

    @Override
    public Sql connect() {
        return Sql.from(pool);
    }

    /** The lock belongs to a connection outside the pool, so closing that connection, or dying, frees it. */
    @Override
    public Turn takeTurn(Runnable onWait) {
        var sql = Sql.from(source);
        try {
            if (sql.number("SELECT CAST(pg_try_advisory_lock(?) AS INTEGER)", WRITERS) == 0) {
                onWait.run();
                sql.number("SELECT 1 FROM pg_advisory_lock(?)", WRITERS);
            }
            return new PostgresTurn(sql);
        } catch (RuntimeException e) {
            sql.close();
            throw e;
        }
    }

    private record PostgresTurn(Sql sql) implements Turn {
        @Override
        public void close() {
            sql.close();
        }
    }

    @Override
    public SharedNote note(String name) {
        return new PostgresNote(this, () -> Sql.from(source), name);
    }

    @Override
    public String blobType() {
        return "BYTEA";
    }

    @Override
    public String binaryCollation() {
        return "COLLATE \"C\"";
    }

    @Override
    public boolean hasTable(Sql sql, String table) {
        return sql.number("SELECT count(to_regclass(?))", table) > 0;
    }

    @Override
    public void beginSnapshot(Sql sql) {
        sql.begin();
        sql.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
    }

    /** PostgreSQL's storage is for its own tools to check. */
    @Override
    public List<String> damage(Sql sql) {
        return List.of();
    }

    @Override
    public void afterChange(Sql sql, long versions) {
        if (versions >= LARGE_CHANGE) {
            sql.execute("ANALYZE records, versions");
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
