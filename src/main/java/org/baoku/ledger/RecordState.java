package org.baoku.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;

/**
 * Where a record stands now.
 *
 * @param latest the number of its newest version, which the other flags and digests describe
 * @param edited that version was made by staff, not read from a source
 * @param published the number of the version that the public sees, or 0
 * @param output a digest of what the public sees or last saw; empty if it never saw anything
 */
public record RecordState(
        RecordKey key,
        long latest,
        Status status,
        boolean edited,
        boolean warned,
        boolean hasFiles,
        String digest,
        String recipe,
        long published,
        String output) {

    /** The recipe of a record that is withdrawn only until its collection is in the settings again. */
    @Internal
    public static final String SHELVED = "shelved";

    static final String SELECT = "SELECT collection, id, latest, status, edited, warned, has_files, digest, recipe, "
            + "published, COALESCE(output, '') FROM records ";

    /** The state of a record that the ledger has never had. */
    public static RecordState absent(RecordKey key) {
        return new RecordState(key, 0, Status.WITHDRAWN, false, false, false, "", "", 0, "");
    }

    static RecordState find(Sql sql, RecordKey key) {
        return sql.first(SELECT + "WHERE collection = ? AND id = ?", RecordState::read, key.collection(), key.id())
                .orElseGet(() -> absent(key));
    }

    static RecordState read(ResultSet row) throws SQLException {
        return new RecordState(
                new RecordKey(row.getString(1), row.getString(2)),
                row.getLong(3),
                StaffStatus.valueOf(row.getString(4)).status(),
                row.getInt(5) == 1,
                row.getInt(6) == 1,
                row.getInt(7) == 1,
                row.getString(8),
                row.getString(9),
                row.getLong(10),
                row.getString(11));
    }

    /** Published or held, as against withdrawn or unknown. */
    public boolean isLive() {
        return status != Status.WITHDRAWN;
    }

    public boolean isPublished() {
        return published != 0;
    }
}
