package org.baoku.ingest;

import java.util.List;
import org.baoku.model.Internal;

/**
 * Where a server's own remap stands.
 *
 * @param collections those that do not follow the settings yet
 * @param done how many of about {@code total} records it has been through, while it is running
 * @param failure what went wrong and what to do, if it has failed; else empty
 */
@Internal
public record RemapProgress(Stage stage, List<String> collections, long done, long total, String failure) {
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
        return new RemapProgress(stage, collections, 0, 0, "");
    }

    /** One line, for an operator. */
    public String describe() {
        String names = String.join(", ", collections);
        return switch (stage) {
            case IN_LINE -> "Every record follows the settings.";
            case DUE -> "A remap of %s is about to start.".formatted(names);
            case WAITING -> "A remap of %s is waiting for another change to finish.".formatted(names);
            case RUNNING -> "Remapping %s: %,d of %,d records.".formatted(names, done, total);
            case FAILED -> "The remap of %s has failed. The server's log says why.".formatted(names);
        };
    }
}
