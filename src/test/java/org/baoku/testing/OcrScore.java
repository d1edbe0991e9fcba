package org.baoku.testing;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.baoku.search.Folding;

/** Compares a reading with the true text, on letters and digits after the search's folding. */
public final class OcrScore {
    private final int[] truth;
    private final int[] read;

    public OcrScore(String truth, String read) {
        this.truth = letters(truth);
        this.read = letters(read);
    }

    private static int[] letters(String text) {
        return Folding.of(text).codePoints().filter(Character::isLetterOrDigit).toArray();
    }

    /** The edit distance, as a share of the true text's length. */
    public double errors() {
        int[] above = IntStream.rangeClosed(0, read.length).toArray();
        for (int i = 1; i <= truth.length; i++) {
            int[] row = new int[above.length];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                row[j] = Math.min(
                        above[j - 1] + (truth[i - 1] == read[j - 1] ? 0 : 1), 1 + Math.min(above[j], row[j - 1]));
            }
            above = row;
        }
        return (double) above[read.length] / truth.length;
    }

    /** The share of the true text's distinct adjacent pairs that the reading has. It stands for what a search finds. */
    public double pairs() {
        Set<List<Integer>> wanted = pairsOf(truth);
        return (double) wanted.stream().filter(pairsOf(read)::contains).count() / wanted.size();
    }

    /** The length of the reading, as a share of the true text's. Doubles and noise take it over 1. */
    public double length() {
        return (double) read.length / truth.length;
    }

    private static Set<List<Integer>> pairsOf(int[] letters) {
        return Set.copyOf(IntStream.range(1, letters.length)
                .mapToObj(i -> List.of(letters[i - 1], letters[i]))
                .toList());
    }
}
