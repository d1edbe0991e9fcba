package org.baoku.date;

import java.util.List;
import java.util.regex.Pattern;
import org.baoku.date.DateReading.Impossible;
import org.baoku.date.DateReading.NotADate;
import org.baoku.model.Texts;

/**
 * Dates in the words of the old calendar: 光緒丙申年, 道光12年閏5月初3日, 民國38年農曆正月. Each is about its year, since
 * months and days are not converted.
 */
final class LunarDates {
    private static final String OLD_CALENDAR = "(?:\\(?[農农舊旧陰阴][曆歷历暦]?\\)?)?";
    private static final String MONTH = "(?:[閏闰]?(?:1[0-2]|[1-9]|[正端杏桃花梅槐蒲榴荷荔瓜巧桂菊陽葭冬臘腊])月)?";
    private static final String SEASON = "(?:[孟仲季初暮]?[春夏秋冬](?:之?月|[季日])?)?";
    private static final String DAY = "(?:初?(?:30|[12]\\d|[1-9])日?|[朔望晦吉穀榖][日旦]?|[上中下][旬浣澣]|日)?";
    private static final Pattern DATE = Pattern.compile(OLD_CALENDAR + Era.DYNASTY + "(?<era>(?![a-z])(?:" + Era.NAMES
            + "))(?:(?<count>\\d{1,3})(?!\\d)年?)?(?:[歲岁][次在])?(?:\\(?(?<name>" + Sexagenary.NAME + ")\\)?[年歲岁]?)?"
            + OLD_CALENDAR + SEASON + MONTH + DAY + "[立置造建]?");

    private LunarDates() {}

    static DateReading read(String text) {
        var parts = DATE.matcher(text);
        if (!parts.matches()) {
            return new NotADate();
        }
        var era = Era.named(parts.group("era"));
        String name = parts.group("name");
        if (parts.group("count") == null) {
            return name == null ? new NotADate() : named(era, name);
        }
        int count = Integer.parseInt(parts.group("count"));
        if (!era.has(count)) {
            return SingleDates.noSuchYear(era, count);
        }
        return name == null || era.yearsCalled(name).contains(count) ? about(era, count) : new NotADate();
    }

    static DateReading about(Era era, int count) {
        return QualifiedDate.APPROXIMATE.mark(new TypedYear(era.western(count), true, false).on(0, 0));
    }

    /** An era of more than sixty years has some names twice, and those tell no year. */
    private static DateReading named(Era era, String name) {
        List<Integer> years = era.yearsCalled(name);
        return switch (years.size()) {
            case 0 -> new Impossible(Texts.both("date.noSuchNamedYear", era.label(), name));
            case 1 -> about(era, years.getFirst());
            default -> new NotADate();
        };
    }
}
