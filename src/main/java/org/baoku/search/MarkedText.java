package org.baoku.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.baoku.search.query.Expression.Phrase;
import org.baoku.search.query.Word;
import org.baoku.search.text.CharacterKind;
import org.baoku.search.text.PhraseFinder;
import org.baoku.search.text.Units;

/**
 * A text, and the places in it where phrases match as they do in the index.
 *
 * @param matches in the order of their starts
 */
record MarkedText(String text, List<Match> matches) {
    private static final int SNIPPET_WIDTH = 240;
    private static final int LEAD_WIDTH = 40;
    private static final int WORD_WIDTH = 20;
    private static final int LONGEST_MATCH_SHOWN = 1000;
    private static final String ELLIPSIS = "…";

    record Match(int start, int end, Phrase phrase) {}

    /** One way that a phrase may stand in a text. */
    record Sought(Phrase phrase, List<PhraseFinder.Choice> choices) {
        static Sought of(Phrase phrase, List<Word> words) {
            return new Sought(
                    phrase,
                    words.stream()
                            .map(word -> new PhraseFinder.Choice(word.forms(), word.isStart()))
                            .toList());
        }
    }

    static MarkedText of(String text, List<Sought> sought) {
        if (sought.isEmpty()) {
            return new MarkedText(text, List.of());
        }
        var finders =
                sought.stream().map(Sought::choices).map(PhraseFinder::new).toArray(PhraseFinder[]::new);
        var matches = new ArrayList<Match>();
        for (var units = new Units(text); units.next(); ) {
            for (int i = 0; i < finders.length; i++) {
                int start = finders[i].take(units);
                if (start != PhraseFinder.NONE) {
                    matches.add(new Match(start, units.end(), sought.get(i).phrase()));
                }
            }
        }
        matches.sort(Comparator.comparingInt(Match::start));
        return new MarkedText(text, matches);
    }

    long phrasesFound() {
        return phrasesIn(matches);
    }

    List<Span> whole() {
        return spans(0, text.length());
    }

    /** About 120 Chinese characters or 240 Latin ones, from just before the place with the most phrases. */
    List<Span> snippet() {
        int start = 0;
        int end = forward(0, SNIPPET_WIDTH);
        if (!matches.isEmpty()) {
            Match best = richest();
            start = back(best.start(), LEAD_WIDTH);
            end = Math.max(forward(start, SNIPPET_WIDTH), Math.min(best.end(), forward(start, LONGEST_MATCH_SHOWN)));
        }
        if (end == text.length()) {
            start = Math.min(start, back(end, SNIPPET_WIDTH));
        }
        var spans = new ArrayList<>(spans(start, end));
        if (start > 0) {
            spans.addFirst(new Span(ELLIPSIS, false));
        }
        if (end < text.length()) {
            spans.add(new Span(ELLIPSIS, false));
        }
        return List.copyOf(spans);
    }

    private Match richest() {
        Match best = matches.getFirst();
        long most = 0;
        long possible = phrasesFound();
        for (int from = 0, to = 0; from < matches.size() && most < possible; from++) {
            int reach = forward(matches.get(from).start(), SNIPPET_WIDTH - LEAD_WIDTH);
            while (to < matches.size() && (to <= from || matches.get(to).end() <= reach)) {
                to++;
            }
            long phrases = phrasesIn(matches.subList(from, to));
            if (phrases > most) {
                most = phrases;
                best = matches.get(from);
            }
        }
        return best;
    }

    private List<Span> spans(int start, int end) {
        var marked = new BitSet();
        matches.forEach(match -> marked.set(match.start(), match.end()));
        var spans = new ArrayList<Span>();
        for (int from = start; from < end; ) {
            int to = from + 1;
            // A vowel or tone mark stays with the letter that carries it.
            while (to < end && (marked.get(to) == marked.get(from) || isMark(to))) {
                to++;
            }
            int nextMarked = marked.nextSetBit(from);
            spans.add(new Span(text.substring(from, to), nextMarked >= 0 && nextMarked < to));
            from = to;
        }
        return List.copyOf(spans);
    }

    private int forward(int from, int width) {
        int at = from;
        for (int used = 0; at < text.length() && (used < width || (used < width + WORD_WIDTH && isInsideWord(at))); ) {
            used += width(text.codePointAt(at));
            at = text.offsetByCodePoints(at, 1);
        }
        return at;
    }

    private int back(int from, int width) {
        int at = from;
        for (int used = 0; at > 0 && (used < width || (used < width + WORD_WIDTH && isInsideWord(at))); ) {
            used += width(text.codePointBefore(at));
            at = text.offsetByCodePoints(at, -1);
        }
        return at;
    }

    private boolean isInsideWord(int at) {
        return at < text.length()
                && (isMark(at)
                        || (CharacterKind.of(text.codePointBefore(at)) == CharacterKind.LETTER
                                && CharacterKind.of(text.codePointAt(at)) == CharacterKind.LETTER));
    }

    private boolean isMark(int at) {
        return Character.getType(text.codePointAt(at)) == Character.NON_SPACING_MARK;
    }

    /** Chinese characters, and the punctuation made for them, are twice as wide as letters. */
    private static int width(int character) {
        return character >= 0x2E80 ? 2 : 1;
    }

    private static long phrasesIn(List<Match> matches) {
        Set<Phrase> phrases = Collections.newSetFromMap(new IdentityHashMap<>());
        matches.forEach(match -> phrases.add(match.phrase()));
        return phrases.size();
    }
}
