package org.baoku.model;

import java.text.Normalizer;
import java.util.Locale;

/** The few rules that all text in an archive follows. */
public final class Text {
    private Text() {}

    /** Text as it is published: trimmed, in NFC, with line feeds, and without the characters that XML forbids. */
    public static String clean(String typed) {
        String text = trim(xmlSafe(typed));
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\n", "\n").replace('\r', '\n');
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Drops the characters that XML 1.0 forbids, halves of surrogate pairs among them. */
    public static String xmlSafe(String text) {
        if (firstForbidden(text) < 0) {
            return text;
        }
        var kept = new StringBuilder(text.length());
        text.codePoints().filter(Text::isAllowedInXml).forEach(kept::appendCodePoint);
        return kept.toString();
    }

    /** The first code point that XML forbids, or -1. */
    public static int firstForbidden(String text) {
        for (int i = 0; i < text.length(); ) {
            int character = text.codePointAt(i);
            if (!isAllowedInXml(character)) {
                return character;
            }
            i += Character.charCount(character);
        }
        return -1;
    }

    /** Trims every kind of space, ideographic and no-break ones too. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** What two headings share if a person would read them as one: case, width, spaces and dashes set aside. */
    public static String headingKey(String heading) {
        var key = new StringBuilder();
        Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(c -> !isSpace(c) && c != '_' && Character.getType(c) != Character.DASH_PUNCTUATION)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** At most {@code limit} code points, the last of them an ellipsis if the text was longer. */
    public static String cut(String text, int limit) {
        if (text.codePointCount(0, text.length()) <= limit) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, limit - 1)) + "…";
    }

    /** A bilingual pair, {@code 中文(外文)}, or whichever half is not empty. */
    public static String pair(String chinese, String foreign) {
        return chinese.isEmpty() || foreign.isEmpty() ? chinese + foreign : chinese + "(" + foreign + ")";
    }

    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
    }

    private static boolean isAllowedInXml(int c) {
        return (c >= 0x20 && c <= 0xD7FF)
                || c == '\n'
                || c == '\t'
                || c == '\r'
                || (c >= 0xE000 && c <= 0xFFFD)
                || c >= 0x10000;
    }
}
