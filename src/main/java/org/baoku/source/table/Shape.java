package org.baoku.source.table;

import java.util.regex.Pattern;
import org.baoku.model.Internal;
import org.baoku.model.Text;

/** What a cell's text looks like, whatever it says. */
@Internal
public final class Shape {
    private static final int LONGEST_CODE = 100;
    private static final int LONGEST_LABEL = 50;
    private static final Pattern LETTERS_AND_DIGITS = Pattern.compile("[A-Za-z0-9]+");

    private Shape() {}

    /** Whether both are numbers, dates or ids written in one way, as {@code A-12} and {@code B-7} are. */
    public static boolean areLikeCodes(String one, String other) {
        return isCode(one) && isCode(other) && outline(one).equals(outline(other));
    }

    static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** Whether it could be a heading. */
    static boolean isLabel(String text) {
        return text.length() <= LONGEST_LABEL
                && text.codePoints().filter(Character::isLetter).count()
                        > text.chars().filter(Character::isDigit).count()
                && !text.contains("://")
                && !isCaption(text);
    }

    /** Whether it introduces a value, as 製表日期： does above a table. */
    static boolean isCaption(String text) {
        return text.endsWith(":") || text.endsWith("：");
    }

    private static boolean isCode(String text) {
        return text.length() <= LONGEST_CODE && hasDigit(text);
    }

    private static String outline(String code) {
        return LETTERS_AND_DIGITS.matcher(Text.trim(code)).replaceAll("x");
    }
}
