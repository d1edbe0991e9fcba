package org.baoku.model;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A record's date: a day, or the days that a looser date covers.
 *
 * @param edtf in the Extended Date/Time Format, level 1 without times and with an X for any digit: {@code 1969-08-25},
 *     {@code 1932-05}, {@code 1900~} (about), {@code 196X}, {@code 1961-22} (summer), {@code -0220},
 *     {@code Y-17000}, or two of these with a slash between them, of which one may be {@code ..} or nothing
 * @param first {@link LocalDate#MIN} if the start is open or unknown
 * @param last {@link LocalDate#MAX} if the end is
 */
public record DateSpan(String edtf, LocalDate first, LocalDate last) {
    private static final String OPEN = "..";
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern PLAIN = Pattern.compile("\\d{4}(?:-[01]\\d(?:-\\d\\d)?)?");

    /** Empty unless the text is a real date in one of the forms above. */
    public static Optional<DateSpan> parse(String edtf) {
        if (DAY.matcher(edtf).matches()) {
            return parseDay(edtf);
        }
        int slash = edtf.indexOf('/');
        if (slash < 0) {
            return DatePoint.parse(edtf).map(date -> new DateSpan(edtf, date.first(), date.last()));
        }
        String start = edtf.substring(0, slash);
        String end = edtf.substring(slash + 1);
        Optional<LocalDate> first = isOpen(start)
                ? Optional.of(LocalDate.MIN)
                : DatePoint.parse(start).map(DatePoint::first);
        Optional<LocalDate> last =
                isOpen(end) ? Optional.of(LocalDate.MAX) : DatePoint.parse(end).map(DatePoint::last);
        return first.flatMap(from -> last.map(to -> new DateSpan(edtf, from, to)))
                .filter(span -> !span.first.isAfter(span.last) && !(isOpen(start) && isOpen(end)));
    }

    /** Most dates are such, and need no search for the days that fit. */
    private static Optional<DateSpan> parseDay(String edtf) {
        try {
            var day = LocalDate.of(
                    Integer.parseInt(edtf, 0, 4, 10),
                    Integer.parseInt(edtf, 5, 7, 10),
                    Integer.parseInt(edtf, 8, 10, 10));
            return Optional.of(new DateSpan(edtf, day, day));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static boolean isOpen(String end) {
        return end.isEmpty() || end.equals(OPEN);
    }

    /** The year that the record is filed under: the first one covered, or that of the end if the start is open. */
    public int year() {
        return filingDay().getYear();
    }

    /** The day that the record is sorted by, which is in its {@link #year}. */
    @Internal
    public LocalDate filingDay() {
        return first.equals(LocalDate.MIN) ? filedBy().map(DatePoint::first).orElse(first) : first;
    }

    /** The month that the record is filed under, if its date names a known month of a known year. */
    @Internal
    public Optional<YearMonth> month() {
        boolean named = day().isPresent()
                || filedBy()
                        .filter(date -> !date.month().isEmpty() && !date.isSeason())
                        .filter(date -> !(date.year() + date.month()).contains("X"))
                        .isPresent();
        return named ? Optional.of(YearMonth.from(filingDay())) : Optional.empty();
    }

    /** False for such as {@code XXXX-12-25}, which is filed with the undated. */
    @Internal
    public boolean hasYear() {
        return !edtf.contains("X")
                || filedBy().filter(date -> !date.year().matches("-?X.*")).isPresent();
    }

    /** The day, if the date is exactly one. */
    public Optional<LocalDate> day() {
        return isPlain() && edtf.equals(first.toString()) ? Optional.of(first) : Optional.empty();
    }

    /** Whether it is just a year of four digits, or a month or a day of one, as XML Schema and W3CDTF write them too. */
    @Internal
    public boolean isPlain() {
        return PLAIN.matcher(edtf).matches();
    }

    /** The date itself, or the start of a range. Empty if that is open. */
    @Internal
    public Optional<DatePoint> start() {
        return DatePoint.parse(edtf.split("/", -1)[0]);
    }

    /** The date itself, or the end of a range. Empty if that is open. */
    @Internal
    public Optional<DatePoint> end() {
        return DatePoint.parse(edtf.substring(edtf.indexOf('/') + 1));
    }

    /**
     * ISO 8601 without EDTF's marks: {@code 1900~} is {@code 1900}, and {@code 196X} is {@code 1960/1969}. An open or
     * unknown end is {@code ..}, as in its second part.
     */
    public String iso() {
        if (isPlain()) {
            return edtf;
        }
        String from = start().map(date -> date.iso(false)).orElse(OPEN);
        String to = end().map(date -> date.iso(true)).orElse(OPEN);
        return from.equals(to) ? from : from + "/" + to;
    }

    private Optional<DatePoint> filedBy() {
        return start().or(this::end);
    }
}
