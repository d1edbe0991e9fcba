package org.baoku.date;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.baoku.date.DateReading.Dated;
import org.baoku.date.DateReading.Impossible;
import org.baoku.date.DateReading.NotADate;
import org.baoku.model.DateSpan;
import org.baoku.model.Texts;

/** Two dates with a dash, a tilde or a word between them. One end may leave out what the other says. */
final class DateRanges {
    private static final String TO = " ?(?:~|--?|至|到|迄|\\.\\.| to | and | until ) ?";
    private static final String MONTH = SingleDates.MONTH_NAME + "\\.?";
    private static final String ERA = "(?:" + Era.NAMES + ")";
    private static final Pattern BETWEEN = Pattern.compile(TO + "| ?/ ?");
    private static final Pattern FRAME = Pattern.compile("^(?:from |between |自|從)|起(?=[至到迄])|[止間间]$");
    private static final Pattern SHORT_YEARS = Pattern.compile("(\\d\\d)(\\d\\d)(?:" + TO + "|/)(1[3-9]|[2-9]\\d)");
    /** Such as {@code 1920-12-01-01}, which is a day and a serial number, not 1920 to 民國 12. */
    private static final Pattern NUMBERED_DAY = Pattern.compile("\\d{4}(?:[-/]\\d\\d?){3,}");

    private static final Pattern SINCE = Pattern.compile(
            "(?:after|since|not before|post)[ -](.+)|(.+?)(?:[以之]?[後后]|以[降來]|起|至今|迄今| or later|(?<![-/.]\\d\\d?) ?-| ?- ?present)");
    private static final Pattern UP_TO =
            Pattern.compile("(?:before|until|not after|pre)[ -](.+)|(.+?)(?:[以之]前| or earlier)");
    private static final Pattern ABOUT = Pattern.compile(QualifiedDate.ABOUT);

    private record Shorthand(Pattern pattern, String inFull) {
        Shorthand(String pattern, String inFull) {
            this(Pattern.compile("^" + pattern + "$"), inFull);
        }
    }

    private static final List<Shorthand> SHORTHANDS = List.of(
            new Shorthand("(\\d\\d)(\\d\\d)(?:" + TO + "|/)(\\d\\d)年?", "$1$2~$1$3"),
            new Shorthand("(" + ERA + "?\\d+)" + TO + "(\\d+年)", "$1年~$2"),
            new Shorthand("(\\D+末[年期]?)([^-~至到迄]+初[年期]?)", "$1~$2"),
            new Shorthand("(.+年)(\\d+)月?" + TO + "(\\d+月)", "$1$2月~$1$3"),
            new Shorthand("(.+年)(\\d+月\\d+)日?" + TO + "(\\d+月\\d+日)", "$1$2日~$1$3"),
            new Shorthand("(.+年\\d+月)(\\d+)日?" + TO + "(\\d+日)", "$1$2日~$1$3"),
            new Shorthand("(" + ERA + ")([\\d./年月日]+)" + TO + "(\\d{1,3}(?:[./年].*)?)", "$1$2~$1$3"),
            new Shorthand("(\\d{4}([-/.]))(\\d\\d?\\2\\d\\d?) ?~ ?(\\d\\d?\\2\\d\\d?)", "$1$3~$1$4"),
            new Shorthand("(\\d{4}([-/.])\\d\\d?\\2)(\\d\\d?) ?~ ?(\\d\\d?)", "$1$3~$1$4"),
            new Shorthand("(\\d\\d?)" + TO + "(\\d\\d?)( " + MONTH + ",? \\d{4})", "$1$3~$2$3"),
            new Shorthand("(" + MONTH + " )(\\d\\d?)" + TO + "(\\d\\d?)((?:, ?| )\\d{4})", "$1$2$4~$1$3$4"),
            new Shorthand(
                    "((?:\\d\\d? )?" + MONTH + "|" + MONTH + " \\d\\d?)(?:" + TO + "|/)(\\D*\\d{0,2}\\D*?)(,? \\d{4})",
                    "$1$3~$2$3"));

    private final Function<String, DateReading> oneDate;

    DateRanges(Function<String, DateReading> oneDate) {
        this.oneDate = oneDate;
    }

    /** Whether the text is such as {@code 1946-47}, where the second number is a later year and no month. */
    static boolean isShortYearRange(String text) {
        var parts = SHORT_YEARS.matcher(text);
        return parts.matches() && parts.group(3).compareTo(parts.group(2)) > 0;
    }

    DateReading read(String text) {
        if (NUMBERED_DAY.matcher(text).matches()) {
            return new NotADate();
        }
        var about = ABOUT.matcher(text);
        if (about.lookingAt()) {
            return new QualifiedDate(text, true, false).mark(read(text.substring(about.end())));
        }
        String range = FRAME.matcher(text).replaceAll("");
        for (var shorthand : SHORTHANDS) {
            range = shorthand.pattern().matcher(range).replaceFirst(shorthand.inFull());
        }
        var between = BETWEEN.matcher(range);
        while (between.find()) {
            var reading = join(range.substring(0, between.start()), range.substring(between.end()));
            if (!(reading instanceof NotADate)) {
                return reading;
            }
        }
        var since = open(SINCE, text, edtf -> edtf.split("/", -1)[0] + "/..");
        return since instanceof NotADate
                ? open(UP_TO, text, edtf -> "../" + edtf.substring(edtf.indexOf('/') + 1))
                : since;
    }

    /** From the first to the last of several dates. */
    static DateReading across(List<DateReading> readings) {
        var dates = new ArrayList<Dated>();
        for (DateReading reading : readings) {
            if (!(reading instanceof Dated date)) {
                return reading instanceof Impossible ? new NotADate() : reading;
            }
            dates.add(date);
        }
        return join(
                Collections.min(dates, Comparator.comparing(date -> date.span().first())),
                Collections.max(dates, Comparator.comparing(date -> date.span().last())));
    }

    /** A range with one end, which it includes: "after 1800" may be late in 1800. */
    private DateReading open(Pattern words, String text, UnaryOperator<String> toRange) {
        var parts = words.matcher(text);
        String end = parts.matches() ? Objects.requireNonNullElse(parts.group(1), parts.group(2)) : "";
        if (isTooShortToTell(end) || !(oneDate.apply(end) instanceof Dated date) || date.assumedMinguo()) {
            return new NotADate();
        }
        return DateSpan.parse(toRange.apply(date.span().edtf()))
                .<DateReading>map(span -> new Dated(span, true, false, date.usedOrder()))
                .orElseGet(NotADate::new);
    }

    private DateReading join(String start, String end) {
        if (isTooShortToTell(start) || isTooShortToTell(end)) {
            return new NotADate();
        }
        var from = oneDate.apply(start);
        var to = oneDate.apply(end);
        if (from instanceof NotADate || to instanceof NotADate) {
            return new NotADate();
        }
        if (!(from instanceof Dated first)) {
            return from;
        }
        return to instanceof Dated last ? join(first, last) : to;
    }

    private static DateReading join(Dated first, Dated last) {
        if (first.span().equals(last.span())) {
            return first;
        }
        if (first.span().first().isAfter(last.span().last())) {
            return new Impossible(Texts.both("date.backwards"));
        }
        boolean assumedMinguo = first.assumedMinguo() || last.assumedMinguo();
        String start = first.span().edtf().split("/", -1)[0];
        String end = last.span().edtf().substring(last.span().edtf().indexOf('/') + 1);
        return DateSpan.parse(start + "/" + end)
                .<DateReading>map(span -> new Dated(span, true, assumedMinguo, first.usedOrder() || last.usedOrder()))
                .orElseGet(NotADate::new);
    }

    /** A bare {@code 27} beside a dash is more often a day or a serial number than a year. */
    private static boolean isTooShortToTell(String end) {
        return end.matches("\\d{0,3}\\??");
    }
}
