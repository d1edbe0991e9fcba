package org.baoku.date;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.baoku.date.DateReading.Ambiguous;
import org.baoku.date.DateReading.Dated;
import org.baoku.date.DateReading.Impossible;
import org.baoku.date.DateReading.NotADate;
import org.baoku.model.Calendar;
import org.baoku.model.DateOrder;
import org.baoku.model.DatePoint;
import org.baoku.model.DateSpan;
import org.baoku.model.Texts;
import org.jspecify.annotations.Nullable;

/** The forms of one date, in {@linkplain DateText plain} text. The first form that fits decides. */
final class SingleDates {
    static final String MONTH_NAME = "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
            + "|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";

    private static final String MONTH = "(" + MONTH_NAME + ")";
    private static final String DAY = "(\\d\\d?)(?:st|nd|rd|th)?";
    private static final String GAP = "[-/., ]{0,3}";
    private static final String MARK = " ?[-/.·‧] ?";
    private static final String PART = "(\\d\\d?|[xu?]{2})";
    private static final String IN_CHINESE = "年(?:(\\d\\d?)月份?(?:(\\d\\d?)[日號号]?)?|[春夏秋冬][季天]?|[初中底末間间度])?";
    private static final String ERA = Era.DYNASTY + "(" + Era.NAMES + ")[. ]?";
    private static final String ERA_IN_WORDS = "(?![a-z][. ]?\\d)" + ERA;
    private static final Pattern YEAR_LAST = Pattern.compile(
            "(?<![\\d/.-])([0-3]?\\d)" + MARK + "([0-3]?\\d)" + MARK + "(\\d{4}|3[2-9]|[4-9]\\d)(?!\\d)");

    private record Form(Pattern pattern, Function<MatchResult, DateReading> reading) {
        Form(String pattern, Function<MatchResult, DateReading> reading) {
            this(Pattern.compile(pattern), reading);
        }
    }

    private final Calendar calendar;
    private final @Nullable DateOrder order;
    private final List<Form> forms = List.of(
            new Form("(\\d{2,4})(\\d\\d)(\\d\\d)", this::compact),
            new Form("(\\d{3,4}|3[2-9]|[4-9]\\d|00)" + MARK + PART + MARK + PART, this::yearFirst),
            new Form("(\\d\\d?)" + MARK + "(\\d\\d?)" + MARK + "(\\d{4})", this::yearLast),
            new Form("(\\d\\d?)" + MARK + "(\\d\\d?)" + MARK + "(\\d\\d?)", this::allShort),
            new Form("(\\d{4}) (\\d\\d?) (\\d\\d?)", this::yearFirst),
            new Form("(\\d{1,4})" + IN_CHINESE, this::yearFirst),
            new Form("(\\d{2,4})()()", this::yearFirst),
            new Form("(\\d{4})" + MARK + PART + "()", this::yearFirst),
            new Form("(\\d{3}|3[2-9]|[4-9]\\d)" + MARK + "(0?\\d|1[0-2])()", this::yearFirst),
            new Form("(0?[1-9]|1[0-2])" + MARK + "(\\d{4})", m -> western(m.group(2), m.group(1), null)),
            new Form("[西公][元曆](\\d{3,4})" + IN_CHINESE, m -> western(m.group(1), m.group(2), m.group(3))),
            new Form("(?:[西公]元|紀元)前([1-9]\\d{0,3})年?", SingleDates::beforeChrist),
            new Form("([1-9]\\d{0,3}) ?b\\.?c(?:\\.?e)?", SingleDates::beforeChrist),
            new Form(ERA + "(\\d{1,3})" + MARK + PART + MARK + PART, SingleDates::inEra),
            new Form(ERA_IN_WORDS + "(\\d{1,3})(?:" + IN_CHINESE + ")?", SingleDates::inEra),
            new Form(ERA_IN_WORDS + "(\\d{1,3})" + MARK + "(0?\\d|1[0-2])()", SingleDates::inEra),
            new Form(ERA_IN_WORDS + "(\\d{2,3})(\\d\\d)(\\d\\d)", SingleDates::inEra),
            new Form(MONTH + GAP + "(?:of )?(\\d{4}|3[2-9]|[4-9]\\d)", m -> western(m.group(2), m.group(1), null)),
            // A spreadsheet writes May 2005 as May-05, and 5 May as 5-May.
            new Form(MONTH + "-(\\d\\d)", m -> western(m.group(2), m.group(1), null)),
            new Form(
                    MONTH + GAP + DAY + "[-/., ]{1,3}'?(\\d{4}|\\d\\d)",
                    m -> western(m.group(3), m.group(1), m.group(2))),
            new Form(
                    DAY + GAP + "(?:of )?" + MONTH + GAP + "'?(\\d{4}|\\d\\d)",
                    m -> western(m.group(3), m.group(2), m.group(1))),
            new Form(
                    "(\\d{4})" + GAP + MONTH + "(?:" + GAP + DAY + ")?",
                    m -> western(m.group(1), m.group(2), m.group(3))),
            new Form("(?:spring|summer|autumn|fall|winter|early|mid|late)[-, ]+(?:of )?(\\d{4})()()", this::yearFirst));

    SingleDates(Calendar calendar, @Nullable DateOrder order) {
        this.calendar = calendar;
        this.order = order;
    }

    DateReading read(String text) {
        if (DateRanges.isShortYearRange(text)) {
            return new NotADate();
        }
        for (var form : forms) {
            var parts = form.pattern().matcher(text);
            if (parts.matches()) {
                return form.reading().apply(parts);
            }
        }
        return Periods.read(text)
                .or(() -> NamedPeriods.read(text))
                .<DateReading>map(span -> new Dated(span, true, false, false))
                .or(() -> EdtfDates.read(text, calendar))
                .orElseGet(() -> LunarDates.read(text));
    }

    static DateReading noSuchYear(Era era, int count) {
        return new Impossible(Texts.both("date.noSuchYear", era.label(), count));
    }

    static Optional<DateOrder> orderShownBy(String text) {
        return YEAR_LAST
                .matcher(text)
                .results()
                .filter(parts -> yearLast(parts, null) instanceof Dated)
                .flatMap(parts -> provenOrder(parts).stream())
                .findFirst();
    }

    /** Six digits are yymmdd wherever they can be, and otherwise yyyymm. */
    private DateReading compact(MatchResult parts) {
        var reading = yearFirst(parts);
        boolean yearAndMonth =
                !(reading instanceof Dated) && parts.group().matches("(?:18|19|20)\\d\\d(?:0[1-9]|1[0-2])");
        return yearAndMonth ? western(parts.group(1) + parts.group(2), parts.group(3), null) : reading;
    }

    /** {@code 12/11/10}: a 民國 date has its year first, so one that has it last is Western. */
    private DateReading allShort(MatchResult parts) {
        if (parts.group(3).length() == 2 && (number(parts.group(3)) > 31 || order != null)) {
            return yearLast(parts);
        }
        return calendar == Calendar.MINGUO || parts.group(3).length() == 1 ? yearFirst(parts) : new Ambiguous();
    }

    private DateReading yearFirst(MatchResult parts) {
        return date(parts.group(1), calendar, parts.group(2), parts.group(3));
    }

    private DateReading yearLast(MatchResult parts) {
        return yearLast(parts, order);
    }

    private static DateReading yearLast(MatchResult parts, @Nullable DateOrder order) {
        var dayFirst = western(parts.group(3), parts.group(2), parts.group(1));
        var monthFirst = western(parts.group(3), parts.group(1), parts.group(2));
        var proven = provenOrder(parts);
        if (proven.isPresent()) {
            return proven.get() == DateOrder.DMY ? dayFirst : monthFirst;
        }
        if (!(dayFirst instanceof Dated) || !(monthFirst instanceof Dated) || dayFirst.equals(monthFirst)) {
            return monthFirst instanceof Dated ? monthFirst : dayFirst;
        }
        if (order == null) {
            return new Ambiguous();
        }
        var chosen = (Dated) (order == DateOrder.DMY ? dayFirst : monthFirst);
        return new Dated(chosen.span(), chosen.keepsTypedText(), false, true);
    }

    private static Optional<DateOrder> provenOrder(MatchResult parts) {
        boolean firstIsNoMonth = number(parts.group(1)) > 12;
        boolean secondIsNoMonth = number(parts.group(2)) > 12;
        if (firstIsNoMonth == secondIsNoMonth) {
            return Optional.empty();
        }
        return Optional.of(firstIsNoMonth ? DateOrder.DMY : DateOrder.MDY);
    }

    private static DateReading inEra(MatchResult parts) {
        var era = Era.named(parts.group(1));
        int count = number(parts.group(2));
        if (!era.has(count)) {
            boolean onlyAnInitial = parts.group(1).matches("[a-z]");
            return onlyAnInitial ? new NotADate() : noSuchYear(era, count);
        }
        if (era.isLunar(count)) {
            return LunarDates.about(era, count);
        }
        var year = new TypedYear(era.western(count), !era.equals(Era.MINGUO), false);
        return year.on(number(parts.group(3)), number(parts.group(4)));
    }

    /** EDTF has a year 0, which is 1 BC. */
    private static DateReading beforeChrist(MatchResult parts) {
        String edtf = DatePoint.edtfOf(1 - number(parts.group(1)));
        return new Dated(DateSpan.parse(edtf).orElseThrow(), true, false, false);
    }

    private static DateReading western(String year, @Nullable String month, @Nullable String day) {
        return date(year, Calendar.GREGORIAN, month, day);
    }

    private static DateReading date(String year, Calendar calendar, @Nullable String month, @Nullable String day) {
        return TypedYear.of(year, calendar)
                .map(typed -> typed.on(number(month), number(day)))
                .orElseGet(NotADate::new);
    }

    /** The number of a month or a day, which is 0 if it is left out or crossed out. */
    private static int number(@Nullable String part) {
        String text = requireNonNullElse(part, "");
        if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        return text.length() < 3
                ? 0
                : "jan feb mar apr may jun jul aug sep oct nov dec".indexOf(text.substring(0, 3)) / 4 + 1;
    }
}
