package org.baoku.ledger;

import java.util.Locale;
import java.util.Optional;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;

/** What a change to the text of scans keeps as its source. Such a change leaves every row as it was. */
@Internal
public enum TextSource {
    OCR,
    CORRECTION;

    /** The subject is the record or the collections concerned. */
    public ChangeNote note(String subject, String author) {
        return new ChangeNote(ChangeNote.Kind.EDIT, mark() + subject, author);
    }

    /** The source in words, if the change is one of these. */
    public static Optional<Bilingual> describe(ChangeNote note) {
        for (TextSource source : values()) {
            if (note.kind() == ChangeNote.Kind.EDIT && note.source().startsWith(source.mark())) {
                String subject = note.source().substring(source.mark().length());
                return Optional.of(
                        source == OCR
                                ? Texts.both("scantext.changeByOcr", subject)
                                : Texts.both("scantext.changeByStaff", subject));
            }
        }
        return Optional.empty();
    }

    private String mark() {
        return "(" + name().toLowerCase(Locale.ROOT) + ") ";
    }
}
