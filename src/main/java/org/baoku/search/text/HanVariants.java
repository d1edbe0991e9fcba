package org.baoku.search.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Groups the traditional, simplified, regional and Japanese forms of each Chinese character. Grouping is transitive:
 * 臺 and 颱 are one because both are simplified to 台.
 */
final class HanVariants {
    private static final List<String> OPENCC_TABLES = List.of("TSCharacters", "STCharacters", "HKVariants");

    /** Japanese writes these in place of characters that Chinese keeps apart from them, such as 欠 for 缺. */
    private static final String ONLY_JAPANESE = "弁予欠缶連沪芸糸醋";

    private final Map<Integer, Integer> towardsFirst = new HashMap<>(16_384);

    HanVariants() {
        for (String table : OPENCC_TABLES) {
            lines("/data/dictionary/" + table + ".txt").forEach(this::join);
        }
        for (String line : lines("/data/dictionary/JPVariants.txt")) {
            if (line.chars().allMatch(character -> ONLY_JAPANESE.indexOf(character) < 0)) {
                join(line);
            }
        }
        for (String line : lines("variants.txt")) {
            if (!line.startsWith("#")) {
                List.of(line.split(" ")).forEach(this::join);
            }
        }
    }

    /** The lowest code point of a character's group, which stands for them all. */
    int first(int character) {
        int first = character;
        for (Integer next = towardsFirst.get(first); next != null; next = towardsFirst.get(first)) {
            first = next;
        }
        return first;
    }

    /** Changes when the tables do. */
    String fingerprint() {
        long sum = 0;
        for (int character : towardsFirst.keySet()) {
            sum += ((character * 0x9E3779B97F4A7C15L) >>> 16) * first(character);
        }
        return Long.toHexString(sum);
    }

    private void join(String group) {
        for (int i = 0; i < group.length(); i = group.offsetByCodePoints(i, 1)) {
            if (group.charAt(i) > ' ') {
                int one = first(group.codePointAt(0));
                int other = first(group.codePointAt(i));
                if (one != other) {
                    towardsFirst.put(Math.max(one, other), Math.min(one, other));
                }
            }
        }
    }

    private static List<String> lines(String resource) {
        try (InputStream table = Objects.requireNonNull(HanVariants.class.getResourceAsStream(resource), resource)) {
            return new String(table.readAllBytes(), UTF_8).lines().toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
