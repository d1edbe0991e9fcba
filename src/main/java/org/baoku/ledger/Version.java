package org.baoku.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Submission;

/**
 * One version of a record, staff-only cells and all. A withdrawal has no rows and no findings.
 *
 * @param previous the number of the record's version before it, or 0
 * @param published the number of the version that the public saw after it, or 0
 */
public record Version(
        long number,
        long change,
        RecordKey key,
        Status status,
        boolean edited,
        long previous,
        long published,
        Report report,
        Submission submission) {

    static final String SELECT = "SELECT v.number, v.change_number, v.collection, v.id, v.status, v.edited, "
            + "v.previous, v.published, v.report, v.submission, v.graph FROM versions v ";

    @Internal
    public StaffStatus staffStatus() {
        return StaffStatus.of(status, report);
    }

    /** The day on which it opens by itself, if that is all that it waits for. */
    @Internal
    public Optional<LocalDate> waitsUntil() {
        return report.openingDay().filter(day -> staffStatus() == StaffStatus.WAITING);
    }

    long textBytes() {
        return submission.textBytes();
    }

    static Version get(Sql sql, long number) {
        return sql.first(SELECT + "WHERE v.number = ?", Version::read, number).orElseThrow();
    }

    static Version read(ResultSet row) throws SQLException {
        var status = Status.valueOf(row.getString(5));
        boolean withdrawal = status == Status.WITHDRAWN;
        return new Version(
                row.getLong(1),
                row.getLong(2),
                new RecordKey(row.getString(3), row.getString(4)),
                status,
                row.getInt(6) == 1,
                row.getLong(7),
                row.getLong(8),
                withdrawal ? Report.NONE : Packing.fromJson(row.getString(9), Report.class),
                withdrawal
                        ? new Submission(List.of(), List.of(), null)
                        : Packing.submission(row.getBytes(10), row.getBytes(11)));
    }
}
