package org.baoku.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.baoku.model.Refusal;

/**
 * Brings a ledger to the format of this release. {@code format-N.sql} leads from format N-1 to format N, and never
 * changes once it is released.
 */
final class Schema {
    static final int FORMAT = 2;

    private Schema() {}

    static void migrate(Database database, Runnable ifBlank) {
        int found = database.read(sql -> formatOf(database, sql));
        if (found == FORMAT) {
            return;
        }
        if (found == 0) {
            ifBlank.run();
        }
        try (var turn = database.takeTurn(() -> {})) {
            Sql sql = turn.sql();
            sql.begin();
            for (int format = formatOf(database, sql) + 1; format <= FORMAT; format++) {
                for (String statement : script(database, format).split(";\\s*\n", -1)) {
                    if (!statement.isBlank()) {
                        sql.execute(statement);
                    }
                }
                Facts.set(sql, "format", String.valueOf(format));
            }
            if (Facts.get(sql, Facts.LEDGER_ID).isEmpty()) {
                Facts.newLedgerId(sql);
            }
            sql.commit();
        }
    }

    private static int formatOf(Database database, Sql sql) {
        if (!database.hasTable(sql, "facts")) {
            return 0;
        }
        int format = Facts.get(sql, "format").map(Integer::parseInt).orElse(0);
        if (format > FORMAT) {
            throw Refusal.of("ledger.laterFormat", format, FORMAT);
        }
        return format;
    }

    private static String script(Database database, int format) {
        try (var in = Objects.requireNonNull(Schema.class.getResourceAsStream("format-" + format + ".sql"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .replaceAll("--.*", "")
                    .replace("{blob}", database.blobType())
                    .replace("{binary}", database.binaryCollation());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
