package org.baoku.search.query;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.baoku.search.query.Word.Reach;
import org.baoku.search.text.CharacterKind;
import org.baoku.search.text.Units;

/** Cuts the texts of one query into words, and keeps count of their stars. */
final class WordReader {
    private static final Pattern HYPHEN = Pattern.compile("[-\u2010\u2011]");

    private int stars;
    private boolean starIgnored;

    /** @param usual the reach of a word without a star */
    List<Word> read(String typed, Reach usual) {
        String text = typed.replace('＊', '*');
        var words = new ArrayList<Word>();
        int end = 0;
        for (var units = new Units(text); units.next(); ) {
            String unit = units.text();
            if (CharacterKind.of(unit.codePointAt(0)) != CharacterKind.LETTER) {
                words.add(Word.exactly(unit));
                end = 0;
                continue;
            }
            boolean afterHyphen = end > 0
                    && end < units.start()
                    && HYPHEN.matcher(text.substring(end, units.start())).matches();
            end = units.end();
            starIgnored |= text.startsWith("*", units.start() - 1);
            words.add(new Word(unit, isStarred(text, end) && takesStar(unit) ? Reach.START : usual, afterHyphen));
        }
        return words;
    }

    /** Whether a star stood before or within a word, after too short a one, or was one too many. */
    boolean starIgnored() {
        return starIgnored;
    }

    private static boolean isStarred(String text, int end) {
        return text.startsWith("*", end)
                && (end + 1 == text.length() || CharacterKind.of(text.codePointAt(end + 1)) != CharacterKind.LETTER);
    }

    private boolean takesStar(String unit) {
        boolean taken = unit.length() >= QueryParser.SHORTEST_START && stars++ < QueryParser.MOST_STARS;
        starIgnored |= !taken;
        return taken;
    }
}
