package org.baoku.source.newspaper;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.model.ChineseNumerals;
import org.baoku.model.DateSpan;
import org.baoku.source.pictures.NamedDate;

/**
 * A path, cut at the day that it names. The innermost day counts. It may be spread over folders, as 1969/08/25.
 *
 * @param before the steps above the day, and last what its own step has before it
 * @param after what its own step has after it, and then the steps below
 */
record DatedPath(List<String> before, LocalDate day, List<String> after) {
    private static final String WESTERN = "(?:1[6-9]|20)\\d\\d";
    private static final String MONTH = "(?:0[1-9]|1[0-2])";
    private static final String DAY = "(?:0[1-9]|[12]\\d|3[01])";
    private static final String MONTH_NAME = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    /** 19690825, 1969_0825 and 1969-08-25. Up to four digits more may follow, for an edition or a page. */
    private static final List<Pattern> WESTERN_DAYS = patterns(
            "(?<!\\d)(?<y>" + WESTERN + ")[-._]?(?<m>" + MONTH + ")(?<d>" + DAY + ")(?=\\d{0,4}(?!\\d))",
            "(?<!\\d)(?<y>" + WESTERN + ")([-._ ])(?<m>\\d\\d?)\\2(?<d>\\d\\d?)(?!\\d)",
            "(?<!\\d)(?<y>" + WESTERN + ")[-._ ]?(?<m>" + MONTH_NAME + ")[-._ ]?(?<d>\\d\\d?)(?!\\d)",
            "(?<![a-z])(?<m>" + MONTH_NAME + ")[-._ ]*(?<d>\\d\\d?)(?:st|nd|rd|th)?[-._, ]+(?<y>" + WESTERN
                    + ")(?!\\d)",
            "(?<!\\d)(?<d>\\d\\d?)[-._ ]?(?<m>" + MONTH_NAME + ")[-._, ]*(?<y>" + WESTERN + ")(?!\\d)");

    /** 0580825 and 058-08-25. */
    private static final List<Pattern> MINGUO_DAYS = patterns(
            "(?<!\\d)(?<y>0[1-9]\\d|1[0-2]\\d)(?<m>" + MONTH + ")(?<d>" + DAY + ")(?!\\d)",
            "(?<!\\d)(?<y>0[1-9]\\d|1[0-2]\\d)([-._])(?<m>\\d\\d)\\2(?<d>\\d\\d)(?!\\d)");

    /** 580825 and 58-08-25, which are of 民國 only among Chinese names. */
    private static final List<Pattern> SHORT_DAYS = patterns(
            "(?<![a-z\\d])(?<y>3[5-9]|[4-9]\\d)(?<m>" + MONTH + ")(?<d>" + DAY + ")(?!\\d)",
            "(?<!\\d|\\d[-._])(?<y>3[5-9]|[4-9]\\d)([-._])(?<m>\\d\\d?)\\2(?<d>\\d\\d?)(?!\\d)");

    private static final Pattern CHINESE = Pattern.compile("\\p{IsHan}");
    private static final Pattern YEAR_AND_MONTH =
            Pattern.compile("(?s)(\\D*)(" + WESTERN + ")(?:[-._ ]?(" + MONTH + "))?(\\D*)");
    private static final Pattern MINGUO_YEAR = Pattern.compile("0?(?:3[5-9]|[4-9]\\d)|1[0-2]\\d");
    private static final Pattern MONTH_ALONE =
            Pattern.compile("(?i)(\\d\\d?)(?:月份?|[-._ ]*" + MONTH_NAME + ")?|(" + MONTH_NAME + ")");
    private static final Pattern MONTH_AND_DAY =
            Pattern.compile("(?s)(\\D*)(\\d\\d(?=\\d\\d)|\\d\\d?(?=[-._月]))[-._月]?(\\d\\d?)(?!\\d)[日號]?(.*)");
    private static final Pattern DAY_ALONE = Pattern.compile("(?s)(\\d\\d?)(?!\\d)[日號]?(.*)");
    private static final Pattern NUMERALS = Pattern.compile("[〇一二三四五六七八九十廿卅元]+[月日]");
    /** As a phone or a scanner names a file, by when it was made. */
    private static final Pattern STAMP =
            Pattern.compile("(?is).*(?<!\\d)20\\d{6}[-_ t]?\\d{6}.*|(img|pxl|dsc|scan|掃[描瞄])\\D*20\\d{6}.*");

    private static final int MINGUO_ZERO = 1911;

    private record Cut(String before, LocalDate day, String after) {}

    /**
     * @param steps the folders and then the file's stem
     * @param mayBeIssue whether the file may hold a whole issue, so that 1969/08/25.pdf is a day and not a page
     */
    static Optional<DatedPath> of(List<String> steps, boolean mayBeIssue) {
        boolean isChinese = steps.stream().anyMatch(CHINESE.asPredicate());
        for (int i = steps.size() - 1; i >= 0; i--) {
            String step = steps.get(i);
            List<String> above = steps.subList(0, i);
            boolean mayBeBare = i < steps.size() - 1 || mayBeIssue;
            Optional<Cut> cut = STAMP.matcher(step).matches()
                    ? Optional.empty()
                    : wholeDay(step, isChinese).or(() -> restOfDay(above, step, mayBeBare, isChinese));
            if (cut.isPresent()) {
                var before = new ArrayList<>(above);
                before.add(cut.get().before);
                var after = new ArrayList<>(steps.subList(i + 1, steps.size()));
                after.addFirst(cut.get().after);
                return Optional.of(new DatedPath(before, cut.get().day, after));
            }
        }
        return Optional.empty();
    }

    private static Optional<Cut> wholeDay(String step, boolean isChinese) {
        return find(WESTERN_DAYS, step, 0)
                .or(() -> step.matches("(?s).*[年民].*") ? written(step) : Optional.empty())
                .or(() -> find(MINGUO_DAYS, step, MINGUO_ZERO))
                .or(() -> isChinese ? find(SHORT_DAYS, step, MINGUO_ZERO) : Optional.empty());
    }

    private static Optional<Cut> written(String step) {
        return NamedDate.in(step)
                .flatMap(date -> date.span().day().map(day -> new Cut(date.before(), day, date.after())));
    }

    private static Optional<Cut> find(List<Pattern> forms, String step, int yearZero) {
        for (Pattern form : forms) {
            var found = form.matcher(step);
            if (found.find()) {
                return day(yearZero + Integer.parseInt(found.group("y")), month(found.group("m")), found.group("d"))
                        .map(day -> new Cut(step.substring(0, found.start()), day, step.substring(found.end())));
            }
        }
        return Optional.empty();
    }

    /** A day whose year, and perhaps whose month, is in the folders just above. */
    private static Optional<Cut> restOfDay(List<String> above, String written, boolean mayBeBare, boolean isChinese) {
        String step = withDigits(written);
        return period(above, isChinese).flatMap(period -> {
            int month = period.month().map(YearMonth::getMonthValue).orElse(0);
            var both = MONTH_AND_DAY.matcher(step);
            // Within August, 08_01 is the first page of the 8th.
            boolean repeatsMonth = both.matches() && month == month(both.group(2)) && !step.matches("\\d\\d?_\\d+");
            if (both.matches()
                    && (month == 0 || repeatsMonth)
                    && (mayBeBare || !both.group(4).isEmpty())) {
                return day(period.year(), month(both.group(2)), both.group(3))
                        .map(day -> new Cut(both.group(1), day, both.group(4)));
            }
            var alone = DAY_ALONE.matcher(step);
            return month > 0 && alone.matches() && (mayBeBare || !step.equals(alone.group(1)))
                    ? day(period.year(), month, alone.group(1)).map(day -> new Cut("", day, alone.group(2)))
                    : Optional.empty();
        });
    }

    /** The year or the month that the last of some folders stands for. */
    private static Optional<DateSpan> period(List<String> folders, boolean isChinese) {
        if (folders.isEmpty()) {
            return Optional.empty();
        }
        String folder = folders.getLast();
        var month = MONTH_ALONE.matcher(withDigits(folder));
        if (month.matches()) {
            int number = month(month.group(month.group(1) != null ? 1 : 2));
            if (number >= 1 && number <= 12) {
                return period(folders.subList(0, folders.size() - 1), isChinese)
                        .filter(year -> year.month().isEmpty())
                        .flatMap(year -> DateSpan.parse(year.year() + (number < 10 ? "-0" : "-") + number));
            }
        }
        var western = YEAR_AND_MONTH.matcher(folder);
        if (western.matches() && !folder.contains("月")) {
            return DateSpan.parse(western.group(2) + (western.group(3) == null ? "" : "-" + western.group(3)));
        }
        if (isChinese && MINGUO_YEAR.matcher(folder).matches()) {
            return DateSpan.parse(String.valueOf(MINGUO_ZERO + Integer.parseInt(folder)));
        }
        return NamedDate.in(folder)
                .filter(date -> !date.after().matches("(?s).*\\d.*"))
                .map(NamedDate::span)
                .filter(span -> span.edtf().matches("\\d{4}(-\\d\\d)?"));
    }

    private static String withDigits(String step) {
        return NUMERALS.matcher(step).replaceAll(found -> ChineseNumerals.toDigits(found.group()));
    }

    private static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : MONTHS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
    }

    private static Optional<LocalDate> day(int year, int month, String day) {
        try {
            return Optional.of(LocalDate.of(year, month, Integer.parseInt(day)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static List<Pattern> patterns(String... forms) {
        return Stream.of(forms)
                .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
                .toList();
    }
}
