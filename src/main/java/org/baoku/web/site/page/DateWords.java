package org.baoku.web.site.page;

import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.DatePoint;
import org.baoku.model.DateSpan;
import org.baoku.web.http.Language;

/** Puts a date into a reader's words, in the Western calendar. An unknown digit is a question mark. */
record DateWords(Language language) {
    private static final List<String> SEASONS_ZH = List.of("春", "夏", "秋", "冬");
    private static final List<String> SEASONS_EN = List.of("Spring", "Summer", "Autumn", "Winter");

    String of(DateSpan span) {
        Optional<String> start = span.start().map(this::of);
        Optional<String> end = span.end().map(this::of);
        if (start.isEmpty()) {
            return language.say("%s以前", "until %s").formatted(end.orElseThrow());
        }
        if (end.isEmpty()) {
            return language.say("%s以後", "from %s").formatted(start.get());
        }
        return start.equals(end) ? start.get() : start.get() + "–" + end.get();
    }

    private String of(DatePoint date) {
        String english = Stream.of(digits(date.day()), englishMonth(date), year(date))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        String chinese = year(date) + chineseMonth(date) + (date.day().isEmpty() ? "" : digits(date.day()) + "日");
        return date.doubt().isEmpty() ? language.say(chinese, english) : language.say("約" + chinese, "c. " + english);
    }

    private String year(DatePoint date) {
        int first = date.first().getYear();
        int last = date.last().getYear();
        if (!date.year().contains("X")) {
            // EDTF has a year 0, which is 1 BC.
            return first < 1
                    ? language.say("西元前" + (1 - first) + "年", (1 - first) + " BC")
                    : first + language.say("年", "");
        }
        if (date.year().matches("-\\d+X+") && date.month().isEmpty()) {
            return language.say("西元前%s–%s年", "%s–%s BC").formatted(1 - first, 1 - last);
        }
        if (date.year().matches("\\d+X+") && date.month().isEmpty()) {
            return date.year().endsWith("XX") ? first + "–" + last : first + language.say("年代", "s");
        }
        return date.year().replace('X', '?') + language.say("年", "");
    }

    private static String chineseMonth(DatePoint date) {
        if (date.isSeason()) {
            return season(date, SEASONS_ZH);
        }
        return date.month().isEmpty() ? "" : digits(date.month()) + "月";
    }

    private static String englishMonth(DatePoint date) {
        if (date.isSeason()) {
            return season(date, SEASONS_EN);
        }
        return date.month().matches("\\d+")
                ? date.first().getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                : digits(date.month());
    }

    private static String season(DatePoint date, List<String> names) {
        return names.get(date.month().charAt(1) - '1');
    }

    private static String digits(String part) {
        return part.replaceFirst("^0(?=\\d)", "").replace('X', '?');
    }
}
