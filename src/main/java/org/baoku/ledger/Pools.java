package org.baoku.ledger;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import javax.sql.DataSource;

/** The connection pool that both kinds of database use. */
final class Pools {
    private static final int CONNECTIONS = 12;

    private Pools() {}

    static HikariDataSource around(DataSource source) {
        var pool = new HikariDataSource();
        pool.setDataSource(source);
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(0);
        return pool;
    }

    static Sql borrow(DataSource source) {
        try {
            return new Sql(source.getConnection());
        } catch (SQLException e) {
            throw new LedgerFailure(e);
        }
    }
}
