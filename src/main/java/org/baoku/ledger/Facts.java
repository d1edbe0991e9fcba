package org.baoku.ledger;

import java.util.Optional;
import java.util.UUID;

/** The ledger's few named values. */
final class Facts {
    static final String LEDGER_ID = "ledger-id";

    private Facts() {}

    static String bookmark(String collection, String source) {
        return "bookmark " + collection + " " + source;
    }

    static void newLedgerId(Sql sql) {
        set(sql, LEDGER_ID, UUID.randomUUID().toString());
    }

    static Optional<String> get(Sql sql, String name) {
        return sql.first("SELECT value FROM facts WHERE name = ?", row -> row.getString(1), name);
    }

    static void set(Sql sql, String name, String value) {
        sql.update(
                "INSERT INTO facts VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value", name, value);
    }

    /** Says whether it was there. */
    static boolean remove(Sql sql, String name) {
        return sql.update("DELETE FROM facts WHERE name = ?", name) > 0;
    }
}
