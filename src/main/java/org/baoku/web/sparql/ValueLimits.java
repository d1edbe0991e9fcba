package org.baoku.web.sparql;

import java.util.regex.Pattern;
import org.apache.jena.query.QueryCancelledException;

/** How large a value may be. One step on a larger one could outlast the time limit, and no step can be interrupted. */
final class ValueLimits {
    static final int MOST_DIGITS = 1000;
    static final int LONGEST_TEXT = 20_000_000;
    static final int LONGEST_PATTERN = 10_000;

    private static final Pattern NUMBER = Pattern.compile("\\d++");

    /** Adding a duration to a date takes a step for each month. These are tens of thousands of years. */
    private static final Pattern DURATION =
            Pattern.compile("(?<![.\\d])(?:\\d{8,}+D|\\d{9,}+H|\\d{11,}+M|\\d{13,}+[.S])");

    private static final Pattern DURATION_START = Pattern.compile("['\"]*\\s*-?P[\\dT]");

    private ValueLimits() {}

    /** Stops a query. It is a cancellation to Jena, which would take any other failure for an unbound value. */
    static final class TooLarge extends QueryCancelledException {
        private static final long serialVersionUID = 1L;

        private final String what;

        TooLarge(String what) {
            this.what = what;
        }

        @Override
        public String getMessage() {
            return "The query has " + what + ", which is over the limit. Ask for less.";
        }
    }

    static void require(boolean withinLimit, String what) {
        if (!withinLimit) {
            throw new TooLarge(what);
        }
    }

    static void requireDigits(double digits) {
        require(digits <= MOST_DIGITS, "a number of more than 1,000 digits");
    }

    static void requireLength(long characters) {
        require(characters <= LONGEST_TEXT, "a text of more than 20 million characters");
    }

    /** For a text that may be read as a number or a duration. */
    static void requireReadable(String text) {
        NUMBER.matcher(text).results().forEach(number -> requireDigits(number.end() - number.start()));
        require(
                !DURATION_START.matcher(text).lookingAt()
                        || !DURATION.matcher(text).find(),
                "a duration of more than 10,000 years");
    }
}
