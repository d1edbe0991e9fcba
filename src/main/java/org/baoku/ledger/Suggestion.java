package org.baoku.ledger;

import java.time.Instant;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;

/**
 * What a reader has proposed for a record, while it waits for staff.
 *
 * @param number 0 until it is in the queue. No number is used twice.
 * @param recordDigest that of the submission which was published at the time
 */
@Internal
public record Suggestion(
        long number, Instant madeAt, RecordKey key, String recordDigest, Target target, String text, Sender sender) {
    public enum Kind {
        NOTE,
        FIELD,
        PAGE
    }

    /**
     * What in the record it is about.
     *
     * @param part which field or page; empty for a note
     * @param basedOn a digest of the text that the reader saw there
     */
    public record Target(Kind kind, String part, String basedOn) {}

    /** What the reader says to staff alone. Any of it may be empty. */
    public record Sender(String name, String contact, String reason) {}
}
