package org.baoku.config;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.Toml;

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

    /** Gives a key its value, which is TOML already. */
    void set(List<String> table, String key, String value) {
        int line = remove(table, key);
        if (line < 0) {
            line = endOf(table);
        }
        lines.add(line, name(key) + " = " + value);
    }

    /** Removes {@code key = value} if it has lines of its own, and gives the line that it stood on, or -1. */
    int remove(List<String> table, String key) {
        var path = Stream.concat(table.stream(), Stream.of(key)).toList();
        var position = Toml.parse(toString()).inputPositionOf(path);
        if (position == null) {
            return -1;
        }
        int first = position.line() - 1;
        for (int last = first; last < lines.size() && !isHeading(lines.get(first)); last++) {
            var entry = Toml.parse(String.join("\n", lines.subList(first, last + 1)));
            if (!entry.hasErrors()) {
                if (!entry.contains(List.of(key))) {
                    break;
                }
                lines.subList(first, last + 1).clear();
                return first;
            }
        }
        return -1;
    }

    /** The line after a table's last entry. A table that has no heading yet gets one. */
    private int endOf(List<String> table) {
        for (int heading = 0; heading < lines.size(); heading++) {
            if (isHeadingOf(lines.get(heading), table)) {
                int end = heading + 1;
                for (int line = end; line < lines.size() && !isHeading(lines.get(line)); line++) {
                    if (!lines.get(line).isBlank() && !lines.get(line).strip().startsWith("#")) {
                        end = line + 1;
                    }
                }
                return end;
            }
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
