package org.baoku.ocr;

import java.time.Duration;
import java.util.List;
import org.baoku.archive.Collection;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;

/**
 * Which pages to read, and how.
 *
 * @param language as a user typed it; empty for each record's own
 * @param again whether the pages that OCR has read before are read too
 * @param timeLimit for one page
 */
@Internal
public record OcrRequest(
        List<Collection> collections, String language, boolean again, Duration timeLimit, String author) {
    public static final int USUAL_SECONDS = 600;
    public static final int MOST_SECONDS = 86_400;

    /** Refuses a number that is no time limit. */
    public static Duration timeLimit(long seconds) {
        if (seconds < 1 || seconds > MOST_SECONDS) {
            throw Refusal.of("ocr.badTimeLimit", MOST_SECONDS);
        }
        return Duration.ofSeconds(seconds);
    }
}
