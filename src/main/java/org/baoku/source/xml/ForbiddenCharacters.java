package org.baoku.source.xml;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Carries the characters that XML forbids, raw or as references, past the parser. They travel as the noncharacters
 * U+FDD0 to U+FDEF, which Unicode sets aside for such use, and {@link #restore} turns them back.
 */
final class ForbiddenCharacters extends Reader {
    private static final char FIRST_STAND_IN = 0xFDD0;
    private static final String STOOD_FOR =
            "\0\1\2\3\4\5\6\7\b\13\f\16\17\20\21\22\23\24\25\26\27\30\31\32\33\34\35\36\37\uFFFE\uFFFF";
    private static final Pattern REFERENCE = Pattern.compile("&#(?:x([0-9a-fA-F]{1,6})|(\\d{1,7}));");
    private static final int LONGEST_REFERENCE = 10;

    private final Reader in;
    private final char[] buffer = new char[1 << 14];
    private Reader ready = Reader.nullReader();
    private String heldBack = "";

    ForbiddenCharacters(Reader in) {
        this.in = in;
    }

    static String restore(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            int index = characters[i] - FIRST_STAND_IN;
            if (index >= 0 && index < STOOD_FOR.length()) {
                characters[i] = STOOD_FOR.charAt(index);
            }
        }
        return new String(characters);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = ready.read(into, offset, length);
        while (count < 0 && fill()) {
            count = ready.read(into, offset, length);
        }
        for (int i = offset; i < offset + count; i++) {
            into[i] = standIn(into[i]);
        }
        return count;
    }

    /** Holds back what may be the first half of a reference. */
    private boolean fill() throws IOException {
        int count = in.read(buffer);
        String text = heldBack + new String(buffer, 0, Math.max(count, 0));
        int ampersand = count < 0 ? -1 : text.lastIndexOf('&');
        int end = ampersand >= 0 && text.length() - ampersand < LONGEST_REFERENCE ? ampersand : text.length();
        heldBack = text.substring(end);
        String whole = text.substring(0, end);
        ready = new StringReader(
                whole.contains("&#") ? REFERENCE.matcher(whole).replaceAll(ForbiddenCharacters::resolved) : whole);
        return !text.isEmpty();
    }

    private static String resolved(MatchResult reference) {
        int code = reference.group(1) != null
                ? Integer.parseInt(reference.group(1), 16)
                : Integer.parseInt(reference.group(2));
        boolean forbidden = STOOD_FOR.indexOf(code) >= 0 || Character.getType(code) == Character.SURROGATE;
        return Matcher.quoteReplacement(forbidden ? Character.toString(code) : reference.group());
    }

    private static char standIn(char c) {
        int index = c < ' ' || c >= 0xFFFE ? STOOD_FOR.indexOf(c) : -1;
        return index < 0 ? c : (char) (FIRST_STAND_IN + index);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
