package org.baoku.model;

import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A heading without the language that it may end in: {@code title@en}, DSpace's {@code dc.title[en_US]} or Omeka's
 * {@code dcterms:title ^^literal @en}.
 *
 * @param language a BCP 47 tag, or empty
 */
@Internal
public record TaggedHeading(String name, String language) {
    private static final Pattern AT =
            Pattern.compile("(.*?\\S)(?:\\s*\\^\\^[\\w:]+)?(?:\\s*@([\\w-]+))?(?:\\s*\\^\\^[\\w:]+)?");
    private static final Pattern BRACKETS = Pattern.compile("(.*\\S)\\[([\\w*-]*)]");
    private static final Pattern TAG = Pattern.compile("[A-Za-z]{2,3}(-\\w+)*");
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

    /** Languages too, but {@code weight[kg]} is not in Kongo. */
    private static final Set<String> UNITS = Set.of("kg", "km", "mg", "mi", "ml", "ms", "ha", "hz", "lb", "in", "no");

    private static final int LONGEST = 200;

    public static TaggedHeading of(String heading) {
        String text = Text.trim(heading);
        if (text.length() > LONGEST) {
            return new TaggedHeading(heading, "");
        }
        Matcher brackets = BRACKETS.matcher(text);
        if (brackets.matches() && (isPrefixed(brackets.group(1)) || isLanguage(brackets.group(2)))) {
            return new TaggedHeading(brackets.group(1), tag(brackets.group(2)));
        }
        Matcher at = AT.matcher(text);
        return at.matches()
                ? new TaggedHeading(at.group(1), at.group(2) == null ? "" : tag(at.group(2)))
                : new TaggedHeading(heading, "");
    }

    private static boolean isPrefixed(String name) {
        return name.matches("[A-Za-z]+[.:][A-Za-z.]+");
    }

    private static boolean isLanguage(String text) {
        return text.isEmpty() || (LANGUAGES.contains(text.split("[-_]", 2)[0]) && !UNITS.contains(text));
    }

    private static String tag(String typed) {
        String tag = typed.replace('_', '-');
        try {
            String normal = new Locale.Builder().setLanguageTag(tag).build().toLanguageTag();
            return TAG.matcher(tag).matches() && !normal.equals("und") ? normal : "";
        } catch (IllformedLocaleException notATag) {
            return "";
        }
    }
}
