package org.baoku.web.site.page;

import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.model.DatePoint;
import org.baoku.model.DateSpan;
import org.baoku.web.http.Language;

/** Puts a date into a reader's words, in the Western calendar. An unknown digit is a question mark. */
record DateWords(Language language) {
    private static final Pattern SPACES = Pattern.compile(" +");
    private static final Pattern PADDING = Pattern.compile("^0(?=\\d)");

    String of(DateSpan span) {
        Optional<String> start = span.start().map(this::of);
        Optional<String> end = span.end().map(this::of);
        if (start.isEmpty()) {
            return language.text("site.untilDate", end.orElseThrow());
        }
        if (end.isEmpty()) {
            return language.text("site.fromDate", start.get());
        }
        return start.equals(end) ? start.get() : start.get() + "–" + end.get();
    }

    private String of(DatePoint date) {
        String day = date.day().isEmpty() ? "" : language.text("site.day", digits(date.day()));
        String words = SPACES.matcher(language.text("site.yearMonthDay", year(date), month(date), day))
                .replaceAll(" ")
                .strip();
        return date.doubt().isEmpty() ? words : language.text("site.circa", words);
    }

    private String year(DatePoint date) {
        int first = date.first().getYear();
        int last = date.last().getYear();
        if (!date.year().contains("X")) {
            // EDTF has a year 0, which is 1 BC.
            return first < 1 ? language.text("site.yearBc", 1 - first) : language.text("site.year", first);
        }
        if (date.year().matches("-\\d+X+") && date.month().isEmpty()) {
            return language.text("site.yearsBc", 1 - first, 1 - last);
        }
        if (date.year().matches("\\d+X+") && date.month().isEmpty()) {
            return date.year().endsWith("XX") ? first + "–" + last : language.text("site.decade", first);
        }
        return language.text("site.year", date.year().replace('X', '?'));
    }

    private String month(DatePoint date) {
        if (date.isSeason()) {
            return language.text("site.season", date.month());
        }
        return date.month().isEmpty() ? "" : language.text("site.month", digits(date.month()));
    }

    private static String digits(String part) {
        return PADDING.matcher(part).replaceFirst("").replace('X', '?');
    }
}
