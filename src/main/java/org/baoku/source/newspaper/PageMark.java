package org.baoku.source.newspaper;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.baoku.model.ChineseNumerals;
import org.jspecify.annotations.Nullable;

/**
 * The page that a name gives.
 *
 * @param section the A of A1, or empty
 * @param other the second page of a spread, or else the same as the number
 * @param part what tells the pieces of one page apart, as in 1a and 1b
 */
record PageMark(Kind kind, String section, int number, int other, String part) {
    enum Kind {
        /** As 第2版 and p3. */
        WORDED,
        /** As 02 and A1. */
        BARE,
        /** A camera's, a scanner's or a reel's count, which gives only the order. */
        COUNTER
    }

    /** A mark, with the rest of its name. */
    record Found(PageMark mark, String before, String after) {}

    /** No issue is thicker, so a higher number is a count. */
    private static final int MOST_PAGES = 300;

    private static final String NUMBERS = "(?<n>\\d{1,9})(?:[-+&、,](?<o>\\d{1,4}))?(?!\\d)";
    private static final String PART = "(?<p>[a-d](?![a-z])|[上下左右](?!\\p{L}))?";
    private static final Pattern NUMERALS = Pattern.compile("[一二三四五六七八九十廿卅]+(?=[版頁面])");
    private static final Pattern CHINESE =
            Pattern.compile("(?i)第? ?(?<![a-z])(?<s>[a-z]{0,2})(?<!\\d)" + NUMBERS + " ?[版頁页面]" + PART);
    private static final Pattern WORDED =
            Pattern.compile("(?i)(?:(?<![a-z])(?:page|pg|pp|p|seq)|[版頁]次?)[-_. ]?(?<s>[a-z]??)" + NUMBERS + PART);
    private static final Pattern COUNTER = Pattern.compile(
            "(?i)(?<![a-z])(?:img|image|dsc[a-z]?|pict?|pxl|scan)\\D{0,2}[\\d_-]*?(?<n>\\d{1,9})(?![\\d_-])");
    private static final Pattern BARE = Pattern.compile(
            "(?i)(?:(?<![a-z])(?<s>[a-z]|aa|bb)[-_]?)?(?<![\\d(])" + NUMBERS + PART + "(?=\\D*(?:\\(\\d+\\)\\D*)?$)");

    /** What is said of the file, and holds numbers that are no page's. */
    private static final Pattern OF_THE_FILE = Pattern.compile(
            "(?i)(?<!\\d)\\d+ ?(?:dpi|ppi|bit|px)|(?<!\\d)\\d{3,}x\\d{3,}|(?<=\\d[-_ ])v\\d\\d?$|[重補][掃拍]|rescan");

    static Optional<Found> in(String written) {
        String name = OF_THE_FILE.matcher(written).replaceAll("");
        String text =
                NUMERALS.matcher(name.replace("頭版", "第1版")).replaceAll(it -> ChineseNumerals.toDigits(it.group()));
        return find(CHINESE, Kind.WORDED, text)
                .or(() -> find(WORDED, Kind.WORDED, text))
                .or(() -> find(COUNTER, Kind.COUNTER, text))
                .or(() -> find(BARE, Kind.BARE, text));
    }

    private static Optional<Found> find(Pattern form, Kind kind, String text) {
        Matcher found = form.matcher(text);
        if (!found.find()) {
            return Optional.empty();
        }
        int number = Integer.parseInt(found.group("n"));
        PageMark mark = kind == Kind.COUNTER || number > MOST_PAGES
                ? new PageMark(Kind.COUNTER, "", number, number, "")
                : new PageMark(
                        kind,
                        orEmpty(found.group("s")).toUpperCase(Locale.ROOT),
                        number,
                        found.group("o") == null ? number : Integer.parseInt(found.group("o")),
                        orEmpty(found.group("p")).toLowerCase(Locale.ROOT));
        if (mark.other < mark.number || (mark.other != mark.number && !mark.isSpread(found.group()))) {
            mark = new PageMark(kind, mark.section, number, number, "-" + mark.other + mark.part);
        }
        return Optional.of(new Found(mark, text.substring(0, found.start()), text.substring(found.end())));
    }

    /** 2-3 is a spread, and so is 1+4, the outside of a folded sheet. 1-2 is the second piece of page 1. */
    private boolean isSpread(String written) {
        return !written.matches(".*\\d-\\d.*")
                || (other == number + 1 && number % 2 == 0)
                || (kind == Kind.WORDED && other > number);
    }

    PageMark inSection(String name) {
        return new PageMark(kind, name, number, other, part);
    }

    IntStream numbers() {
        return IntStream.of(number, other).distinct();
    }

    String label() {
        return kind == Kind.COUNTER ? "" : label(number) + (other == number ? "" : "+" + other) + part;
    }

    /** That of another page in its section. */
    String label(int page) {
        return section + (section.matches("[A-Z]{0,2}") ? "" : " ") + page;
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }
}
