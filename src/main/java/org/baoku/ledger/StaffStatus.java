package org.baoku.ledger;

import org.baoku.model.Finding;
import org.baoku.model.Internal;

/**
 * Where a version stands, as staff are told. {@link Status#HELD} covers three of these, of which only {@link #HELD} is a
 * failure. The name of a record's is in the {@code status} column of {@code records}.
 */
@Internal
public enum StaffStatus {
    PUBLISHED,
    /** It has a fault to mend. An earlier version may still be published. */
    HELD,
    /** Staff have saved it as unfinished. An earlier version may still be published. */
    DRAFT,
    /** Nothing is wrong with it, and it opens by itself on its day. Nothing of its record is public. */
    WAITING,
    WITHDRAWN;

    static StaffStatus of(Status status, Report report) {
        return switch (status) {
            case PUBLISHED -> PUBLISHED;
            case WITHDRAWN -> WITHDRAWN;
            case HELD -> ofUnpublished(report);
        };
    }

    /** That of a version which is kept from the public. */
    public static StaffStatus ofUnpublished(Report report) {
        if (report.findings().stream().anyMatch(Finding::marksDraft)) {
            return DRAFT;
        }
        return report.holds() || report.openFrom() == null ? HELD : WAITING;
    }

    Status status() {
        return switch (this) {
            case PUBLISHED -> Status.PUBLISHED;
            case WITHDRAWN -> Status.WITHDRAWN;
            case HELD, DRAFT, WAITING -> Status.HELD;
        };
    }
}
