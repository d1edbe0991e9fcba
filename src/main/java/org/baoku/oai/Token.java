package org.baoku.oai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import org.baoku.model.Digest;

/**
 * Where a list stands (§3.5). All of it is in the token, so a harvest outlives a restart and can move between servers.
 *
 * @param set empty for all
 * @param after the sequence of the last record given
 * @param cursor how many records have been given
 * @param size how many the list had when it began
 */
record Token(Prefix prefix, String set, DateRange range, long after, long cursor, long size) {
    static Token parse(String token) {
        try {
            String[] parts = new String(Base64.getUrlDecoder().decode(token), UTF_8).split(" ", -1);
            var parsed = new Token(
                    Prefix.valueOf(parts[0]),
                    parts[1],
                    new DateRange(Long.parseLong(parts[2]), Long.parseLong(parts[3])),
                    Long.parseLong(parts[4]),
                    Long.parseLong(parts[5]),
                    Long.parseLong(parts[6]));
            if (parsed.toString().equals(token) && parsed.isSane()) {
                return parsed;
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw OaiError.badResumptionToken();
        }
        throw OaiError.badResumptionToken();
    }

    /** Anyone can work out a checksum, and the numbers must leave room to be added to. */
    private boolean isSane() {
        return range.isSane() && 0 < cursor && cursor < size && size < Long.MAX_VALUE / 2 && after > 0;
    }

    /** The token's text. It ends in a checksum, so one that was cut or mistyped is refused and not misread. */
    @Override
    public String toString() {
        String state = prefix.name() + " " + set + " " + range.from() + " " + range.until() + " " + after + " " + cursor
                + " " + size;
        String checked = state + " " + Digest.of(state).substring(0, 6);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(checked.getBytes(UTF_8));
    }
}
