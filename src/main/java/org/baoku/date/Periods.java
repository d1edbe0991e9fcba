package org.baoku.date;

import java.util.Optional;
import java.util.regex.Pattern;
import org.baoku.model.DateSpan;

/** Decades and centuries. "Late" or "early" narrows nothing, since people disagree on where either begins. */
final class Periods {
    private static final String PART = "(?:the )?(?:(?:early|mid|late)[ -])?";
    private static final String PART_ZH = "(?:[初中末晚早前後后][期葉叶]?)?";
    private static final Pattern DECADE =
            Pattern.compile(PART + "(1\\d\\d|20\\d)(?:[xu?_-]年?|0'?s|0年代" + PART_ZH + ")");
    private static final Pattern HUNDREDS = Pattern.compile(PART + "(1\\d|20)(?:[xu?_-]{2}年?|00'?s)");
    private static final Pattern CENTURY =
            Pattern.compile(PART + "(1\\d|2[01])(?:(?:st|th)[ -]c(?:entury|ent)?|世[紀纪]" + PART_ZH + ")");
    private static final Pattern MINGUO_DECADE = Pattern.compile("(?:中華)?民[國国](1?\\d0)年代" + PART_ZH);

    private Periods() {}

    static Optional<DateSpan> read(String text) {
        // "1900s" is a decade to some and a century to others. The century is true for both.
        var hundreds = HUNDREDS.matcher(text);
        if (hundreds.matches()) {
            return DateSpan.parse(hundreds.group(1) + "XX");
        }
        var decade = DECADE.matcher(text);
        if (decade.matches()) {
            return DateSpan.parse(decade.group(1) + "X");
        }
        var century = CENTURY.matcher(text);
        if (century.matches()) {
            return DateSpan.parse((Integer.parseInt(century.group(1)) - 1) + "XX");
        }
        var minguo = MINGUO_DECADE.matcher(text);
        if (minguo.matches()) {
            int first = Era.MINGUO.western(Integer.parseInt(minguo.group(1)));
            return DateSpan.parse(first + "/" + (first + 9));
        }
        return Optional.empty();
    }
}
