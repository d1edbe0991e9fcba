package org.baoku.roles;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.Transliterator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Looks a heading up in {@code heading-words.txt}, which says how words are matched. */
final class HeadingWords {
    private static final double AT_THE_END = 0.8;
    private static final double ELSEWHERE = 0.5;

    /** A Latin word this long counts even where the heading runs it together with another. */
    private static final int UNMISTAKABLE = 5;

    private static final Transliterator SIMPLIFY = Transliterator.getInstance("Hant-Hans");
    private static final Pattern BREAK =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})"
                    + "|(?<=\\D)(?=\\d)|(?<=\\d)(?=\\D)|(?<=[^\\p{ASCII}])|(?=[^\\p{ASCII}])");
    private static final Pattern SUFFIX = Pattern.compile(
            "(?<=.)(\\s*@[A-Za-z]{2,3}([-_]\\w+)*|\\[[\\w*-]*]|\\s*\\^\\^\\S+|[\\s._-]*\\(?\\d{1,2}\\)?)$");
    private static final Pattern ASIDE = Pattern.compile("(?<=.)\\s*\\([^()]*\\)$");

    /** {@code creator.description} is a column of another table, and seldom says what the record's own are. */
    private static final Pattern PART_OF_ANOTHER = Pattern.compile("[\\p{L}_]{2,}(\\.[\\p{L}_]+)+");

    private static final List<Word> ALL = load();

    /** Its text has a space before and after each of its parts: a Latin word, a number or a Chinese character. */
    private record Word(String sense, double weight, String spaced, String joined) {}

    private record Match(Word word, int start, int end) {
        boolean liesWithin(Match other) {
            return start >= other.start && end <= other.end && end - start < other.end - other.start;
        }
    }

    private HeadingWords() {}

    /** How strongly a heading says each sense, from 0 to 1. A sense is the name of a section of the file. */
    static Map<String, Double> senses(String heading) {
        String spaced = spaced(stem(heading));
        String joined = spaced.replace(" ", "");
        var senses = new HashMap<String, Double>();
        ALL.stream()
                .filter(word -> word.joined.equals(joined))
                .forEach(word -> senses.merge(word.sense, word.weight, Math::max));
        if (!senses.isEmpty()) {
            return senses;
        }
        List<Match> matches = matches(spaced, joined);
        double ownership = PART_OF_ANOTHER.matcher(stem(heading)).matches()
                        && withoutPrefix(heading).equals(heading)
                ? ELSEWHERE
                : 1;
        for (Match match : matches) {
            if (matches.stream().noneMatch(match::liesWithin)) {
                double place = match.end == joined.length() ? AT_THE_END : ELSEWHERE;
                senses.merge(match.word.sense, match.word.weight * place * ownership, Math::max);
            }
        }
        var withoutAside = ASIDE.matcher(Normalizer.normalize(heading, Normalizer.Form.NFKC));
        if (withoutAside.find()) {
            senses(withoutAside.replaceFirst(""))
                    .forEach((sense, weight) -> senses.merge(sense, 0.95 * weight, Math::max));
        }
        return senses;
    }

    /** A heading without its system's prefix, its language and its number among its fellows. */
    static String stem(String heading) {
        return SUFFIX.matcher(withoutPrefix(Normalizer.normalize(heading, Normalizer.Form.NFKC)))
                .replaceFirst("");
    }

    /** {@code Dublin Core:Title} is {@code Title}. */
    static String withoutPrefix(String heading) {
        String[] parts = heading.split("\\s*[:.]\\s*(?=\\S)", 2);
        String first = spaced(parts[0]);
        return parts.length == 2
                        && ALL.stream().anyMatch(word -> word.sense.equals("prefix") && word.spaced.equals(first))
                ? parts[1]
                : heading;
    }

    private static List<Match> matches(String spaced, String joined) {
        var matches = new ArrayList<Match>();
        for (Word word : ALL) {
            int at = spaced.lastIndexOf(word.spaced);
            int start = at >= 0
                    ? spaced.substring(0, at).replace(" ", "").length()
                    : word.joined.length() >= UNMISTAKABLE ? joined.lastIndexOf(word.joined) : -1;
            int end = start + word.joined.length();
            boolean last = end == joined.length();
            if (start >= 0 && (last || (word.joined.length() > 1 && (at >= 0 || word.sense.equals("staff"))))) {
                matches.add(new Match(word, start, end));
            }
        }
        matches.sort(Comparator.comparingInt(Match::start));
        return matches;
    }

    private static String spaced(String text) {
        String simple = text.chars().allMatch(c -> c < 128) ? text : SIMPLIFY.transliterate(text);
        return BREAK.splitAsStream(simple)
                .filter(part -> !part.isEmpty())
                .reduce(" ", (all, part) -> all + part.toLowerCase(Locale.ROOT) + " ");
    }

    private static List<Word> load() {
        var words = new ArrayList<Word>();
        String sense = "";
        for (String line : text().lines().toList()) {
            if (line.startsWith("[")) {
                sense = line.substring(1, line.length() - 1);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                String[] parts = line.split("\\s+", 2);
                for (String spaced : Arrays.stream(parts[1].split(",", -1))
                        .map(HeadingWords::spaced)
                        .toList()) {
                    words.add(new Word(sense, Double.parseDouble(parts[0]), spaced, spaced.replace(" ", "")));
                }
            }
        }
        return List.copyOf(words);
    }

    private static String text() {
        try (var in = Objects.requireNonNull(HeadingWords.class.getResourceAsStream("heading-words.txt"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read Baoku's own jar", e);
        }
    }
}
