package org.baoku.testing;

import java.io.IOException;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;

/** Empty databases in the real PostgreSQL that the tests start. */
public final class Postgres {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private Postgres() {}

    /** The JDBC URL of a new one. */
    public static String newDatabase() throws IOException, SQLException {
        String name = "ledger" + COUNT.incrementAndGet();
        try (var connection = DriverManager.getConnection(SameRows.postgresUrl());
                var statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name + " ENCODING 'UTF8' TEMPLATE template0");
        }
        return SameRows.postgresUrl().replace("/postgres?", "/" + name + "?");
    }
}
