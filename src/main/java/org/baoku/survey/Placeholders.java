package org.baoku.survey;

import java.util.Locale;
import java.util.Set;
import org.baoku.model.Internal;

/** What programs and people type where they have no value. */
@Internal
public final class Placeholders {
    private static final int LONGEST = 9;

    /** No column means anything by these. */
    private static final Set<String> CERTAIN = Set.of(
            "null",
            "(null)",
            "<null>",
            "\\n",
            "n/a",
            "#n/a",
            "<na>",
            "nan",
            "undefined",
            "--",
            "---",
            "—",
            "－",
            "[]",
            "{}",
            "無資料",
            "无资料",
            "無提供",
            "未提供",
            "（空白）",
            "(空白)");

    /** These may be an answer: a title, Namibia's code, or the opposite of 有. */
    private static final Set<String> LIKELY = Set.of("none", "na", "nil", "無", "无");

    private Placeholders() {}

    static boolean isOne(String text) {
        return text.length() <= LONGEST && (isCertain(text) || LIKELY.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** A name such as Nan or Null has a capital and small letters; a program writes neither so. */
    public static boolean isCertain(String text) {
        return CERTAIN.contains(text.toLowerCase(Locale.ROOT)) && !text.matches("[A-Z][a-z]+");
    }
}
