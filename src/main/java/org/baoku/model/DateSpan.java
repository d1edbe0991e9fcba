package org.baoku.model;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A record's date: a day, or the days that a looser date covers.
 *
 * @param edtf in the Extended Date/Time Format: {@code 1969-08-25}, {@code 1932-05}, {@code 1925}, {@code 1900~}
 *     (about), {@code 196X}, {@code 19XX}, or two of these with a slash between them
 */
public record DateSpan(String edtf, LocalDate first, LocalDate last) {
    private static final Pattern ONE = Pattern.compile("(\\d\\d(?:\\d[\\dX]|XX))(?:-(\\d\\d)(?:-(\\d\\d))?)?[~?%]?");

    /** Empty unless the text is a real date in one of the forms above. */
    public static Optional<DateSpan> parse(String edtf) {
        int slash = edtf.indexOf('/');
        if (slash < 0) {
            return parseOne(edtf);
        }
        return parseOne(edtf.substring(0, slash))
                .flatMap(from -> parseOne(edtf.substring(slash + 1)).map(to -> new DateSpan(edtf, from.first, to.last)))
                .filter(span -> !span.first.isAfter(span.last));
    }

    private static Optional<DateSpan> parseOne(String edtf) {
        var parts = ONE.matcher(edtf);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int firstYear = Integer.parseInt(parts.group(1).replace('X', '0'));
        int lastYear = Integer.parseInt(parts.group(1).replace('X', '9'));
        if (parts.group(2) == null) {
            return Optional.of(new DateSpan(edtf, LocalDate.of(firstYear, 1, 1), LocalDate.of(lastYear, 12, 31)));
        }
        try {
            var month = YearMonth.of(firstYear, Integer.parseInt(parts.group(2)));
            if (parts.group(3) == null) {
                return Optional.of(new DateSpan(edtf, month.atDay(1), month.atEndOfMonth()));
            }
            var day = month.atDay(Integer.parseInt(parts.group(3)));
            return Optional.of(new DateSpan(edtf, day, day));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** The year that the record is filed under: the first one covered. */
    public int year() {
        return first.getYear();
    }

    /** The day, if the date is exactly one. */
    public Optional<LocalDate> day() {
        return edtf.equals(first.toString()) ? Optional.of(first) : Optional.empty();
    }

    /** Plain ISO 8601, without EDTF's marks: {@code 1900~} is {@code 1900}, and {@code 196X} is {@code 1960/1969}. */
    public String iso() {
        return edtf.contains("X") ? first.getYear() + "/" + last.getYear() : edtf.replaceAll("[~?%]", "");
    }
}
