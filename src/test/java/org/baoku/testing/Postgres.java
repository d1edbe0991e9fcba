package org.baoku.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A real PostgreSQL, started on first use. It stops when the tests end. */
public final class Postgres {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static @Nullable EmbeddedPostgres server;

    private Postgres() {}

    public static synchronized String url() throws IOException {
        if (server == null) {
            server = EmbeddedPostgres.start();
        }
        return server.getJdbcUrl("postgres", "postgres");
    }

    /** The JDBC URL of a new, empty database. */
    public static String newDatabase() throws IOException, SQLException {
        String name = "ledger" + COUNT.incrementAndGet();
        try (var connection = DriverManager.getConnection(url());
                var statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name + " ENCODING 'UTF8' TEMPLATE template0");
        }
        return url().replace("/postgres?", "/" + name + "?");
    }
}
