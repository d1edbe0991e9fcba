package org.baoku.search.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.baoku.model.Internal;

/**
 * Walks a text in the folded units that search compares: a word of a spaced script, one character of an unspaced
 * script, or the {@link #BREAK} that stands for any spaces and punctuation between two such characters. Separators
 * beside a word leave no unit, so "U18 棒球" and "U18棒球" are the same.
 */
@Internal
public final class Units {
    public static final String BREAK = " ";

    /** Longer words are compared by this many of their characters. */
    static final int LONGEST_WORD = 100;

    private final int textLength;
    private int[] folded;
    private int[] origins;
    private int size;

    private int from;
    private int to;
    private boolean afterSingle;

    public Units(String text) {
        textLength = text.length();
        folded = new int[textLength];
        origins = new int[textLength];
        for (int i = 0; i < textLength; ) {
            int character = text.codePointAt(i);
            int one = Fold.toOne(character);
            if (one != Fold.NOT_ONE) {
                add(one, i);
            } else {
                for (int part : Fold.character(character).codePoints().toArray()) {
                    add(part, i);
                }
            }
            i += Character.charCount(character);
        }
    }

    public static List<String> of(String text) {
        var all = new ArrayList<String>();
        for (var units = new Units(text); units.next(); ) {
            all.add(units.text());
        }
        return all;
    }

    /** What two spellings of a name share: the folded characters, without spaces or punctuation. */
    public static String nameKey(String name) {
        return nameKey(of(name));
    }

    public static String nameKey(List<String> units) {
        return String.join("", units).replace(BREAK, "");
    }

    /** Moves to the next unit, if there is one. */
    public boolean next() {
        int previous = to;
        from = to;
        while (from < size && CharacterKind.of(folded[from]) == CharacterKind.SEPARATOR) {
            from++;
        }
        to = from;
        if (from == size) {
            return false;
        }
        boolean single = CharacterKind.of(folded[from]) == CharacterKind.SINGLE;
        if (single && afterSingle && from > previous) {
            return true;
        }
        do {
            to++;
        } while (!single && to < size && CharacterKind.of(folded[to]) == CharacterKind.LETTER);
        afterSingle = single;
        return true;
    }

    /** Writes the unit to a buffer of twice {@link #LONGEST_WORD} chars, and gives its length. */
    int copyTo(char[] buffer) {
        if (from == to) {
            buffer[0] = BREAK.charAt(0);
            return 1;
        }
        int length = 0;
        for (int i = from; i < Math.min(to, from + LONGEST_WORD); i++) {
            length += Character.toChars(folded[i], buffer, length);
        }
        return length;
    }

    public String text() {
        return from == to ? BREAK : new String(folded, from, Math.min(to - from, LONGEST_WORD));
    }

    /** Whether the unit is this one. Long texts are searched by it, so it makes no string. */
    public boolean is(String unit) {
        return from == to ? unit.equals(BREAK) : lengthOfStart(unit) == Math.min(to - from, LONGEST_WORD);
    }

    public boolean startsWith(String start) {
        return lengthOfStart(start) > 0;
    }

    /** Where the unit starts in the text as it was given. */
    public int start() {
        return origins[from];
    }

    /** Where it ends there, after any accents that folding dropped. */
    public int end() {
        int after = to;
        while (after < size && origins[after] == origins[to - 1]) {
            after++;
        }
        return after < size ? origins[after] : textLength;
    }

    /** In code points, or -1 if the unit does not start so. */
    private int lengthOfStart(String start) {
        int at = from;
        for (int i = 0; i < start.length(); at++) {
            int character = start.codePointAt(i);
            if (at == to || folded[at] != character) {
                return -1;
            }
            i += Character.charCount(character);
        }
        return at - from;
    }

    private void add(int character, int origin) {
        if (size == folded.length) {
            folded = Arrays.copyOf(folded, size * 2);
            origins = Arrays.copyOf(origins, size * 2);
        }
        folded[size] = character;
        origins[size++] = origin;
    }
}
