package org.baoku.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.baoku.ledger.Suggestion.Kind;
import org.baoku.ledger.Suggestion.Sender;
import org.baoku.ledger.Suggestion.Target;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;

/** The queue of readers' suggestions. It is no part of any change, so nothing that is derived from the ledger has it. */
@Internal
public final class SuggestionTable {
    public enum Outcome {
        QUEUED,
        FULL,
        BUSY
    }

    private static final String LAST_NUMBER = "last-suggestion";

    private final Database database;
    private final Writers writers;

    public SuggestionTable(Ledger ledger) {
        this.database = ledger.database;
        this.writers = new Writers(ledger);
    }

    public long count() {
        return database.read(SuggestionTable::count);
    }

    public Optional<Suggestion> find(long number) {
        return database.read(
                sql -> sql.first("SELECT * FROM suggestions WHERE number = ?", SuggestionTable::read, number));
    }

    /** The oldest of those that came after a number. */
    public List<Suggestion> after(long number, int most) {
        return database.read(sql -> sql.list(
                "SELECT * FROM suggestions WHERE number > ? ORDER BY number LIMIT ?",
                SuggestionTable::read,
                number,
                most));
    }

    /** Queues one, unless its twin waits already. It gives up on a change that outlasts its patience. */
    public Outcome add(Suggestion suggestion, int longestQueue, Duration patience) {
        return writers.turnWithin(patience)
                .map(turn -> {
                    try (turn) {
                        return add(turn.sql(), suggestion, longestQueue);
                    }
                })
                .orElse(Outcome.BUSY);
    }

    private static Outcome add(Sql sql, Suggestion suggestion, int longestQueue) {
        if (hasTwin(sql, suggestion)) {
            return Outcome.QUEUED;
        }
        if (count(sql) >= longestQueue) {
            return Outcome.FULL;
        }
        sql.begin();
        long number = Facts.get(sql, LAST_NUMBER).map(Long::parseLong).orElse(0L) + 1;
        Facts.set(sql, LAST_NUMBER, String.valueOf(number));
        sql.update(
                "INSERT INTO suggestions VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                number,
                suggestion.madeAt().getEpochSecond(),
                suggestion.key().collection(),
                suggestion.key().id(),
                suggestion.recordDigest(),
                suggestion.target().kind().name(),
                suggestion.target().part(),
                suggestion.target().basedOn(),
                suggestion.text(),
                suggestion.sender().name(),
                suggestion.sender().contact(),
                suggestion.sender().reason());
        sql.commit();
        return Outcome.QUEUED;
    }

    /** Deletes some, with all that their senders said, and tells how many of them there were. */
    public int remove(List<Long> numbers, Runnable onWait) {
        try (var turn = database.takeTurn(onWait)) {
            Sql sql = turn.sql();
            sql.begin();
            int removed = 0;
            for (long number : numbers) {
                removed += sql.update("DELETE FROM suggestions WHERE number = ?", number);
            }
            sql.commit();
            return removed;
        }
    }

    private static boolean hasTwin(Sql sql, Suggestion suggestion) {
        return sql
                .list(
                        "SELECT * FROM suggestions WHERE collection = ? AND id = ? AND proposed = ?",
                        SuggestionTable::read,
                        suggestion.key().collection(),
                        suggestion.key().id(),
                        suggestion.text())
                .stream()
                .anyMatch(other -> other.target().equals(suggestion.target())
                        && other.sender().equals(suggestion.sender()));
    }

    private static long count(Sql sql) {
        return sql.number("SELECT count(*) FROM suggestions");
    }

    private static Suggestion read(ResultSet row) throws SQLException {
        return new Suggestion(
                row.getLong("number"),
                Instant.ofEpochSecond(row.getLong("made_at")),
                new RecordKey(row.getString("collection"), row.getString("id")),
                row.getString("record_digest"),
                new Target(Kind.valueOf(row.getString("kind")), row.getString("part"), row.getString("based_on")),
                row.getString("proposed"),
                new Sender(row.getString("name"), row.getString("contact"), row.getString("reason")));
    }
}
