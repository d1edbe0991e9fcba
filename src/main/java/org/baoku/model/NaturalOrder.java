package org.baoku.model;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.Comparator;
import java.util.regex.Pattern;

/**
 * The order of titles, ids and names in a list for people: numbers by their value, then Chinese by the count of
 * strokes, then alphabets. Chinese numerals are numbers where they count something, as in 第十二卷, 卷三 and (二).
 */
@Internal
public final class NaturalOrder {
    /** Only equal texts tie. */
    public static final Comparator<String> TEXT = NaturalOrder::compare;

    private static final Collator COLLATOR = collator();
    private static final String NUMERAL = "[〇零一二三四五六七八九十廿卅百千]++";
    private static final Pattern COUNT =
            Pattern.compile("(?<=[第卷冊])N|(?<=[之其])N$|(?<=[(（])N(?=[)）])|N(?=[年月日號期卷冊])".replace("N", NUMERAL));

    private NaturalOrder() {}

    /** Bytes that sort, unsigned, as the text does. They hold only for one {@link #version}. */
    public static byte[] key(String text) {
        return COLLATOR.getCollationKey(withDigits(text)).toByteArray();
    }

    public static String version() {
        return COLLATOR.getVersion().toString();
    }

    private static int compare(String one, String other) {
        int order = COLLATOR.compare(withDigits(one), withDigits(other));
        return order != 0 ? order : one.compareTo(other);
    }

    private static String withDigits(String text) {
        return COUNT.matcher(text).replaceAll(count -> ChineseNumerals.toDigits(count.group()));
    }

    private static Collator collator() {
        var collator = (RuleBasedCollator) Collator.getInstance(new ULocale("zh@collation=stroke"));
        collator.setNumericCollation(true);
        return collator.freeze();
    }
}
