package org.baoku.survey;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.baoku.model.Internal;

/** What a program has left in a cell. One such cell among thousands shows on a page, so every cell is looked at. */
@Internal
public enum Markup {
    /** A JSON or Python list or object. */
    LITERAL,
    /** One HTML link, and nothing else. */
    LINK,
    /** Other HTML tags, or entities. */
    HTML,
    /** R's {@code <U+95B2>}. */
    ESCAPES,
    DOUBLE_BAR;

    private static final Pattern LITERAL_START = Pattern.compile("\\[\\s*(u?['\"]|[{\\[])|\\{\\s*u?['\"]");
    private static final Pattern ONLY_LINK = Pattern.compile("(?is)<a\\s[^<>]*href[^<>]*>[^<>]*</a>");
    private static final Pattern TAG_OR_ENTITY = Pattern.compile(
            "(?i)</(p|a|b|i|u|em|strong|span|div|li|ul|ol|font|sub|sup|h[1-6]|td|tr|table|blockquote)>|<(br|p|hr) ?/?>"
                    + "|<img\\s|&(amp|nbsp|lt|gt|quot|apos|[lr][sd]quo|[mn]dash|hellip|#\\d{2,6}|#x[0-9a-f]{2,5}"
                    + "|[a-z](acute|grave|uml|circ|tilde|cedil));");
    private static final Pattern ESCAPE = Pattern.compile("<U\\+[0-9A-F]{4,8}>");

    static Set<Markup> in(String text) {
        Set<Markup> found = EnumSet.noneOf(Markup.class);
        char last = text.charAt(text.length() - 1);
        if ((last == ']' || last == '}') && LITERAL_START.matcher(text).lookingAt()) {
            found.add(LITERAL);
        }
        if (text.indexOf('<') >= 0 || text.indexOf('&') >= 0) {
            if (ONLY_LINK.matcher(text).matches()) {
                found.add(LINK);
            } else if (TAG_OR_ENTITY.matcher(text).find()) {
                found.add(HTML);
            }
            if (ESCAPE.matcher(text).find()) {
                found.add(ESCAPES);
            }
        }
        if (text.contains("||")) {
            found.add(DOUBLE_BAR);
        }
        return found;
    }
}
