package org.baoku.source.text;

import java.util.regex.Pattern;
import org.baoku.model.Internal;
import org.baoku.model.Text;

/**
 * Keeps a spreadsheet from running or rewriting a cell. An apostrophe goes before text that could be a formula, and a
 * tab, which does not show, before text that would be turned into a number or a date. {@link #remove} undoes exactly
 * what {@link #add} does.
 */
@Internal
public final class CellGuard {
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final int LONGEST_NUMBER = 400;
    private static final Pattern KEPT_AS_TYPED = Pattern.compile("0|[1-9]\\d{0,10}");
    private static final Pattern REWRITTEN = Pattern.compile(
            "(?iU) *(?:true|false) *|(?=.*\\d)"
                    + "(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+|[ap]m?|[-+\\d .,/:%$€£¥()e年月日時分秒上下午]++)++");

    private CellGuard() {}

    public static String add(String text) {
        if (needsApostrophe(text)) {
            return "'" + text;
        }
        return needsTab(text) ? "\t" + text : text;
    }

    static String remove(String text) {
        boolean guarded = (text.startsWith("'") && needsApostrophe(text.substring(1)))
                || (text.startsWith("\t") && needsTab(text.substring(1)));
        return guarded ? text.substring(1) : text;
    }

    /** Also true of text that looks guarded already, and of spaces alone, which would pass for a blank row. */
    private static boolean needsApostrophe(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        if (start == text.length()) {
            return false;
        }
        String shown = Text.trim(text.substring(start));
        return text.charAt(start) < ' ' || shown.isEmpty() || FORMULA_STARTS.indexOf(shown.charAt(0)) >= 0;
    }

    private static boolean needsTab(String text) {
        return text.length() <= LONGEST_NUMBER
                && REWRITTEN.matcher(text).matches()
                && !KEPT_AS_TYPED.matcher(text).matches();
    }
}
