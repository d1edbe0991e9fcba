package org.baoku.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.jspecify.annotations.Nullable;

/** Reads what the public may see. Nothing here gives a staff-only value or a held version. */
public final class PublicRecords {
    /** SQLite takes at most 500 terms in one union, and a set may span more years than that. */
    private static final int UNION_TERMS = 400;

    private static final String COLUMNS = "SELECT r.collection, r.id, r.sequence, c.made_at, r.oai_id, r.year, "
            + "r.published, v.graph, COALESCE(r.repository, ''), r.formats";
    private static final String JOINS =
            "LEFT JOIN changes c ON c.number = r.public_change LEFT JOIN versions v ON v.number = r.published";

    private final Database database;
    private final Clock clock;

    PublicRecords(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public Optional<PublicRecord> find(RecordKey key) {
        return where("collection = ? AND id = ? AND sequence IS NOT NULL", key.collection(), key.id()).stream()
                .findFirst();
    }

    public Optional<PublicRecord> findByOaiId(String oaiId) {
        return where("oai_id = ?", oaiId).stream().findFirst();
    }

    public Optional<PublicRecord> first() {
        return where("sequence > 0 ORDER BY sequence LIMIT 1").stream().findFirst();
    }

    /** The findings on a published record that tell of nothing closed. */
    public List<Finding> findings(PublicRecord record) {
        return database
                .read(sql -> sql.first(
                        "SELECT report FROM versions WHERE number = ?",
                        row -> Packing.fromJson(row.getString(1), Report.class),
                        record.header().version()))
                .stream()
                .flatMap(report -> report.findings().stream())
                .filter(finding -> !finding.staffOnly())
                .toList();
    }

    /** The sequence of the newest change that the public has seen, or 0. */
    public long position() {
        return database.read(sql -> sql.number("SELECT max(sequence) FROM records"));
    }

    /** Every record and tombstone that changed after a position, oldest first, each as it is now. */
    public Stream<PublicRecord> after(long position) {
        return Pages.weighed(
                position,
                (last, size) -> where("sequence > ? ORDER BY sequence LIMIT ?", last, size),
                record -> record.header().sequence(),
                PublicRecord::packedBytes);
    }

    /** Those of some sequences whose records are published, and have not changed since. */
    @Internal
    public List<Long> stillPublished(List<Long> sequences) {
        if (sequences.isEmpty()) {
            return List.of();
        }
        String query = "SELECT sequence FROM records WHERE sequence IN (" + marks(sequences) + ") AND published > 0";
        return database.read(sql -> sql.list(query, row -> row.getLong(1), sequences.toArray()));
    }

    public long countAfter(long position) {
        return database.read(sql -> sql.number("SELECT count(*) FROM records WHERE sequence > ?", position));
    }

    public Stream<PublicRecord> all(Selection selection) {
        return Pages.weighed(
                selection.after(),
                (last, size) -> page(selection.after(last), size),
                record -> record.header().sequence(),
                PublicRecord::packedBytes);
    }

    /** The first records of a selection, by sequence. */
    public List<PublicRecord> page(Selection selection, int size) {
        return page(List.of(PublicTable.RECORDS), selection, null, size);
    }

    /** One statement reads every scope, so all see the same moment. */
    List<PublicRecord> page(List<PublicTable> tables, Selection selection, @Nullable String format, int size) {
        if (selection.scopes().isEmpty()) {
            return List.of();
        }
        var parameters = new ArrayList<Object>();
        var all = new StringJoiner(" UNION ALL ");
        for (PublicTable table : tables) {
            for (int from = 0; from < selection.scopes().size(); from += UNION_TERMS) {
                var union = new StringJoiner(" UNION ALL ", "SELECT * FROM (", ") u");
                selection.scopes().stream()
                        .skip(from)
                        .limit(UNION_TERMS)
                        .forEach(scope -> union.add("SELECT * FROM (%s ORDER BY sequence LIMIT %s) s"
                                .formatted(table.where(condition(selection, scope, format, parameters)), size)));
                all.add(union.toString());
            }
        }
        return select(all + " ORDER BY sequence LIMIT " + size, parameters.toArray());
    }

    public long count(Selection selection) {
        return count(List.of(PublicTable.RECORDS), selection, null);
    }

    long count(List<PublicTable> tables, Selection selection, @Nullable String format) {
        long count = 0;
        for (PublicTable table : tables) {
            for (var scope : selection.scopes()) {
                var parameters = new ArrayList<Object>();
                String query = "SELECT count(*) FROM %s WHERE %s"
                        .formatted(table.table, condition(selection, scope, format, parameters));
                count += database.read(sql -> sql.number(query, parameters.toArray()));
            }
        }
        return count;
    }

    /** The sequence up to which every datestamp is before a moment. */
    public long positionBefore(Instant moment) {
        long now = clock.instant().getEpochSecond();
        return database.read(sql -> sql.number(
                "SELECT max(last_version) FROM changes WHERE COALESCE(made_at, ?) < ?", now, moment.getEpochSecond()));
    }

    /** The time of the first change, which no datestamp is earlier than. */
    public Optional<Instant> earliestDatestamp() {
        return database.read(sql -> sql.first(
                "SELECT made_at FROM changes WHERE number = 1 AND made_at IS NOT NULL",
                row -> Instant.ofEpochSecond(row.getLong(1))));
    }

    public Optional<Instant> lastChangeTime() {
        long now = clock.instant().getEpochSecond();
        return database.read(sql -> sql.first(
                "SELECT COALESCE(made_at, ?) FROM changes ORDER BY number DESC LIMIT 1",
                row -> Instant.ofEpochSecond(row.getLong(1)),
                now));
    }

    /** The published records of one day of the year, oldest year first. */
    public List<PublicRecord> onDay(MonthDay day, List<String> collections) {
        return onDay(day, collections, 0, Integer.MAX_VALUE);
    }

    /** Some of the same, in the same order. */
    @Internal
    public List<PublicRecord> onDay(MonthDay day, List<String> collections, long skipped, int limit) {
        if (collections.isEmpty()) {
            return List.of();
        }
        return where(
                        "month_day = ? AND published > 0 AND collection IN (" + marks(collections)
                                + ") ORDER BY COALESCE(year, 0), sequence LIMIT " + limit + " OFFSET " + skipped,
                        Stream.concat(Stream.of(day.toString()), collections.stream())
                                .toArray())
                .stream()
                .sorted(Comparator.comparing(
                        record -> Optional.ofNullable(record.header().year()).orElse(0)))
                .toList();
    }

    /** The records that were published or changed last, newest first. */
    public List<PublicRecord> latest(List<String> collections, int limit) {
        return collections.stream()
                .flatMap(name -> where(
                        "collection = ? AND sequence > 0 AND published > 0 ORDER BY sequence DESC LIMIT " + limit, name)
                        .stream())
                .sorted(Comparator.comparingLong(
                                (PublicRecord record) -> record.header().sequence())
                        .reversed())
                .limit(limit)
                .toList();
    }

    /** The years that a collection's records and tombstones are filed under, in order. */
    public List<Integer> years(String collection) {
        return years(PublicTable.RECORDS, collection);
    }

    List<Integer> years(PublicTable table, String collection) {
        String next = "SELECT year FROM " + table.table + " WHERE collection = ? AND year > ? ORDER BY year LIMIT 1";
        return database.read(sql ->
                Pages.distinct(Integer.MIN_VALUE, last -> sql.first(next, row -> row.getInt(1), collection, last)));
    }

    private static String condition(
            Selection selection, Selection.Scope scope, @Nullable String format, List<Object> parameters) {
        parameters.addAll(List.of(scope.collection(), selection.after(), selection.upTo()));
        String condition = "collection = ? AND sequence > ? AND sequence <= ?";
        if (scope.year() != null) {
            parameters.add(scope.year());
            condition += " AND year = ?";
        }
        if (format != null) {
            parameters.add(Formats.pattern(format));
            condition += " AND " + Formats.CONDITION;
        }
        return condition;
    }

    private static String marks(List<?> parameters) {
        return String.join(", ", Collections.nCopies(parameters.size(), "?"));
    }

    private List<PublicRecord> where(String condition, Object... parameters) {
        return select(PublicTable.RECORDS.where(condition), parameters);
    }

    List<PublicRecord> select(String records, Object... parameters) {
        var found =
                database.read(sql -> sql.list(COLUMNS + " FROM (" + records + ") r " + JOINS, this::read, parameters));
        found.sort(Comparator.comparingLong(record -> record.header().sequence()));
        return found;
    }

    private PublicRecord read(ResultSet row) throws SQLException {
        long madeAt = row.getLong(4);
        var datestamp = Instant.ofEpochSecond(row.wasNull() ? clock.instant().getEpochSecond() : madeAt);
        int year = row.getInt(6);
        Integer filedUnder = row.wasNull() ? null : year;
        var key = new RecordKey(row.getString(1), row.getString(2));
        return new PublicRecord(
                new PublicRecord.Header(key, row.getLong(3), datestamp, row.getString(5), filedUnder, row.getLong(7)),
                row.getString(9),
                row.getString(10),
                row.getBytes(8));
    }
}
