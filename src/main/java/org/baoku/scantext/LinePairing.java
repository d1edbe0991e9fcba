package org.baoku.scantext;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.baoku.model.PageText.Box;
import org.baoku.model.PageText.Line;

/** Pairs a run of corrected lines with the old ones: in order if they are as many, and else by likeness. */
final class LinePairing {
    private static final double LEAST_LIKENESS = 0.25;

    /** Past this many pairs to compare, the lines get no boxes. */
    private static final long MOST_PAIRS = 100_000;

    /** So many old lines became so many typed ones. */
    private record Move(int old, int typed) {}

    private static final List<Move> MOVES =
            List.of(new Move(1, 0), new Move(0, 1), new Move(1, 1), new Move(1, 2), new Move(2, 1));

    private LinePairing() {}

    static List<Line> placed(List<String> typed, List<Line> old) {
        if (typed.size() == old.size()) {
            return IntStream.range(0, old.size())
                    .mapToObj(i -> corrected(old.get(i), typed.get(i)))
                    .toList();
        }
        if ((long) typed.size() * old.size() > MOST_PAIRS) {
            return typed.stream().map(text -> new Line(text, null)).toList();
        }
        Move[][] best = bestMoves(typed, old.stream().map(Line::text).toList());
        var lines = new ArrayList<Line>();
        for (int from = 0, to = 0; to < typed.size(); ) {
            Move move = best[from][to];
            lines.addAll(made(old.subList(from, from + move.old), typed.subList(to, to + move.typed)));
            from += move.old;
            to += move.typed;
        }
        return lines;
    }

    /** For each two places, the first move of the way from there to the end that has the most in common. */
    private static Move[][] bestMoves(List<String> typed, List<String> old) {
        var best = new Move[old.size() + 1][typed.size() + 1];
        var scores = new double[old.size() + 1][typed.size() + 1];
        for (int from = old.size(); from >= 0; from--) {
            for (int to = typed.size(); to >= 0; to--) {
                for (Move move : MOVES) {
                    if (from + move.old <= old.size() && to + move.typed <= typed.size()) {
                        double score = scores[from + move.old][to + move.typed]
                                + worth(old.subList(from, from + move.old), typed.subList(to, to + move.typed));
                        if (best[from][to] == null || score > scores[from][to]) {
                            best[from][to] = move;
                            scores[from][to] = score;
                        }
                    }
                }
            }
        }
        return best;
    }

    private static double worth(List<String> old, List<String> typed) {
        if (old.isEmpty() || typed.isEmpty()) {
            return 0;
        }
        int[] first = pieces(String.join("", old));
        int[] second = pieces(String.join("", typed));
        int shared = 0;
        for (int i = 0, j = 0; i < first.length && j < second.length; ) {
            int order = Integer.compare(first[i], second[j]);
            shared += order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        double likeness = 2.0 * shared / (first.length + second.length);
        return likeness < LEAST_LIKENESS ? -1 : likeness * shared;
    }

    /** What two texts are compared by, sorted: each Chinese character, and each pair of other ones. */
    private static int[] pieces(String text) {
        int[] characters = text.codePoints().filter(c -> c != ' ').toArray();
        return IntStream.range(0, characters.length)
                .map(i -> characters[i] >= 0x2E80 || i == 0
                        ? characters[i]
                        : -(characters[i] * 0x2E80 + characters[i - 1]))
                .sorted()
                .toArray();
    }

    private static List<Line> made(List<Line> old, List<String> typed) {
        if (old.isEmpty() || typed.isEmpty()) {
            return typed.stream().map(text -> new Line(text, null)).toList();
        }
        if (typed.size() == 2) {
            var whole =
                    new Line(typed.getFirst() + typed.getLast(), old.getFirst().box());
            int cut = Math.min(typed.getFirst().length(), whole.text().length());
            return List.of(
                    new Line(typed.getFirst(), LineShare.of(whole, 0, cut).orElse(null)),
                    new Line(
                            typed.getLast(),
                            LineShare.of(whole, cut, whole.text().length()).orElse(null)));
        }
        return List.of(
                old.size() == 1
                        ? corrected(old.getFirst(), typed.getFirst())
                        : new Line(
                                typed.getFirst(),
                                old.stream()
                                        .map(Line::box)
                                        .filter(Objects::nonNull)
                                        .reduce(LinePairing::union)
                                        .orElse(null)));
    }

    /** Its words keep their places too, if they are as many. */
    private static Line corrected(Line old, String text) {
        return new Line(text, old.box(), old.stretches());
    }

    private static Box union(Box first, Box second) {
        int x = Math.min(first.x(), second.x());
        int y = Math.min(first.y(), second.y());
        return new Box(
                x,
                y,
                Math.max(first.x() + first.width(), second.x() + second.width()) - x,
                Math.max(first.y() + first.height(), second.y() + second.height()) - y);
    }
}
