package org.baoku.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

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

    record Match(int start, int end, List<String> phrase) {}

    /** @param phrases each as its {@link Units} */
    static MarkedText of(String text, Set<List<String>> phrases) {
        if (phrases.isEmpty()) {
            return new MarkedText(text, List.of());
        }
        var cursor = new Units(text);
        var units = new ArrayList<String>();
        int[] starts = new int[cursor.most()];
        int[] ends = new int[cursor.most()];
        while (cursor.next()) {
            starts[units.size()] = cursor.start();
            ends[units.size()] = cursor.end();
            units.add(cursor.text());
        }
        var matches = new ArrayList<Match>();
        for (int i = 0; i < units.size(); i++) {
            for (List<String> phrase : phrases) {
                int end = i + phrase.size();
                if (end <= units.size()
                        && units.get(i).equals(phrase.getFirst())
                        && units.subList(i, end).equals(phrase)) {
                    matches.add(new Match(starts[i], ends[end - 1], phrase));
                }
            }
        }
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
        return matches.stream().map(Match::phrase).distinct().count();
    }
}
