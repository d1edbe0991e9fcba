package org.baoku.date;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.date.DateReading.Dated;
import org.baoku.model.DateSpan;

/** A date's text, parted from the words around it that say "about" or "perhaps". */
record QualifiedDate(String date, boolean approximate, boolean uncertain) {
    static final String ABOUT = "(?:(?:circa|about|around|approx(?:imately)?|ca|c)\\.? ?|大?[約约][於在]?|~ ?)";
    static final QualifiedDate APPROXIMATE = new QualifiedDate("", true, false);

    private static final Pattern PARTS = Pattern.compile("(" + ABOUT + ")?(.*?)(左右|前後|前后|頃|~|%)? ?(\\?)?");
    private static final Pattern UNKNOWN_DIGITS = Pattern.compile("\\d{3}\\?$|\\d\\d\\?\\?$");

    static QualifiedDate in(String text) {
        var parts = PARTS.matcher(text);
        if (UNKNOWN_DIGITS.matcher(text).matches() || !parts.matches()) {
            return new QualifiedDate(text, false, false);
        }
        return new QualifiedDate(
                parts.group(2),
                parts.group(1) != null || parts.group(3) != null,
                parts.group(4) != null || "%".equals(parts.group(3)));
    }

    /** Adds EDTF's mark for this doubt to a date. Any other reading stays as it is. */
    DateReading mark(DateReading reading) {
        if (!(reading instanceof Dated dated) || !(approximate || uncertain)) {
            return reading;
        }
        var span = dated.span();
        String edtf = Stream.of(span.edtf().split("/", -1)).map(this::mark).collect(Collectors.joining("/"));
        return new Dated(new DateSpan(edtf, span.first(), span.last()), true, dated.assumedMinguo(), dated.usedOrder());
    }

    /** One end of a range keeps any doubt that it has, and an open end takes none. */
    private String mark(String end) {
        if (end.isEmpty() || end.equals("..")) {
            return end;
        }
        boolean about = approximate || end.matches(".*[~%]");
        boolean perhaps = uncertain || end.matches(".*[?%]");
        return end.replaceAll("[~?%]", "") + (!perhaps ? "~" : about ? "%" : "?");
    }
}
