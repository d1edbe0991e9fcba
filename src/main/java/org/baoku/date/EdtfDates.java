package org.baoku.date;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.date.DateReading.Dated;
import org.baoku.model.Calendar;
import org.baoku.model.DatePoint;
import org.baoku.model.DateSpan;

/** Text that is written in the Extended Date/Time Format already, and that a cataloguer would mean no other way. */
final class EdtfDates {
    private static final Pattern POSSIBLE = Pattern.compile("[-\\dxuy./~?%]{4,}");
    private static final Pattern UNKNOWN_END = Pattern.compile("(?:-XX)+(?=[~?%]?(?:/|$))");
    private static final Pattern SAME_ENDS = Pattern.compile("^(.+)/\\1$");
    /** What databases write for no date. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?:0000.*|0001-01-01|XXXX[~?%]?)");

    private EdtfDates() {}

    /** Reads {@linkplain DateText plain} text. A {@code u} is an X, as it was in EDTF's draft and is in MARC. */
    static Optional<DateReading> read(String text, Calendar calendar) {
        if (!POSSIBLE.matcher(text).matches()) {
            return Optional.empty();
        }
        String edtf = UNKNOWN_END
                .matcher(text.replace('u', 'x').toUpperCase(Locale.ROOT))
                .replaceAll("");
        return DateSpan.parse(SAME_ENDS.matcher(edtf).replaceFirst("$1"))
                .filter(span -> !PLACEHOLDER.matcher(span.edtf()).matches())
                .filter(span -> Stream.concat(span.start().stream(), span.end().stream())
                        .allMatch(date -> isWestern(date, calendar)))
                .map(span -> new Dated(span, span.day().isEmpty(), false, false));
    }

    /** 0078 may be a 民國 year, and 9999 is none. */
    private static boolean isWestern(DatePoint date, Calendar calendar) {
        int year = date.first().getYear();
        return date.year().length() > 4
                || date.year().startsWith("X")
                || (year <= TypedYear.LAST_YEAR && (calendar == Calendar.GREGORIAN || year > Era.MINGUO.years()));
    }
}
