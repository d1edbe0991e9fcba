package org.baoku.date;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.date.DateReading.Ambiguous;
import org.baoku.date.DateReading.Dated;
import org.baoku.date.DateReading.NotADate;
import org.baoku.model.Calendar;
import org.baoku.model.DateOrder;
import org.baoku.model.DateSpan;
import org.jspecify.annotations.Nullable;

/** Reads a cell's text as a date. It never throws, and may be shared between threads. */
public final class DateReader {
    private static final int LONGEST = 120;
    private static final Pattern ISO_DAY = Pattern.compile("(?:1\\d|20)\\d\\d-(?:0[1-9]|1[0-2])-[0-3]\\d");
    private static final Pattern GLOSSED = Pattern.compile("([^()]+)\\(([^()]+)\\)([^()]*)");
    private static final Pattern SAID_TWICE = Pattern.compile("(.{4,})[;,]? \\1");
    private static final Pattern BARS = Pattern.compile(" ?\\|+ ?");
    /** These could be ranges, as 1920-21 and 2019-21 are taken to be, but nobody shortens so long a recent range. */
    private static final Pattern SURELY_A_SEASON = Pattern.compile("20(?:0\\d|1[0-5])-2[1-4][~?%]?");

    private static final Pattern DOUBT_MARK = Pattern.compile("[~?%]$");

    private final Calendar calendar;
    private final SingleDates singles;
    private final DateRanges ranges;

    /** The order is that of dates such as {@code 03/04/1990}; without one they are {@link Ambiguous}. */
    public DateReader(Calendar calendar, @Nullable DateOrder order) {
        this.calendar = calendar;
        this.singles = new SingleDates(calendar, order);
        this.ranges = new DateRanges(this::readOne);
    }

    public DateReading read(String text) {
        var day = isoDay(text);
        if (day != null) {
            return new Dated(new DateSpan(text, day, day), false, false, false);
        }
        if (SURELY_A_SEASON.matcher(text).matches()) {
            return EdtfDates.read(text, calendar).orElseThrow();
        }
        return text.length() > LONGEST ? new NotADate() : readPlain(DateText.plain(text));
    }

    /** The order that this one text proves, as {@code 27/12/1989} does. */
    public static Optional<DateOrder> orderShownBy(String text) {
        if (text.length() > LONGEST || ISO_DAY.matcher(text).matches()) {
            return Optional.empty();
        }
        return SingleDates.orderShownBy(DateText.plain(text));
    }

    private static @Nullable LocalDate isoDay(String text) {
        if (!ISO_DAY.matcher(text).matches()) {
            return null;
        }
        var month = YearMonth.of(Integer.parseInt(text, 0, 4, 10), Integer.parseInt(text, 5, 7, 10));
        int day = Integer.parseInt(text, 8, 10, 10);
        return month.isValidDay(day) ? month.atDay(day) : null;
    }

    private DateReading readPlain(String text) {
        boolean shortRange =
                DateRanges.isShortYearRange(DOUBT_MARK.matcher(text).replaceFirst(""));
        return EdtfDates.read(text, calendar).filter(edtf -> !shortRange).orElseGet(() -> readWords(text));
    }

    private DateReading readWords(String text) {
        if (text.contains("|")) {
            return DateRanges.across(
                    Stream.of(BARS.split(text, -1)).map(this::readPlain).toList());
        }
        var glossed = GLOSSED.matcher(text);
        if (glossed.matches()) {
            var date = agreed(readPlain((glossed.group(1) + glossed.group(3)).strip()), readPlain(glossed.group(2)));
            return date instanceof NotADate ? LunarDates.read(text) : date;
        }
        var twice = SAID_TWICE.matcher(text);
        if (twice.matches()) {
            return readPlain(twice.group(1));
        }
        var qualified = QualifiedDate.in(text);
        if (DateRanges.isShortYearRange(qualified.date())) {
            return qualified.mark(ranges.read(qualified.date()));
        }
        var one = readOne(text);
        return one instanceof NotADate ? ranges.read(text) : one;
    }

    private DateReading readOne(String text) {
        var qualified = QualifiedDate.in(text);
        return qualified.mark(singles.read(qualified.date()));
    }

    /** A date glossed in another calendar, as in 昭和7年(1932), counts only if the one lies within the other. */
    private static DateReading agreed(DateReading date, DateReading gloss) {
        if (!(date instanceof Dated outer)) {
            return date;
        }
        if (gloss instanceof Dated inner) {
            if (covers(inner.span(), outer.span())) {
                return outer;
            }
            if (covers(outer.span(), inner.span())) {
                return inner;
            }
        }
        return new NotADate();
    }

    private static boolean covers(DateSpan wide, DateSpan narrow) {
        return !wide.first().isAfter(narrow.first()) && !wide.last().isBefore(narrow.last());
    }
}
