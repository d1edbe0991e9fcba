package org.baoku.oai;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/** The datestamps that a list asks for, in seconds since 1970. Both ends are included (§2.7.1). */
record DateRange(long from, long until) {
    private static final long FOREVER = Instant.parse("9999-12-31T23:59:59Z").getEpochSecond();
    private static final int DAY_LENGTH = "YYYY-MM-DD".length();

    static DateRange of(OaiRequest request) {
        Optional<String> from = request.optional("from");
        Optional<String> until = request.optional("until");
        var range = new DateRange(
                from.map(text -> seconds(text, "T00:00:00Z")).orElse(-FOREVER),
                until.map(text -> seconds(text, "T23:59:59Z")).orElse(FOREVER));
        if (from.isPresent()
                && until.isPresent()
                && from.get().length() != until.get().length()) {
            throw OaiError.badArgument("from and until must both be days, or both be times.");
        }
        if (range.from > range.until) {
            throw OaiError.badArgument("from is later than until.");
        }
        return range;
    }

    boolean isSane() {
        return -FOREVER <= from && from <= until && until <= FOREVER;
    }

    private static long seconds(String text, String timeOfDay) {
        String full = text.length() == DAY_LENGTH ? text + timeOfDay : text;
        var malformed = OaiError.badArgument("A date is YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ, not \"" + text + "\".");
        if (!full.matches("(?!0000)\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ")) {
            throw malformed;
        }
        try {
            return LocalDateTime.parse(full.replace("Z", "")).toEpochSecond(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            throw malformed;
        }
    }
}
