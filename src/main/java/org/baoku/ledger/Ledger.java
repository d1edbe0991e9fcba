package org.baoku.ledger;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.baoku.model.Internal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An open ledger. It is safe to share between threads, and other processes may have the same one open. */
public final class Ledger implements AutoCloseable {
    /** The format that this release writes. It opens all earlier ones. */
    public static final int FORMAT = Schema.FORMAT;

    static final Logger LOG = LoggerFactory.getLogger(Ledger.class);

    final Database database;
    private final Clock clock;

    private Ledger(Database database, Clock clock, Runnable ifBlank) {
        this.database = database;
        this.clock = clock;
        try {
            Schema.migrate(database, ifBlank);
            stampAfterCrash();
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public static Ledger inFile(Path file, Clock clock) {
        return inFile(file, clock, () -> {});
    }

    /** {@code ifBlank} is run, and may refuse, before a ledger is started in a file that holds none. */
    @Internal
    public static Ledger inFile(Path file, Clock clock, Runnable ifBlank) {
        if (file.toFile().length() == 0) {
            ifBlank.run();
        }
        return new Ledger(new SqliteDatabase(file), clock, () -> {});
    }

    public static Ledger inPostgres(String url, Clock clock) {
        return inPostgres(url, clock, () -> {});
    }

    /** {@code ifBlank} is run, and may refuse, before a ledger is started in a database that holds none. */
    @Internal
    public static Ledger inPostgres(String url, Clock clock, Runnable ifBlank) {
        return new Ledger(new PostgresDatabase(url), clock, ifBlank);
    }

    /** Starts a change, once every other writer has finished. {@code onWait} is run if there is one to wait for. */
    public Change begin(ChangeNote note, Runnable onWait) {
        var turn = database.takeTurn(onWait);
        try {
            return new Change(database, turn, clock, note);
        } catch (RuntimeException e) {
            turn.close();
            throw e;
        }
    }

    /** Runs a task in the turn to write, so that no change is under way, and makes none itself. */
    @Internal
    public void betweenChanges(Runnable onWait, Runnable task) {
        Change turn = begin(new ChangeNote(ChangeNote.Kind.REMAP, "", ""), onWait);
        try (turn) {
            task.run();
        }
    }

    @Internal
    public SharedNote note(String name) {
        return database.note(name);
    }

    /** What the public may see. */
    public PublicRecords published() {
        return new PublicRecords(database, clock);
    }

    /** Every record as it stands, for staff. */
    public Holdings holdings() {
        return new Holdings(database);
    }

    /** The changes and the old versions, for staff. */
    public History history() {
        return new History(database, clock);
    }

    /** Tells this ledger from every other, so that a store derived from another is not taken for its own. */
    public String id() {
        return database.read(sql -> Facts.get(sql, Facts.LEDGER_ID)).orElseThrow();
    }

    /** Makes this a ledger of its own, as a restored one is: it may go another way than the original did. */
    public void takeNewId() {
        try (var turn = database.takeTurn(() -> {})) {
            Facts.newLedgerId(turn.sql());
        }
    }

    /** What the database's own check of its storage finds wrong. */
    public List<String> damage() {
        return database.read(database::damage);
    }

    /** Where the last harvest of a source left off. */
    public Optional<String> bookmark(String collection, String source) {
        return database.read(sql -> Facts.get(sql, Facts.bookmark(collection, source)));
    }

    /** Tells a ledger that was in format 1 how each collection has been offered. Any other knows, and does not ask. */
    @Internal
    public void adopt(Function<String, Offer> offerOfCollection) {
        Offers.adopt(database, offerOfCollection);
    }

    private void stampAfterCrash() {
        if (database.read(sql -> sql.number("SELECT count(*) FROM changes WHERE made_at IS NULL")) > 0) {
            try (var turn = database.takeTurn(() -> {})) {
                Change.stamp(turn.sql(), clock);
            }
        }
    }

    @Override
    public void close() {
        database.close();
    }
}
