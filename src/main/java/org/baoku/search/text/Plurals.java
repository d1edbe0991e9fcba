package org.baoku.search.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.Internal;

/**
 * Pairs English singulars with their plurals. Lucene's stemmers know neither children nor mice, and all but its minimal
 * one join more than number: Taiwanese to Taiwan, or university to universe.
 */
@Internal
public final class Plurals {
    private static final Pattern ENGLISH = Pattern.compile("[a-z]+");
    private static final Pattern HISSING = Pattern.compile(".*(?:[sxz]|sh)");
    private static final Pattern EITHER_WAY = Pattern.compile(".*(?:ch|o)");
    private static final Pattern CONSONANT_AND_Y = Pattern.compile(".*[^aeiou]y");

    /** Shorter ones would pair "it" with "its", and "to" with "toes". */
    private static final int SHORTEST_REGULAR = 3;

    private static final List<List<String>> TABLE = table();
    private static final Set<String> NO_PLURALS =
            TABLE.stream().filter(line -> line.size() == 1).map(List::getFirst).collect(Collectors.toUnmodifiableSet());
    private static final List<Irregular> IRREGULARS = TABLE.stream()
            .filter(line -> line.size() == 2)
            .map(line -> new Irregular(
                    line.getFirst().replace("-", ""),
                    line.getLast(),
                    line.getFirst().startsWith("-")))
            .toList();

    private record Irregular(String singular, String plural, boolean endsOthers) {
        Stream<String> turn(String word, String from, String to) {
            return word.equals(from) || endsOthers ? withEnding(word, from, to) : Stream.empty();
        }
    }

    private Plurals() {}

    /** A folded word, with its plurals or its singulars. Each of two words is a form of the other, or neither is. */
    public static List<String> formsOf(String word) {
        return !ENGLISH.matcher(word).matches()
                ? List.of(word)
                : Stream.of(Stream.of(word), plurals(word), singulars(word))
                        .flatMap(forms -> forms)
                        .distinct()
                        .toList();
    }

    private static Stream<String> plurals(String word) {
        return Stream.concat(regular(word), IRREGULARS.stream().flatMap(it -> it.turn(word, it.singular, it.plural)))
                .filter(plural -> !NO_PLURALS.contains(plural));
    }

    private static Stream<String> singulars(String word) {
        return Stream.of(
                        withEnding(word, "s", ""),
                        withEnding(word, "es", ""),
                        withEnding(word, "ies", "y"),
                        IRREGULARS.stream().flatMap(it -> it.turn(word, it.plural, it.singular)))
                .flatMap(candidates -> candidates)
                .filter(singular -> plurals(singular).anyMatch(word::equals));
    }

    private static Stream<String> regular(String word) {
        if (word.length() < SHORTEST_REGULAR) {
            return Stream.empty();
        }
        if (CONSONANT_AND_Y.matcher(word).matches()) {
            return withEnding(word, "y", "ies");
        }
        if (EITHER_WAY.matcher(word).matches()) {
            return Stream.of(word + "s", word + "es");
        }
        return Stream.of(word + (HISSING.matcher(word).matches() ? "es" : "s"));
    }

    private static Stream<String> withEnding(String word, String from, String to) {
        return word.endsWith(from) ? Stream.of(word.substring(0, word.length() - from.length()) + to) : Stream.empty();
    }

    private static List<List<String>> table() {
        try (InputStream table = Objects.requireNonNull(Plurals.class.getResourceAsStream("plurals.txt"))) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(" ")))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
