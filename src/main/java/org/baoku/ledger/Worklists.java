package org.baoku.ledger;

import java.util.List;

/** Short lists of the newest versions of a collection's published and held records, for staff to work through. */
public final class Worklists {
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

    /** All of them, or an even sample if there are more: the order of their digests is as good as random. */
    public List<Version> sample(String collection, int limit) {
        // Every id passes, but naming it keeps SQLite off the index by year, which reads the table out of order.
        return list("id > ? ORDER BY digest", collection, "", limit);
    }

    private List<Version> list(String choice, String collection, String parameter, int limit) {
        String query = Version.SELECT + "WHERE v.number IN (SELECT latest FROM records "
                + "WHERE collection = ? AND status <> 'WITHDRAWN' AND " + choice + " LIMIT ?) ORDER BY v.id";
        return database.read(sql -> sql.list(query, Version::read, collection, parameter, limit));
    }
}
