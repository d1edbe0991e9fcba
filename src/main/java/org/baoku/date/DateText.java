package org.baoku.date;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.baoku.model.ChineseNumerals;
import org.baoku.model.Text;

/** Brings the many spellings of a date to a few: lower case, ASCII digits, and no weekday, time or brackets. */
final class DateText {
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−─&&[^〜]]");
    private static final Pattern WEEKDAY = Pattern.compile("\\(?(?:星期|週|周|禮拜)[一二三四五六日天]\\)?"
            + "|\\([一二三四五六日月火水木金土]\\)"
            + "|\\(?\\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\\b\\.?\\)?,?");
    private static final String ZONE =
            "(?: ?(?:z|utc?|gmt|[a-z]{1,2}[sd]t|cet)\\b)?(?: ?[+-](?:0?\\d|1[0-4])(?::?[034][05])?(?![-/.\\d]))?";
    private static final String PART_OF_DAY = "(?:[上中下]午|凌晨|[早晚]上|[ap]m)";
    private static final Pattern TIME = Pattern.compile("(?:(?<=\\d)t|,? (?:at )?|(?<=日)|(?=[上中下]午))"
            + PART_OF_DAY + "? ?(?:[01]?\\d|2[0-4])"
            + "(?::[0-5]\\d(?::[0-6]\\d(?:[.,]\\d+)?)?|[時时點点](?:\\d\\d?分(?:\\d\\d?秒)?)?)"
            + "(?: ?(?:[ap]\\.?m\\b\\.?|[上下]午))?" + ZONE);
    private static final Pattern COMPACT_TIME =
            Pattern.compile("(?<=^[12]\\d{7})[t ]?(?:[01]\\d|2[0-3])[0-5]\\d[0-5]\\d" + ZONE + "$");
    private static final Pattern BARE_ZONE = Pattern.compile("(?<=^\\d{4}-\\d\\d-\\d\\d)(?:z|[+-]\\d\\d:\\d\\d)$");
    private static final Pattern BRACKETS = Pattern.compile("[\\[\\]〔〕【】]");
    private static final Pattern ENCLOSED = Pattern.compile("^\\(([^()]*)\\)$");
    /** In "1910-1990 (bulk 1930-1960)" and "1804 [i.e. 1808]", these are what is not the date. */
    private static final Pattern ASIDE = Pattern.compile(",? \\(?bulk,? [^()]*\\)?$|^[^ ]+ i\\.e\\.,? (?=\\d{4})");

    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern SPACE_BY_CHINESE = Pattern.compile(" (?=\\p{IsHan})|(?<=\\p{IsHan}) ");
    private static final Pattern STRAY_ENDS = Pattern.compile("^'|(?<!/\\.)[.,。]$");

    private DateText() {}

    static String plain(String typed) {
        String text = Normalizer.normalize(Text.trim(typed), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('〜', '~')
                .replace('’', '\'')
                .replace("(?)", "?");
        text = DASH.matcher(text).replaceAll("-");

        text = BRACKETS.matcher(text).replaceAll("");
        text = WEEKDAY.matcher(text).replaceAll("");
        text = SPACES.matcher(text).replaceAll(" ");
        text = ASIDE.matcher(text).replaceAll("");
        text = ChineseNumerals.toDigits(text);
        text = BARE_ZONE.matcher(text).replaceAll("");
        text = TIME.matcher(text).replaceAll("");
        text = COMPACT_TIME.matcher(text).replaceAll("");
        text = SPACE_BY_CHINESE.matcher(text).replaceAll("");
        text = STRAY_ENDS.matcher(text.strip()).replaceAll("");
        return ENCLOSED.matcher(text).replaceAll("$1").strip();
    }
}
