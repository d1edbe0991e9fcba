package org.baoku.ledger;

import java.util.Collections;
import java.util.List;
import org.baoku.model.Refusal;

/** Copies one moment of a ledger into an empty one, of either kind. Writers of the original need not wait. */
public final class LedgerCopy {
    private static final List<String> TABLES = List.of(
            "facts",
            "changes",
            "versions",
            "records",
            "accounts",
            "former_identifiers",
            "offered_collections",
            "bookmark_moves",
            "suggestions");

    private LedgerCopy() {}

    public static void copy(Ledger from, Ledger to) {
        try (Sql source = from.database.connect();
                var turn = to.database.takeTurn(() -> {})) {
            Sql target = turn.sql();
            target.begin();
            if (target.number("SELECT count(*) FROM changes") + target.number("SELECT count(*) FROM accounts") > 0) {
                throw Refusal.of("ledger.notEmpty");
            }
            target.update("DELETE FROM facts");
            from.database.beginSnapshot(source);
            for (String table : TABLES) {
                source.forEachRow(
                        "SELECT * FROM " + table,
                        values -> target.update(
                                "INSERT INTO %s VALUES (%s)"
                                        .formatted(table, String.join(", ", Collections.nCopies(values.length, "?"))),
                                values));
            }
            // The copy may go its own way from here, so no store derived from the original may be taken for its own.
            Facts.newLedgerId(target);
            target.commit();
            to.database.afterChange(target, Long.MAX_VALUE);
        }
    }
}
