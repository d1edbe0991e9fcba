package org.baoku.search.text;

import org.baoku.model.Internal;

/**
 * Printed lines as one text, in which a word goes on over the end of a line. Spaces and line ends between characters of
 * an unspaced script are dropped, and so is the hyphen of a word that a line's end has broken.
 */
@Internal
public final class RunningText {
    private static final String HYPHENS = "-\u2010\u2011\u00AC\u2E17";
    private static final char SOFT_HYPHEN = '\u00AD';

    private final String text;
    private final int[] origins;

    /** From lines with a line feed between each and the next. */
    public RunningText(String printed) {
        char[] kept = new char[printed.length()];
        origins = new int[printed.length()];
        int size = 0;
        for (int at = 0; at < printed.length(); ) {
            if (isSpace(printed.charAt(at))) {
                int next = at + 1;
                while (next < printed.length() && isSpace(printed.charAt(next))) {
                    next++;
                }
                if (breaksWord(printed, at, next)) {
                    size--;
                } else if (!isBetweenUnspaced(printed, at, next)) {
                    kept[size] = ' ';
                    origins[size++] = at;
                }
                at = next;
            } else {
                kept[size] = printed.charAt(at);
                origins[size++] = at++;
            }
        }
        text = new String(kept, 0, size);
    }

    public String text() {
        return text;
    }

    /** Where one of its chars stands in the printed lines. */
    public int origin(int index) {
        return origins[index];
    }

    private static boolean isSpace(char character) {
        return character == '\n' || Character.isSpaceChar(character);
    }

    private static boolean isBetweenUnspaced(String printed, int from, int to) {
        return from > 0
                && to < printed.length()
                && isUnspaced(printed.codePointBefore(from))
                && isUnspaced(printed.codePointAt(to));
    }

    /** The punctuation made for Chinese has its own room. It parts words with or without a space. */
    private static boolean isUnspaced(int character) {
        CharacterKind kind = CharacterKind.of(character);
        return kind == CharacterKind.SINGLE || (kind == CharacterKind.SEPARATOR && character >= 0x3000);
    }

    /** A capital after a small letter starts a word of its own, as in Anglo-Saxon. */
    private static boolean breaksWord(String printed, int from, int to) {
        if (from < 2 || to == printed.length() || printed.charAt(from) != '\n') {
            return false;
        }
        char last = printed.charAt(from - 1);
        int before = printed.codePointBefore(from - 1);
        int after = printed.codePointAt(to);
        return (last == SOFT_HYPHEN || HYPHENS.indexOf(last) >= 0)
                && isSpacedLetter(before)
                && isSpacedLetter(after)
                && !(Character.isLowerCase(before) && Character.isUpperCase(after));
    }

    private static boolean isSpacedLetter(int character) {
        return Character.isLetter(character) && CharacterKind.of(character) == CharacterKind.LETTER;
    }
}
