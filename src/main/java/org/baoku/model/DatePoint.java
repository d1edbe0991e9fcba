package org.baoku.model;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One date in EDTF: a whole {@link DateSpan}, or one end of it. Each part is as it is written, with an X for an unknown
 * digit, and is empty if it is left out.
 *
 * @param year such as 1969, 196X or -0220; a long year is without its Y
 * @param month 21 to 24 are the seasons
 * @param doubt {@code ~}, {@code ?}, {@code %} or nothing
 */
@Internal
public record DatePoint(String year, String month, String day, String doubt, LocalDate first, LocalDate last) {
    private static final Pattern EDTF = Pattern.compile("(?:Y(?<long>-?[1-9]\\d{4,8})"
            + "|(?!-0000)(?<year>-?[\\dX]{4})(?:-(?<month>[\\dX]{2})(?:-(?<day>[\\dX]{2}))?)?)(?<doubt>[~?%]?)");
    private static final int SPRING = 21;

    /** Empty unless some real day fits the text. */
    static Optional<DatePoint> parse(String edtf) {
        var parts = EDTF.matcher(edtf);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String year = Objects.requireNonNullElse(parts.group("long"), parts.group("year"));
        String month = Objects.requireNonNullElse(parts.group("month"), "");
        String day = Objects.requireNonNullElse(parts.group("day"), "");
        return outermost(year, month, day, false)
                .flatMap(first -> outermost(year, month, day, true)
                        .map(last -> new DatePoint(year, month, day, parts.group("doubt"), first, last)));
    }

    /** A year as EDTF writes it: 0800, -0220 or Y-17000. */
    public static String edtfOf(int year) {
        return Math.abs(year) > 9999 ? "Y" + year : String.format(Locale.ROOT, year < 0 ? "%05d" : "%04d", year);
    }

    public boolean isSeason() {
        return isSeason(month, day);
    }

    /** The first or the last year, month or day that it covers, in ISO 8601 and as finely as it is written. */
    String iso(boolean latest) {
        String whole = (latest ? last : first).toString();
        int unsaid = month.isEmpty() ? "-MM-DD".length() : day.isEmpty() ? "-DD".length() : 0;
        return whole.substring(0, whole.length() - unsaid);
    }

    private static boolean isSeason(String month, String day) {
        return day.isEmpty() && month.length() == 2 && month.charAt(0) == '2' && "1234".indexOf(month.charAt(1)) >= 0;
    }

    /** The first or the last day that fits. Seasons are the northern ones, and a winter ends in the next year. */
    private static Optional<LocalDate> outermost(String year, String month, String day, boolean latest) {
        boolean negative = year.startsWith("-");
        int[] months = fitting(month.isEmpty() ? "XX" : month, 1, 12, latest);
        int[] days = fitting(day.isEmpty() ? "XX" : day, 1, 31, latest);
        for (int digits : fitting(year.substring(negative ? 1 : 0), 0, Integer.MAX_VALUE, latest != negative)) {
            int number = negative ? -digits : digits;
            if (isSeason(month, day)) {
                var start = YearMonth.of(number, 3 * (Integer.parseInt(month) - SPRING + 1));
                return Optional.of(latest ? start.plusMonths(2).atEndOfMonth() : start.atDay(1));
            }
            for (int ofYear : months) {
                for (int ofMonth : days) {
                    if (YearMonth.of(number, ofYear).isValidDay(ofMonth)) {
                        return Optional.of(LocalDate.of(number, ofYear, ofMonth));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The numbers within limits that some digits may stand for. */
    private static int[] fitting(String digits, int least, int most, boolean falling) {
        int low = Math.max(least, Integer.parseInt(digits.replace('X', '0')));
        int high = Math.min(most, Integer.parseInt(digits.replace('X', '9')));
        if (low == high && digits.indexOf('X') < 0) {
            return new int[] {low};
        }
        return IntStream.rangeClosed(low, high)
                .map(number -> falling ? high - (number - low) : number)
                .filter(number -> fits(digits, number))
                .toArray();
    }

    private static boolean fits(String digits, int number) {
        for (int i = digits.length() - 1, rest = number; i >= 0; i--, rest /= 10) {
            if (digits.charAt(i) != 'X' && digits.charAt(i) - '0' != rest % 10) {
                return false;
            }
        }
        return true;
    }
}
