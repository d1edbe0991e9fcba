package org.baoku.ledger;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.baoku.disk.Disk;
import org.baoku.disk.ProcessLock;
import org.baoku.disk.Scratch;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteOpenMode;

/** A ledger in one file. In WAL mode readers never wait for the writer, even from another process. */
final class SqliteDatabase implements Database {
    /** A change of this many versions leaves a write-ahead log worth giving back to the disk at once. */
    private static final int LARGE_CHANGE = 1000;

    private final Path lock;
    private final SQLiteDataSource source;
    private final KeptConnections readers = new KeptConnections(this::connect);

    SqliteDatabase(Path file) {
        Disk.createFileIfAbsent(file);
        Scratch.hostSqliteLibrary();
        var config = new SQLiteConfig();
        // If the file is taken away later, a new connection must fail and not start an empty ledger.
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout(30_000);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setJournalSizeLimit(16 << 20);
        config.setGetGeneratedKeys(false);
        source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        lock = file.resolveSibling(file.getFileName() + ".lock");
    }

    @Override
    public Sql connect() {
        return Sql.from(source);
    }

    @Override
    public <T> T read(Function<Sql, T> work) {
        return readers.use(work);
    }

    @Override
    public Turn takeTurn(Runnable onWait) {
        var held = ProcessLock.acquire(lock, onWait);
        try {
            return new SqliteTurn(held, writer());
        } catch (RuntimeException e) {
            held.close();
            throw e;
        }
    }

    private Sql writer() {
        var sql = connect();
        try {
            sql.execute("PRAGMA page_size = 16384");
            sql.execute("PRAGMA journal_mode = WAL");
            sql.execute("PRAGMA cache_size = -65536");
            return sql;
        } catch (RuntimeException e) {
            sql.close();
            throw e;
        }
    }

    private record SqliteTurn(ProcessLock lock, Sql sql) implements Turn {
        @Override
        public void close() {
            try (lock) {
                sql.close();
            }
        }
    }

    @Override
    public SharedNote note(String name) {
        return new FileNote(lock.resolveSibling(name));
    }

    @Override
    public String blobType() {
        return "BLOB";
    }

    @Override
    public String binaryCollation() {
        return "COLLATE BINARY";
    }

    @Override
    public boolean hasTable(Sql sql, String table) {
        return sql.number("SELECT count(*) FROM sqlite_master WHERE name = ?", table) > 0;
    }

    @Override
    public void beginSnapshot(Sql sql) {
        sql.begin();
    }

    @Override
    public List<String> damage(Sql sql) {
        return sql.list("PRAGMA integrity_check", row -> row.getString(1)).stream()
                .filter(line -> !line.equals("ok"))
                .toList();
    }

    @Override
    public void afterChange(Sql sql, long versions) {
        if (versions >= LARGE_CHANGE) {
            sql.execute("PRAGMA busy_timeout = 2000");
            sql.execute("PRAGMA wal_checkpoint(TRUNCATE)");
        }
    }

    @Override
    public void close() {
        readers.close();
    }
}
