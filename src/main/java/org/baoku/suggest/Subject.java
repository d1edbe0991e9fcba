package org.baoku.suggest;

import org.baoku.ledger.Suggestion.Kind;
import org.baoku.ledger.Suggestion.Target;
import org.baoku.model.Bilingual;
import org.baoku.model.Digest;
import org.baoku.model.Internal;
import org.baoku.model.Texts;

/**
 * What a suggestion is about, as it stands now: a field, the text of a page, or the record as a whole.
 *
 * @param present its text; empty for a note
 * @param isList whether that text has a value to each line
 */
@Internal
public record Subject(Kind kind, String part, Bilingual label, String present, boolean isList) {
    public static final Subject NOTE = new Subject(Kind.NOTE, "", Texts.both("suggest.note"), "", false);

    private static final int ROOM = 5000;
    private static final int ROOM_ON_A_PAGE = 30_000;

    /** The text of a page, which is numbered within the file that has this checksum. */
    public static Subject ofPage(String sha256, int page, Bilingual label, String plain) {
        return new Subject(Kind.PAGE, page + "." + sha256, Texts.both("suggest.textOf", label), plain, false);
    }

    /** Tells its present text from any other. */
    public String mark() {
        return Digest.of(present);
    }

    /** The most characters that a reader may propose for it. */
    public int longest() {
        return present.length() + (kind == Kind.PAGE ? ROOM_ON_A_PAGE : ROOM);
    }

    Target target(String basedOn) {
        return new Target(kind, part, basedOn);
    }
}
