package org.baoku.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;

/** Changes single values in a TOML file, and leaves its comments and layout as their author had them. */
final class TomlEditor {
    private final List<String> lines;
    private final String lineEnd;

    TomlEditor(String text) {
        lines = new ArrayList<>(text.lines().toList());
        lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    }

    static String quote(String text) {
        var quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (Character.isISOControl(c)) {
                quoted.append("\\u%04X".formatted((int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }

    /** One text as a string, any other number of them as a list. */
    static String quote(List<String> texts) {
        return texts.size() == 1
                ? quote(texts.getFirst())
                : texts.stream().map(TomlEditor::quote).collect(Collectors.joining(", ", "[", "]"));
    }

    /** As {@link #quote}, but a text of several lines is written on as many. */
    static String quoteLines(String text) {
        return text.indexOf('\n') < 0
                ? quote(text)
                : text.lines()
                        .map(TomlEditor::quote)
                        .map(line -> line.substring(1, line.length() - 1))
                        .collect(Collectors.joining("\n", "\"\"\"\n", "\"\"\""));
    }

    /** Gives a key its value, which is TOML already. */
    void set(List<String> table, String key, String value) {
        String entry = name(key) + " = " + value;
        Span old = find(table, key);
        if (old == null) {
            int end = endOf(table);
            lines.addAll(end, entry.lines().toList());
            return;
        }
        List<String> comments = comments(old);
        String beside = old.end - old.first == 1 && !comments.isEmpty() ? " " + comments.removeFirst() : "";
        replace(old, Stream.concat(comments.stream(), (entry + beside).lines()).toList());
    }

    /** Removes {@code key = value} if it has lines of its own, but not its comments. False if it has none. */
    boolean remove(List<String> table, String key) {
        Span old = find(table, key);
        if (old != null) {
            replace(old, comments(old));
        }
        return old != null;
    }

    /** Whether the text is TOML in which the key has this value, or has none if this is empty. */
    boolean says(List<String> table, String key, String value) {
        var parsed = Toml.parse(toString());
        Object found = parsed.get(path(table, key));
        Object wanted = value.isEmpty() ? null : Toml.parse("key = " + value).get("key");
        return !parsed.hasErrors() && Objects.equals(comparable(found), comparable(wanted));
    }

    private static @Nullable Object comparable(@Nullable Object value) {
        return switch (value) {
            case TomlArray array -> array.toList();
            case String text -> text.replace("\r\n", "\n");
            case null, default -> value;
        };
    }

    /** The lines of one entry or heading, from the first to just before the end. */
    private record Span(int first, int end) {}

    private void replace(Span span, List<String> others) {
        lines.subList(span.first, span.end).clear();
        lines.addAll(span.first, others);
    }

    private static List<String> path(List<String> table, String key) {
        return Stream.concat(table.stream(), Stream.of(key)).toList();
    }

    private @Nullable Span find(List<String> table, String key) {
        var position = Toml.parse(toString()).inputPositionOf(path(table, key));
        if (position == null || isHeading(lines.get(position.line() - 1))) {
            return null;
        }
        Span span = spanFrom(position.line() - 1);
        return parse(lines.subList(span.first, span.end)).contains(List.of(key)) ? span : null;
    }

    private Span spanFrom(int first) {
        int end = first + 1;
        while (end < lines.size() && parse(lines.subList(first, end)).hasErrors()) {
            end++;
        }
        return new Span(first, end);
    }

    /** A comment starts at the first # of a line from which on the line adds nothing to the entry. */
    private List<String> comments(Span span) {
        var entry = lines.subList(span.first, span.end);
        String meaning = parse(entry).toJson();
        var comments = new ArrayList<String>();
        for (int i = 0; i < entry.size(); i++) {
            String line = entry.get(i);
            for (int at = line.indexOf('#'); at >= 0; at = line.indexOf('#', at + 1)) {
                var without = new ArrayList<>(entry);
                without.set(i, line.substring(0, at));
                var parsed = parse(without);
                if (!parsed.hasErrors() && parsed.toJson().equals(meaning)) {
                    comments.add(line.substring(at));
                    break;
                }
            }
        }
        return comments;
    }

    private static TomlParseResult parse(List<String> lines) {
        return Toml.parse(String.join("\n", lines) + "\n");
    }

    /** The line after a table's last entry. A table that has no heading yet gets one. */
    private int endOf(List<String> table) {
        int end = table.isEmpty() ? 0 : -1;
        for (int at = 0; at < lines.size(); ) {
            String line = lines.get(at);
            boolean isEntry =
                    !isHeading(line) && !line.isBlank() && !line.strip().startsWith("#");
            if (end >= 0 && isHeading(line)) {
                break;
            }
            at = isEntry ? spanFrom(at).end : at + 1;
            if (end >= 0 ? isEntry : isHeadingOf(line, table)) {
                end = at;
            }
        }
        if (end >= 0) {
            return end;
        }
        lines.add("");
        lines.add(table.stream().map(TomlEditor::name).collect(Collectors.joining(".", "[", "]")));
        return lines.size();
    }

    private static boolean isHeading(String line) {
        return line.strip().startsWith("[");
    }

    private static boolean isHeadingOf(String line, List<String> table) {
        if (!isHeading(line)) {
            return false;
        }
        var parsed = Toml.parse(line);
        var found = parsed.hasErrors() || !parsed.isTable(table) ? null : parsed.getTable(table);
        return found != null && found.isEmpty();
    }

    private static String name(String key) {
        return key.matches("[A-Za-z0-9_-]+") ? key : quote(key);
    }

    @Override
    public String toString() {
        return String.join(lineEnd, lines) + lineEnd;
    }
}
