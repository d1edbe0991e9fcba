package org.baoku.source.database;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.baoku.model.Internal;

/** What each kind of database needs in order to be read only, and a few rows at a time. */
@Internal
public enum Dialect {
    POSTGRESQL("jdbc:postgresql:"),
    /** MySQL too. */
    MARIADB("jdbc:mariadb:"),
    SQL_SERVER("jdbc:sqlserver:"),
    SQLITE("jdbc:sqlite:"),
    /** For queries only: UCanAccess copies the database into memory. {@link AccessReader} streams a table. */
    ACCESS("jdbc:ucanaccess://");

    private static final String SQLITE_OPEN_READONLY = "1";

    private final String prefix;

    Dialect(String prefix) {
        this.prefix = prefix;
    }

    String prefix() {
        return prefix;
    }

    /** The driver's settings, unless the URL has its own. A silent server is given up on after ten minutes. */
    Map<String, String> settings() {
        return switch (this) {
            case POSTGRESQL -> Map.of("loginTimeout", "30", "socketTimeout", "600", "prepareThreshold", "0");
            case MARIADB ->
                Map.of(
                        "socketTimeout",
                        "600000",
                        "allowLocalInfile",
                        "false",
                        "tinyInt1isBit",
                        "false",
                        "yearIsDateType",
                        "false");
            case SQL_SERVER -> Map.of("loginTimeout", "30", "socketTimeout", "600000", "responseBuffering", "adaptive");
            case SQLITE -> Map.of("open_mode", SQLITE_OPEN_READONLY, "busy_timeout", "30000");
            case ACCESS -> Map.of("immediatelyReleaseResources", "true");
        };
    }

    /**
     * What begins the transaction. MariaDB must also be told to wait while the rows it has sent are ingested. SQL
     * Server has no read-only transactions, so there only the rollback guards the data.
     */
    List<String> firstStatements() {
        return switch (this) {
            case POSTGRESQL -> List.of("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
            case MARIADB -> List.of("SET SESSION net_write_timeout = 3600", "START TRANSACTION READ ONLY");
            case SQL_SERVER, SQLITE, ACCESS -> List.of();
        };
    }

    /** Whether a table is closed to this login, or in SQLite needs an extension, as opposed to being damaged. */
    boolean isDenial(SQLException failure) {
        return switch (this) {
            case POSTGRESQL -> "42501".equals(failure.getSQLState());
            case MARIADB -> failure.getErrorCode() == 1142 || failure.getErrorCode() == 1143;
            case SQL_SERVER -> failure.getErrorCode() == 229 || failure.getErrorCode() == 230;
            case SQLITE, ACCESS -> String.valueOf(failure.getMessage()).contains("no such module");
        };
    }
}
