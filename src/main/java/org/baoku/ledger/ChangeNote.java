package org.baoku.ledger;

import java.util.Locale;
import java.util.Optional;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;

/**
 * What a change is, and who makes it.
 *
 * @param source what it reads or concerns: a file's name, a record, the change that it undoes
 */
public record ChangeNote(Kind kind, String source, String author) {
    private static final String OPENING = "(open-from)";

    /** Who makes a change from a command or a program: the system's user. */
    @Internal
    public static String localAuthor() {
        return System.getProperty("user.name", "unknown");
    }

    /** Opening the records whose day has come is a remap: it follows from their rows, and cannot be undone. */
    @Internal
    public static ChangeNote opening(String author) {
        return new ChangeNote(Kind.REMAP, OPENING, author);
    }

    @Internal
    public boolean isOpening() {
        return kind == Kind.REMAP && source.equals(OPENING);
    }

    /** Its source, with the words that Baoku itself wrote there in both languages. */
    @Internal
    public Bilingual describeSource() {
        if (isOpening()) {
            return Texts.both("ledger.opening");
        }
        Optional<Bilingual> ofText = TextSource.describe(this);
        if (ofText.isPresent()) {
            return ofText.get();
        }
        return kind == Kind.UNDO && source.matches("change \\d+")
                ? Texts.both("ledger.change", source.replace("change ", ""))
                : Bilingual.same(source);
    }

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
