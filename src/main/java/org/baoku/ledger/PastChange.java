package org.baoku.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A committed change. Its versions are those from {@code firstVersion} to {@code lastVersion}. */
public record PastChange(
        long number,
        ChangeNote note,
        Instant time,
        long firstVersion,
        long lastVersion,
        Tally tally,
        @Nullable IntakeChange intake) {

    /** Its first parameter is the present time, which stands for a time not yet stamped. */
    static final String SELECT = "SELECT number, kind, source, author, COALESCE(made_at, ?), first_version, "
            + "last_version, added, updated, withdrawn, held, intake, waiting, drafts FROM changes ";

    static PastChange read(ResultSet row) throws SQLException {
        String intake = row.getString(12);
        return new PastChange(
                row.getLong(1),
                new ChangeNote(ChangeNote.Kind.valueOf(row.getString(2)), row.getString(3), row.getString(4)),
                Instant.ofEpochSecond(row.getLong(5)),
                row.getLong(6),
                row.getLong(7),
                new Tally(
                        row.getLong(8),
                        row.getLong(9),
                        row.getLong(10),
                        row.getLong(11),
                        row.getLong(13),
                        row.getLong(14)),
                intake == null ? null : Packing.fromJson(intake, IntakeChange.class));
    }
}
