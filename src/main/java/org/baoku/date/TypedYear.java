package org.baoku.date;

import java.time.YearMonth;
import java.util.Optional;
import org.baoku.date.DateReading.Dated;
import org.baoku.date.DateReading.Impossible;
import org.baoku.date.DateReading.NotADate;
import org.baoku.model.Calendar;
import org.baoku.model.DateSpan;
import org.baoku.model.Texts;

/**
 * A year in the Western count, and how it was come by.
 *
 * @param converted the typed year says something else than this number: it is of an era, or lacks its century
 */
record TypedYear(int year, boolean converted, boolean assumedMinguo) {
    static final int LAST_YEAR = 2199;

    private static final int FIRST_SHORT_YEAR_OF_THE_1900S = 30;

    /** Empty if the digits are no likely year, as 9999 is not. */
    static Optional<TypedYear> of(String digits, Calendar calendar) {
        int number = Integer.parseInt(digits);
        if (calendar == Calendar.MINGUO && Era.MINGUO.has(number)) {
            return Optional.of(new TypedYear(Era.MINGUO.western(number), false, true));
        }
        if (calendar == Calendar.GREGORIAN && digits.length() == 2) {
            return Optional.of(
                    new TypedYear(number + (number < FIRST_SHORT_YEAR_OF_THE_1900S ? 2000 : 1900), true, false));
        }
        boolean western = digits.length() == 4 || calendar == Calendar.GREGORIAN;
        return western && number > 0 && !Era.MINGUO.has(number) && number <= LAST_YEAR
                ? Optional.of(new TypedYear(number, false, false))
                : Optional.empty();
    }

    /** A date in this year. A month or a day of 0 is unknown. */
    DateReading on(int month, int day) {
        if (month > 12 || (month == 0 && day > 0)) {
            return new Impossible(Texts.both("date.thereIsNoMonth", month));
        }
        if (day > 0 && !YearMonth.of(year, month).isValidDay(day)) {

            return new Impossible(
                    month == 2 && day == 29
                            ? Texts.both("date.februaryHasNoDay", year)
                            : Texts.both("date.noSuchDay", month, day));
        }
        String edtf =
                padded(year, 4) + (month > 0 ? "-" + padded(month, 2) : "") + (day > 0 ? "-" + padded(day, 2) : "");
        return DateSpan.parse(edtf)
                .<DateReading>map(span -> new Dated(span, converted || day == 0, assumedMinguo, false))
                .orElseGet(NotADate::new);
    }

    private static String padded(int number, int width) {
        String digits = String.valueOf(number);
        return "0".repeat(width - digits.length()) + digits;
    }
}
