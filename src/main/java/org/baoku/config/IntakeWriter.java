package org.baoku.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a collection's intake into the settings' text, touching only the keys that differ. */
final class IntakeWriter {
    private IntakeWriter() {}

    static String rewrite(String text, String collection, Intake old, Intake intake) {
        var editor = new TomlEditor(text);
        var table = List.of("collections", collection);
        update(editor, table, ownKeys(old), ownKeys(intake), Function.identity());
        updateTable(editor, table, "columns", old.columns(), intake.columns(), TomlEditor::quote);
        updateTable(editor, table, "defaults", old.defaults(), intake.defaults(), TomlEditor::quote);
        return editor.toString();
    }

    private static Map<String, String> ownKeys(Intake intake) {
        var keys = new LinkedHashMap<String, String>();
        keys.put("profile", TomlEditor.quote(intake.profile()));
        if (!intake.key().isEmpty()) {
            keys.put("key", TomlEditor.quote(intake.key()));
        }
        if (intake.dateOrder() != null) {
            keys.put("date-order", TomlEditor.quote(intake.dateOrder().name().toLowerCase(Locale.ROOT)));
        }
        return keys;
    }

    private static <V> void updateTable(
            TomlEditor editor,
            List<String> parent,
            String name,
            Map<String, V> old,
            Map<String, V> wanted,
            Function<V, String> toToml) {
        if (!old.equals(wanted)) {
            boolean wasInline = editor.remove(parent, name);
            var table = Stream.concat(parent.stream(), Stream.of(name)).toList();
            update(editor, table, wasInline ? Map.of() : old, wanted, toToml);
        }
    }

    private static <V> void update(
            TomlEditor editor,
            List<String> table,
            Map<String, V> old,
            Map<String, V> wanted,
            Function<V, String> toToml) {
        old.keySet().stream().filter(key -> !wanted.containsKey(key)).forEach(key -> editor.remove(table, key));
        wanted.forEach((key, value) -> {
            if (!value.equals(old.get(key))) {
                editor.set(table, key, toToml.apply(value));
            }
        });
    }
}
