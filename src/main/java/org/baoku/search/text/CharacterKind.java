package org.baoku.search.text;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.Set;
import org.baoku.model.Internal;

/** The part that a folded character plays when text is cut into units. */
@Internal
public enum CharacterKind {
    /** Joins its neighbours in a word. */
    LETTER,
    /** Is a unit by itself, because its script puts no spaces between words, or because it is a sign. */
    SINGLE,
    /** Space or punctuation. */
    SEPARATOR;

    private static final Set<UnicodeScript> UNSPACED = EnumSet.of(
            UnicodeScript.HAN,
            UnicodeScript.BOPOMOFO,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.HANGUL,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.KHMER,
            UnicodeScript.MYANMAR,
            UnicodeScript.TIBETAN);

    private static final CharacterKind[] KINDS = values();

    /** A kind's ordinal plus one, filled as characters are met. */
    private static final byte[] KNOWN = new byte[Character.MAX_VALUE + 1];

    @SuppressWarnings("EnumOrdinal")
    public static CharacterKind of(int character) {
        if (character >= KNOWN.length) {
            return lookUp(character);
        }
        int known = KNOWN[character];
        if (known == 0) {
            known = lookUp(character).ordinal() + 1;
            KNOWN[character] = (byte) known;
        }
        return KINDS[known - 1];
    }

    private static CharacterKind lookUp(int character) {
        return switch (Character.getType(character)) {
            // Archives keep rare name characters in the private use area.
            case Character.PRIVATE_USE, Character.UNASSIGNED, Character.OTHER_SYMBOL -> SINGLE;
            case Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.LETTER_NUMBER,
                    Character.OTHER_NUMBER -> ofLetter(character);
            default -> Character.isLetterOrDigit(character) ? ofLetter(character) : SEPARATOR;
        };
    }

    private static CharacterKind ofLetter(int character) {
        boolean kanaMark = character >= 0x3099 && character <= 0x30FF;
        return kanaMark || UNSPACED.contains(UnicodeScript.of(character)) ? SINGLE : LETTER;
    }
}
