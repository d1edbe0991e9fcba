package org.baoku.ledger;

import java.util.Locale;

/**
 * What a change is, and who makes it.
 *
 * @param source what it reads or concerns: a file's name, a record, the change that it undoes
 */
public record ChangeNote(Kind kind, String source, String author) {
    public enum Kind {
        INGEST,
        EDIT,
        WITHDRAW,
        REMAP,
        UNDO;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
