package org.baoku.ledger;

import java.sql.SQLException;

/** The database failed. The change under way, if there was one, is rolled back. */
public final class LedgerFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LedgerFailure(SQLException cause) {
        super(cause.getMessage(), cause);
    }
}
