package org.baoku.ledger;

import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.rdf.RecordGraph;
import org.jspecify.annotations.Nullable;

/**
 * A change being made, by one thread. It holds the ledger's only turn to write until it is closed, and leaves no trace
 * unless it is committed. Each method that writes takes the record's present state, and gives its new one.
 */
public final class Change implements AutoCloseable {
    private final Database database;
    private final Database.Turn turn;
    private final Sql sql;
    private final Clock clock;
    private final ChangeNote note;
    private final long number;
    private final long firstVersion;
    private final Offers offers;
    private final Bookmarks bookmarks;
    private long nextVersion;
    private @Nullable IntakeChange intake;

    Change(Database database, Database.Turn turn, Clock clock, ChangeNote note) {
        this.database = database;
        this.turn = turn;
        this.sql = turn.sql();
        this.clock = clock;
        this.note = note;
        stamp(sql, clock);
        sql.begin();
        number = sql.number("SELECT max(number) FROM changes") + 1;
        firstVersion = sql.number("SELECT max(number) FROM versions") + 1;
        nextVersion = firstVersion;
        offers = new Offers(sql, number);
        bookmarks = new Bookmarks(sql);
    }

    @Internal
    public Instant now() {
        return clock.instant();
    }

    public RecordState state(RecordKey key) {
        return RecordState.find(sql, key);
    }

    public Version version(long number) {
        return Version.get(sql, number);
    }

    /** The public triples of a version that was published or held. */
    @Internal
    public RecordGraph graph(long version) {
        return sql.first("SELECT graph FROM versions WHERE number = ?", row -> Packing.graph(row.getBytes(1)), version)
                .orElseThrow();
    }

    /** The record, other than this one, that has or had an OAI identifier. */
    public Optional<RecordKey> otherHolderOf(String oaiId, RecordKey key) {
        return sql
                .list(
                        "SELECT collection, id FROM records WHERE oai_id = ?",
                        row -> new RecordKey(row.getString(1), row.getString(2)),
                        oaiId)
                .stream()
                .filter(holder -> !holder.equals(key))
                .findFirst();
    }

    /** Publishes a version. The datestamp moves only if the public would see a difference. */
    public RecordState publish(RecordState state, Draft draft, boolean edited) {
        boolean differs = !state.isPublished() || !state.output().equals(draft.output);
        Formats announced = differs ? offers.announce(state, draft, () -> nextVersion++) : null;
        var next = after(draft, Status.PUBLISHED, edited, nextVersion, draft.output);
        write(state, next, draft, announced);
        return next;
    }

    /** Keeps a version from the public. What is published stays so. */
    public RecordState hold(RecordState state, Draft draft, boolean edited) {
        var next = after(draft, Status.HELD, edited, state.published(), state.output());
        write(state, next, draft, null);
        return next;
    }

    /** Unpublishes a record, and leaves a tombstone if it was published. */
    public RecordState withdraw(RecordState state, boolean edited) {
        var next = new RecordState(
                state.key(), nextVersion, Status.WITHDRAWN, edited, false, false, "", "", 0, state.output());
        write(state, next, null, null);
        if (state.isPublished()) {
            sql.update(
                    "UPDATE records SET sequence = ?, public_change = ? WHERE collection = ? AND id = ?",
                    next.latest(),
                    number,
                    state.key().collection(),
                    state.key().id());
        }
        return next;
    }

    /** Marks a record that has just been withdrawn as one to bring back with its collection. */
    @Internal
    public void shelve(RecordKey key) {
        sql.update(
                "UPDATE records SET recipe = ? WHERE collection = ? AND id = ?",
                RecordState.SHELVED,
                key.collection(),
                key.id());
    }

    /** Sets the bookmarks that an earlier change moved back, so that the next harvest brings its records again. */
    @Internal
    public void undoBookmarks(PastChange past) {
        bookmarks.undo(past);
    }

    public void bookmark(String collection, String source, String bookmark) {
        bookmarks.move(Facts.bookmark(collection, source), bookmark);
    }

    public void remember(IntakeChange intake) {
        this.intake = intake;
    }

    /** Makes the change durable and visible, and gives its number. A change without versions takes no number. */
    public OptionalLong commit(Tally tally) {
        long versions = nextVersion - firstVersion;
        if (versions > 0) {
            bookmarks.rememberFor(number);
            sql.update(
                    "INSERT INTO changes VALUES (?, ?, ?, ?, NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    number,
                    note.kind().name(),
                    note.source(),
                    note.author(),
                    firstVersion,
                    nextVersion - 1,
                    tally.added(),
                    tally.updated(),
                    tally.withdrawn(),
                    tally.held(),
                    intake == null ? null : Packing.toJson(intake),
                    tally.waiting(),
                    tally.drafts());
        }
        sql.commit();
        try {
            stamp(sql, clock);
            database.afterChange(sql, versions);
        } catch (LedgerFailure e) {
            // The change stands, so this is no failure of it. The next writer stamps it.
            Ledger.LOG.warn("Change {} is committed, but could not be tidied up: {}", number, e.getMessage());
        }
        return versions > 0 ? OptionalLong.of(number) : OptionalLong.empty();
    }

    /**
     * Gives a change its time only once readers can see it; until then they take it to be "now". So a harvester that
     * did not see it has a responseDate no later than its datestamp. Times never run backwards, even if the clock does.
     */
    static void stamp(Sql sql, Clock clock) {
        long time = Math.max(clock.instant().getEpochSecond(), sql.number("SELECT max(made_at) FROM changes"));
        sql.update("UPDATE changes SET made_at = ? WHERE made_at IS NULL", time);
    }

    private RecordState after(Draft draft, Status status, boolean edited, long published, String output) {
        return new RecordState(
                draft.key,
                nextVersion,
                status,
                edited,
                draft.report.warns(),
                draft.hasFiles,
                draft.digest,
                draft.context.recipe(),
                published,
                output);
    }

    /** {@code announced} is null unless the public is to see a difference. */
    private void write(RecordState state, RecordState next, @Nullable Draft draft, @Nullable Formats announced) {
        sql.update(
                "INSERT INTO versions VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                nextVersion++,
                number,
                next.key().collection(),
                next.key().id(),
                next.status().name(),
                next.edited() ? 1 : 0,
                state.latest(),
                next.published(),
                draft == null ? null : draft.reportJson,
                draft == null ? null : draft.graph,
                draft == null ? null : draft.submission);
        Draft shown = announced == null ? null : draft;
        Report report = draft == null ? Report.NONE : draft.report;
        StaffStatus status = StaffStatus.of(next.status(), report);
        sql.update(
                announced == null ? UPSERT : UPSERT_ANNOUNCED,
                next.key().collection(),
                next.key().id(),
                next.latest(),
                status.name(),
                next.edited() ? 1 : 0,
                warned(draft),
                next.hasFiles() ? 1 : 0,
                next.digest(),
                next.recipe(),
                next.published(),
                shown == null ? null : next.latest(),
                shown == null ? null : number,
                shown == null ? null : shown.output,
                shown == null ? null : shown.context.oaiId(),
                shown == null ? null : shown.year.orElse(null),
                shown == null ? null : shown.monthDay.orElse(null),
                shown == null ? null : shown.context.offer().repository(),
                announced == null ? null : announced.stored(),
                draft != null && next.status() == Status.PUBLISHED ? draft.lacks : null,
                status == StaffStatus.WAITING
                        ? report.openingDay().orElseThrow().toEpochDay()
                        : null);
    }

    private static int warned(@Nullable Draft draft) {
        if (draft == null) {
            return 0;
        }
        return draft.report.warns() ? 1 : draft.report.lacksForCatalog() ? 2 : 0;
    }

    private static final String UPSERT = """
            INSERT INTO records VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            ON CONFLICT (collection, id) DO UPDATE SET latest = excluded.latest, status = excluded.status,
                edited = excluded.edited, warned = excluded.warned, has_files = excluded.has_files,
                digest = excluded.digest, recipe = excluded.recipe, published = excluded.published,
              opens_on = excluded.opens_on,
              lacks = CASE WHEN excluded.status IN ('HELD', 'DRAFT') THEN records.lacks ELSE excluded.lacks END
            """;

    private static final String UPSERT_ANNOUNCED = UPSERT + """
            , sequence = excluded.sequence, public_change = excluded.public_change, output = excluded.output,
                oai_id = excluded.oai_id, year = excluded.year, month_day = excluded.month_day,
                repository = excluded.repository, formats = excluded.formats
            """;

    @Override
    public void close() {
        turn.close();
    }
}
