package org.baoku.scantext;

import java.util.regex.Pattern;

/** Where words are parted by spaces, and where they are not. */
final class Spacing {
    private static final String UNSPACED =
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsBopomofo}\\u3000-\\u303F\\u30FB\\u30FC\\uFE10-\\uFE6F\\uFF00-\\uFF65]";
    private static final Pattern CHARACTER = Pattern.compile(UNSPACED);
    private static final Pattern GAP = Pattern.compile("(?<=" + UNSPACED + ") +(?=" + UNSPACED + ")");
    private static final int FEWEST_GAPS = 3;

    private Spacing() {}

    /** Whether a space belongs between two words, neither of them empty. Chinese and Japanese have none. */
    static boolean parts(String first, String second) {
        return !isUnspaced(first.codePointBefore(first.length())) && !isUnspaced(second.codePointAt(0));
    }

    /** Closes the gaps in Chinese text, if they are so many that an OCR program must have put them there. */
    static String closed(String text) {
        long gaps = GAP.matcher(text).results().count();
        return gaps >= FEWEST_GAPS
                        && gaps * 3 >= CHARACTER.matcher(text).results().count()
                ? GAP.matcher(text).replaceAll("")
                : text;
    }

    private static boolean isUnspaced(int character) {
        return character >= 0x2E80
                && CHARACTER.matcher(Character.toString(character)).matches();
    }
}
