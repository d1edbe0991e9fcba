package org.baoku.ingest;

import java.util.List;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;

/**
 * Where a server's own remap stands.
 *
 * @param collections those that do not follow the settings yet
 * @param done how many of about {@code total} records it has been through, while it is running
 * @param failure what went wrong and what to do, if it has failed; else empty
 */
@Internal
public record RemapProgress(Stage stage, List<String> collections, long done, long total, Bilingual failure) {
    static final Bilingual NO_FAILURE = Bilingual.same("");

    public enum Stage {
        /** Every record follows the settings. */
        IN_LINE,
        /** The settings have changed, and it starts once they have been still for a moment. */
        DUE,
        /** Another change has the turn to write. */
        WAITING,
        RUNNING,
        /** It tries again when the settings change, and from time to time. */
        FAILED
    }

    static RemapProgress at(Stage stage, List<String> collections) {
        return new RemapProgress(stage, collections, 0, 0, NO_FAILURE);
    }

    /** One line, for an operator. */
    public String describe() {
        return words().en();
    }

    /** The same, in both languages. */
    public Bilingual words() {
        Bilingual names = Texts.listed(collections);
        return switch (stage) {
            case IN_LINE -> Texts.both("ingest.remapInLine");
            case DUE -> Texts.both("ingest.remapDue", names);
            case WAITING -> Texts.both("ingest.remapWaiting", names);
            case RUNNING -> Texts.both("ingest.remapRunning", names, done, total);
            case FAILED -> Texts.both("ingest.remapFailed", names);
        };
    }
}
