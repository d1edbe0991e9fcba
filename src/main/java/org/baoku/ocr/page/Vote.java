package org.baoku.ocr.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes one reading of several of the same column, character by character. It is never longer than the best one. */
final class Vote {
    /** What a reading that has nothing at a place gives to leaving it out. */
    private static final Ballot NOTHING = new Ballot("", 0.5);

    private static final double LEAST_WEIGHT = 0.1;

    /** A blot or a comma in a column is far more often read as a Latin letter than one is printed there. */
    private static final double LATIN_DISCOUNT = 0.4;

    /** What the models make of the heavy, centred comma of old type: a tone mark, or a small letter on its own. */
    private static final Pattern OLD_COMMA = Pattern.compile("ˋ|(?<=\\p{IsHan})[svwy]{1,2}(?=\\p{IsHan}|$)");

    private record Ballot(String character, double weight) {}

    private Vote() {}

    /** A character's confidence is the weight that it got, as a share of the readings. */
    static Reading between(List<Reading> readings) {
        List<List<Ballot>> all = readings.stream()
                .map(Vote::ballots)
                .sorted(Comparator.comparingDouble(
                        ballots -> -ballots.stream().mapToDouble(Ballot::weight).sum() / (ballots.size() + 1)))
                .toList();
        List<Ballot> best = all.getFirst();
        List<Ballot[]> aligned = all.stream().map(other -> align(best, other)).toList();
        var text = new StringBuilder();
        double weight = 0;
        int letters = 0;
        for (int i = 0; i < best.size(); i++) {
            var votes = new LinkedHashMap<String, Double>();
            for (Ballot[] each : aligned) {
                votes.merge(each[i].character, each[i].weight, Double::sum);
            }
            var winner =
                    votes.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
            text.append(winner.getKey());
            if (winner.getKey().codePoints().anyMatch(Character::isLetterOrDigit)) {
                weight += winner.getValue();
                letters++;
            }
        }
        var box = readings.getFirst().box();
        double confidence = Math.min(1, weight / readings.size() / Math.max(1, letters));
        return new Reading(List.of(new Reading.Word(OLD_COMMA.matcher(text).replaceAll("、"), confidence, box)), box);
    }

    private static List<Ballot> ballots(Reading reading) {
        var ballots = new ArrayList<Ballot>();
        for (Reading.Word word : reading.words()) {
            word.text()
                    .codePoints()
                    .forEach(character -> ballots.add(new Ballot(
                            Character.toString(character),
                            (word.confidence() + LEAST_WEIGHT)
                                    * (character < 0x80 && Character.isLetterOrDigit(character)
                                            ? LATIN_DISCOUNT
                                            : 1))));
        }
        return ballots;
    }

    /** What the other reading has at each place of the best, by the fewest edits. */
    private static Ballot[] align(List<Ballot> best, List<Ballot> other) {
        int[][] edits = new int[best.size() + 1][other.size() + 1];
        for (int i = 0; i <= best.size(); i++) {
            for (int j = 0; j <= other.size(); j++) {
                edits[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                edits[i - 1][j - 1] + differ(best.get(i - 1), other.get(j - 1)),
                                1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
            }
        }
        var aligned = new Ballot[best.size()];
        Arrays.fill(aligned, NOTHING);
        int i = best.size();
        int j = other.size();
        while (i > 0 && j > 0) {
            if (edits[i][j] == edits[i - 1][j - 1] + differ(best.get(i - 1), other.get(j - 1))) {
                aligned[--i] = other.get(--j);
            } else if (edits[i][j] == edits[i - 1][j] + 1) {
                i--;
            } else {
                j--;
            }
        }
        return aligned;
    }

    private static int differ(Ballot one, Ballot other) {
        return one.character.equals(other.character) ? 0 : 1;
    }
}
