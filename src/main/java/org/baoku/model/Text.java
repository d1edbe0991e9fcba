package org.baoku.model;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The few rules that all text in an archive follows. */
public final class Text {
    /** The end of a sentence, and that of a word or a Chinese clause. The stop in "Mr. Lin" ends nothing. */
    private static final List<Pattern> ENDS = List.of(
            Pattern.compile("[。！？][」』]?|(?<=\\p{Ll}{3}|\\d)[.!?](?= \\P{Ll})"), Pattern.compile("[，、；]|\\S(?= )"));

    private Text() {}

    /**
     * Text as it is published: trimmed, in NFC, with line feeds, and without the characters that XML forbids. Those that
     * break a line or part two values become a line feed, and one between two words leaves a space.
     */
    public static String clean(String typed) {
        String text = trim(firstForbidden(typed) < 0 ? typed : withoutForbidden(typed));
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\n", "\n").replace('\r', '\n');
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static String withoutForbidden(String text) {
        var kept = new StringBuilder(text.length());
        boolean afterGap = false;
        for (int c : text.codePoints().toArray()) {
            if (isAllowedInXml(c)) {
                if (afterGap && !kept.isEmpty() && isSpaced(kept.codePointBefore(kept.length())) && isSpaced(c)) {
                    kept.append(' ');
                }
                kept.appendCodePoint(c);
            } else if (isBreak(c)) {
                kept.append('\n');
            }
            afterGap = !isAllowedInXml(c);
        }
        return kept.toString();
    }

    /** A digit, or a letter of a script that puts spaces between its words. */
    private static boolean isSpaced(int c) {
        return Character.isLetterOrDigit(c) && !Character.isIdeographic(c);
    }

    /** The vertical tab, the form feed, and ASCII's four separators. FileMaker writes U+000B and U+001D. */
    private static boolean isBreak(int c) {
        return c == 0x0B || c == '\f' || (c >= 0x1C && c <= 0x1F);
    }

    /** The first code point that {@link #clean} leaves out, or -1. */
    @Internal
    public static int firstDropped(String text) {
        return firstForbidden(text) < 0
                ? -1
                : text.codePoints()
                        .filter(c -> !isAllowedInXml(c) && !isBreak(c))
                        .findFirst()
                        .orElse(-1);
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

    /** A text on one line. If it is longer than the limit, its start: up to the end of a sentence, or else of a word. */
    @Internal
    public static String opening(String text, int limit) {
        String line = trim(text).replaceAll("\\s+", " ");
        if (line.codePointCount(0, line.length()) <= limit) {
            return line;
        }
        int last = line.offsetByCodePoints(0, limit - 1);
        for (Pattern end : ENDS) {
            OptionalInt cut = end.matcher(line)
                    .region(last / 4, last)
                    .useTransparentBounds(true)
                    .results()
                    .mapToInt(MatchResult::end)
                    .max();
            if (cut.isPresent()) {
                return line.substring(0, cut.getAsInt()).replaceFirst("[。.，、；,;]$", "") + "…";
            }
        }
        return cut(line, limit);
    }

    /** The columns that a text takes on a terminal, where a Chinese character takes two. */
    @Internal
    public static int width(String text) {
        return text.codePoints().map(c -> c >= 0x2E80 ? 2 : 1).sum();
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
