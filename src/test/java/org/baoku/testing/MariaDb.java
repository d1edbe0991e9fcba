package org.baoku.testing;

import java.sql.DriverManager;
import java.sql.SQLException;

/** The MariaDB server that {@code BAOKU_TEST_MARIADB} names. */
public final class MariaDb {
    private MariaDb() {}

    /** The JDBC URL of this process's own database: tests run in several. The calling test is skipped with no server. */
    public static String url() throws SQLException {
        String server = System.getenv("BAOKU_TEST_MARIADB");
        Shared.require(server != null, "BAOKU_TEST_MARIADB does not give the JDBC URL of a MariaDB server to test in");
        String name = "baoku_test_" + ProcessHandle.current().pid();
        try (var connection = DriverManager.getConnection(server);
                var statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE IF NOT EXISTS " + name + " CHARACTER SET utf8mb4");
        }
        return server.replace("/?", "/" + name + "?");
    }
}
