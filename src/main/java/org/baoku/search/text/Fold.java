package org.baoku.search.text;

import java.text.Normalizer;
import java.util.Locale;
import org.baoku.model.Internal;

/**
 * Reduces characters that a reader takes for the same to one form: case, width, accents and Chinese variants. Each
 * character folds alone, whatever stands beside it, so a text that contains a word still contains it when both are
 * folded.
 */
@Internal
public final class Fold {
    /** From {@link #toOne}: the character folds to none or to several, which {@link #character} gives. */
    static final int NOT_ONE = -1;

    private static final HanVariants VARIANTS = new HanVariants();

    /** Filled as characters are met. Threads may race to fill a slot, since they write the same value. */
    private static final int[] KNOWN = new int[Character.MAX_VALUE + 1];

    private Fold() {}

    public static String text(String text) {
        var folded = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            int one = toOne(character);
            if (one == NOT_ONE) {
                folded.append(character(character));
            } else {
                folded.appendCodePoint(one);
            }
        });
        return folded.toString();
    }

    static int toOne(int character) {
        if (character < KNOWN.length && KNOWN[character] != 0) {
            return KNOWN[character];
        }
        String folded = character(character);
        int one = folded.codePointCount(0, folded.length()) == 1 ? folded.codePointAt(0) : NOT_ONE;
        if (character < KNOWN.length) {
            KNOWN[character] = one;
        }
        return one;
    }

    static String character(int character) {
        var folded = new StringBuilder(2);
        decomposed(character)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(part -> !isIgnored(part))
                .forEach(part -> folded.append(plain(part)));
        return folded.toString();
    }

    public static String fingerprint() {
        return VARIANTS.fingerprint();
    }

    /** Hangul syllables stay whole, and so do signs such as ™, which would otherwise join the word before them. */
    private static String decomposed(int character) {
        String whole = Character.toString(character);
        String parts = Normalizer.normalize(whole, Normalizer.Form.NFKD);
        boolean sign = Character.getType(character) == Character.OTHER_SYMBOL && parts.length() > 1;
        return sign || (character >= '가' && character <= '힣') ? whole : parts;
    }

    /** Accents, variation selectors and invisible marks. The vowels and tones of Thai are letters here. */
    private static boolean isIgnored(int character) {
        return (character >= 0x300 && character <= 0x36F)
                || (character >= 0xFE00 && character <= 0xFE0F)
                || (character >= 0xE0100 && character <= 0xE01EF)
                || Character.getType(character) == Character.FORMAT;
    }

    private static String plain(int character) {
        return switch (character) {
            case 'đ', 'ð' -> "d";
            case 'ł' -> "l";
            case 'ø' -> "o";
            case 'æ' -> "ae";
            case 'œ' -> "oe";
            default -> Character.toString(VARIANTS.first(character));
        };
    }
}
