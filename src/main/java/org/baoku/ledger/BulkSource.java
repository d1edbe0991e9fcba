package org.baoku.ledger;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;

/** What a change to many records keeps as its source. It names the field, if there is one, and never a value. */
@Internal
public final class BulkSource {
    private static final Pattern KEPT =
            Pattern.compile("bulk (set|add|clear|replace|rename|withdraw)(?:: (.*?) \\| (.*))?", Pattern.DOTALL);

    private BulkSource() {}

    public static String of(String verb, Optional<Bilingual> field) {
        return "bulk " + verb
                + field.map(it -> ": " + it.en() + " | " + it.zh()).orElse("");
    }

    /** The source in words, if the change is one of these. */
    public static Optional<Bilingual> describe(ChangeNote note) {
        Matcher kept = KEPT.matcher(note.source());
        if (note.kind() == ChangeNote.Kind.INGEST || !kept.matches()) {
            return Optional.empty();
        }
        Bilingual field = kept.group(2) == null
                ? Texts.both("bulk.everyField")
                : Texts.both("bulk.quoted", new Bilingual(kept.group(2), kept.group(3)));
        return Optional.of(Texts.both("bulk.source." + kept.group(1), field));
    }
}
