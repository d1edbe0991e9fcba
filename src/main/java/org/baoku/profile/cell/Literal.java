package org.baoku.profile.cell;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON or Python literal, and what it means to a reader. */
sealed interface Literal {
    /** One text for each thing in it. With a key, only what its objects have under that key. */
    Stream<String> meanings(@Nullable String key);

    /** A string, a number or a truth value. A null is an empty string. */
    record Scalar(String text, boolean quoted) implements Literal {
        @Override
        public Stream<String> meanings(@Nullable String key) {
            return key != null || text.isBlank() ? Stream.empty() : Stream.of(text.strip());
        }
    }

    record Items(List<Literal> items) implements Literal {
        @Override
        public Stream<String> meanings(@Nullable String key) {
            return items.stream().flatMap(item -> item.meanings(key));
        }
    }

    record Members(Map<String, Literal> members) implements Literal {
        private static final List<String> NAMING =
                List.of("name", "label", "title", "value", "text", "@value", "名稱", "標題");

        /** The last word of a key, in snake_case or camelCase, says whether it is a code or a count. */
        private static final Pattern CODE = lastWord("id|code|uuid|guid|key", "|.*(代碼|代號)");

        private static final Pattern COUNT = lastWord("no|seq|index|order|sort", "|序號");
        private static final Pattern MIDNIGHT = Pattern.compile("(?<=^\\d{4}-\\d\\d-\\d\\d)[ T]00:00:00(\\.0+)?$");

        @Override
        public Stream<String> meanings(@Nullable String key) {
            if (key != null) {
                return Stream.ofNullable(members.get(key)).flatMap(member -> member.meanings(null));
            }
            for (String naming : NAMING) {
                List<String> named = members.entrySet().stream()
                        .filter(member -> member.getKey().equalsIgnoreCase(naming))
                        .flatMap(member -> member.getValue().meanings(null))
                        .toList();
                if (!named.isEmpty()) {
                    return named.stream();
                }
            }
            List<String> parts = parts(members.entrySet().stream().filter(member -> !isMere(member)));
            return (parts.isEmpty() ? parts(members.entrySet().stream()) : parts).stream().reduce(this::join).stream();
        }

        private static List<String> parts(Stream<Map.Entry<String, Literal>> members) {
            return members.flatMap(member -> member.getValue().meanings(null))
                    .map(part -> MIDNIGHT.matcher(part).replaceFirst(""))
                    .toList();
        }

        private static boolean isMere(Map.Entry<String, Literal> member) {
            boolean bare = member.getValue() instanceof Scalar scalar && !scalar.quoted();
            return CODE.matcher(member.getKey()).matches()
                    || (bare && COUNT.matcher(member.getKey()).matches());
        }

        /** A Chinese address runs on without spaces. */
        private String join(String first, String second) {
            if (!hasHan(first)) {
                return first + ", " + second;
            }
            return isAddress() && Character.isIdeographic(first.codePointBefore(first.length()))
                    ? first + second
                    : first + " " + second;
        }

        private boolean isAddress() {
            return members.keySet().stream()
                    .map(key -> key.toLowerCase(Locale.ROOT))
                    .anyMatch(key -> key.contains("addr") || key.contains("street") || key.contains("址"));
        }

        private static boolean hasHan(String text) {
            return text.codePoints().anyMatch(Character::isIdeographic);
        }

        private static Pattern lastWord(String words, String others) {
            return Pattern.compile("(?:.*[^A-Za-z]|.*[a-z](?=[A-Z]))?(?i:" + words + ")" + others);
        }
    }
}
