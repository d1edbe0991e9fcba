package org.baoku.ledger;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;

/** Lists of the newest versions of a collection's records, for staff to work through. */
public final class Worklists {
    /** A record, and the number of its newest version. */
    @Internal
    public record Entry(RecordKey key, long version, StaffStatus status) {}

    private final Database database;

    public Worklists(Ledger ledger) {
        this.database = ledger.database;
    }

    /** By id, from just after one id. */
    public List<Version> after(String collection, String id, int limit) {
        return list("id > ? ORDER BY id", collection, id, limit);
    }

    /** Those whose id holds some text, in either case. */
    public List<Version> withIdLike(String collection, String text, int limit) {
        String pattern = "%" + text.replaceAll("[!%_]", "!$0") + "%";
        return list("lower(id) LIKE lower(?) ESCAPE '!' ORDER BY id", collection, pattern, limit);
    }

    /** The held ones, by id, from just after one id. */
    public List<Version> held(String collection, String afterId, int limit) {
        return list("status = 'HELD' AND id > ? ORDER BY id", collection, afterId, limit);
    }

    /** The first of those whose newest version is not published: held, a draft, or waiting for its day. */
    @Internal
    public List<Version> unpublished(String collection, int limit) {
        return list("status <> 'PUBLISHED' AND id > ? ORDER BY id", collection, "", limit);
    }

    /** All of them, or an even sample if there are more: the order of their digests is as good as random. */
    public List<Version> sample(String collection, int limit) {
        // Every id passes, but naming it keeps SQLite off the index by year, which reads the table out of order.
        return list("id > ? ORDER BY digest", collection, "", limit);
    }

    /** Every record, withdrawn ones too, by id. No version is read. */
    @Internal
    public Stream<Entry> entries(String collection) {
        String query = "SELECT id, latest, status FROM records WHERE collection = ? AND id > ? ORDER BY id LIMIT "
                + Pages.SIZE;
        return Pages.after(
                "",
                id -> database.read(sql -> sql.list(
                        query,
                        row -> new Entry(
                                new RecordKey(collection, row.getString(1)),
                                row.getLong(2),
                                StaffStatus.valueOf(row.getString(3))),
                        collection,
                        id)),
                entry -> entry.key().id());
    }

    /** The newest version of every record, withdrawn ones too, by id. */
    @Internal
    public Stream<Version> all(String collection) {
        String query = Version.SELECT + "JOIN records r ON r.latest = v.number "
                + "WHERE r.collection = ? AND r.id > ? ORDER BY r.id LIMIT ?";
        return Pages.weighed(
                "",
                (id, size) -> database.read(sql -> sql.list(query, Version::read, collection, id, size)),
                version -> version.key().id(),
                Version::textBytes);
    }

    private List<Version> list(String choice, String collection, String parameter, int limit) {
        String query = Version.SELECT + "WHERE v.number IN (SELECT latest FROM records "
                + "WHERE collection = ? AND status <> 'WITHDRAWN' AND " + choice + " LIMIT ?) ORDER BY v.id";
        return database.read(sql -> sql.list(query, Version::read, collection, parameter, limit));
    }
}
