package org.baoku.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;

/** Reads every record as it stands, held ones and staff-only cells included. */
public final class Holdings {
    /**
     * A collection's records. One that is held or a draft may be published too, in an older version.
     *
     * @param held those with a fault to mend
     * @param waiting those that open by themselves on their day
     */
    public record Counts(
            long published,
            long held,
            long warned,
            @Internal long waiting,
            @Internal long drafts) {
        public Counts(long published, long held, long warned) {
            this(published, held, warned, 0, 0);
        }
    }

    /**
     * The published records that are not fit for a format.
     *
     * @param byField how many lack each field, by its IRI
     */
    @Internal
    public record Lacking(long records, Map<String, Long> byField) {}

    private final Database database;

    Holdings(Database database) {
        this.database = database;
    }

    /** A record's state, which is {@link RecordState#absent} if the ledger has never had it. */
    public RecordState state(RecordKey key) {
        return database.read(sql -> RecordState.find(sql, key));
    }

    /** The states of a collection's published and held records, by id, from just after one id. */
    public Stream<RecordState> live(String collection, String afterId) {
        return states(collection, "status <> 'WITHDRAWN'", afterId);
    }

    /** The states of the records that were withdrawn because their collection left the settings, by id. */
    @Internal
    public Stream<RecordState> shelved(String collection) {
        return recipes(collection).contains(RecordState.SHELVED)
                // The "||" keeps the planner off the index by recipe, which it would sort anew for every page.
                ? states(collection, "recipe || '' = '" + RecordState.SHELVED + "'", "")
                : Stream.empty();
    }

    /** The collections with a record that waits for this day or an earlier one. It reads only an index. */
    @Internal
    public List<String> collectionsDueBy(LocalDate day) {
        // The "||" keeps the planner off the indexes by collection, which would read every record.
        String query = "SELECT DISTINCT collection || '' FROM records WHERE opens_on <= ?";
        return database.read(sql -> sql.list(query, row -> row.getString(1), day.toEpochDay()));
    }

    /** The states of a collection's records that wait for this day or an earlier one, by id. */
    @Internal
    public Stream<RecordState> dueBy(String collection, LocalDate day) {
        return states(collection, "opens_on + 0 <= " + day.toEpochDay(), "");
    }

    /** The first day that one of a collection's records waits for. */
    @Internal
    public Optional<LocalDate> nextOpening(String collection) {
        String query =
                "SELECT opens_on FROM records WHERE opens_on IS NOT NULL AND collection || '' = ? ORDER BY opens_on LIMIT 1";
        return database.read(sql -> sql.first(query, row -> LocalDate.ofEpochDay(row.getLong(1)), collection));
    }

    private Stream<RecordState> states(String collection, String condition, String afterId) {
        String query = RecordState.SELECT + "WHERE collection = ? AND id > ? AND " + condition + " ORDER BY id LIMIT "
                + Pages.SIZE;
        return Pages.after(
                afterId,
                id -> database.read(sql -> sql.list(query, RecordState::read, collection, id)),
                state -> state.key().id());
    }

    /** The newest version of each published or held record, by id. */
    public Stream<Version> latest(String collection) {
        String query = Version.SELECT + "JOIN records r ON r.latest = v.number "
                + "WHERE r.collection = ? AND r.id > ? AND r.status <> 'WITHDRAWN' ORDER BY r.id LIMIT ?";
        return Pages.weighed(
                "",
                (id, size) -> database.read(sql -> sql.list(query, Version::read, collection, id, size)),
                version -> version.key().id(),
                Version::textBytes);
    }

    /** The newest version of each record that is held, has warnings or lacks a field for a format, oldest first. No draft is among them. */
    public Stream<Version> withFindings(String collection) {
        String query = Version.SELECT + "JOIN records r ON r.latest = v.number "
                + "WHERE r.collection = ? AND r.latest > ? AND (r.status = 'HELD' OR r.warned > 0) "
                + "AND r.status <> 'DRAFT' ORDER BY r.latest LIMIT ?";
        return Pages.weighed(
                0L,
                (last, size) -> database.read(sql -> sql.list(query, Version::read, collection, last, size)),
                Version::number,
                Version::textBytes);
    }

    public Stream<Version> withFindings(List<String> collections) {
        return collections.stream()
                .map(this::withFindings)
                .reduce(Stream::concat)
                .orElseGet(Stream::empty);
    }

    public Counts counts(String collection) {
        // Every id passes, but naming it keeps SQLite off the index by year, which reads the table out of order.
        String query = """
                SELECT count(CASE WHEN published > 0 THEN 1 END), count(CASE WHEN status = 'HELD' THEN 1 END),
                    count(CASE WHEN status = 'PUBLISHED' AND warned = 1 THEN 1 END),
                  count(CASE WHEN status = 'WAITING' THEN 1 END), count(CASE WHEN status = 'DRAFT' THEN 1 END)
                FROM records WHERE collection = ? AND id > ''
                """;
        return database.read(sql -> sql.first(
                        query,
                        row -> new Counts(
                                row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4), row.getLong(5)),
                        collection))
                .orElseThrow();
    }

    /** How many records a remap goes through: the published, the held and the shelved. */
    @Internal
    public long size(String collection) {
        return database.read(
                sql -> sql.number("SELECT count(*) FROM records WHERE collection = ? AND recipe > ''", collection));
    }

    /** It reads only an index, and only the entries of records that lack something. */
    @Internal
    public Lacking lacking(String collection, String format) {
        var groups = database.read(sql -> sql.list(
                "SELECT lacks, count(*) FROM records WHERE collection = ? AND lacks IS NOT NULL GROUP BY lacks",
                row -> Map.entry(MissingFields.parse(row.getString(1), format), row.getLong(2)),
                collection));
        var byField = new TreeMap<String, Long>();
        long records = 0;
        for (var group : groups) {
            group.getKey().forEach(field -> byField.merge(field, group.getValue(), Long::sum));
            records += group.getKey().isEmpty() ? 0 : group.getValue();
        }
        return new Lacking(records, byField);
    }

    /** The recipes that a collection's published, held and shelved records have, each once. */
    @Internal
    public List<String> recipes(String collection) {
        String next = "SELECT recipe FROM records WHERE collection = ? AND recipe > ? ORDER BY recipe LIMIT 1";
        return database.read(sql ->
                Pages.distinct("", last -> sql.first(next, row -> row.getString(1), collection, last)));
    }

    /** The collections that have ever had a record. */
    public List<String> collections() {
        String next = "SELECT collection FROM records WHERE collection > ? ORDER BY collection LIMIT 1";
        return database.read(sql -> Pages.distinct("", last -> sql.first(next, row -> row.getString(1), last)));
    }
}
