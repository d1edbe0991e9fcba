package org.baoku.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.jspecify.annotations.Nullable;

/** New values for some keys of the archive, or of one collection. All other keys stay as they are when it is saved. */
@Internal
public final class SettingsEdit {
    private final @Nullable String collection;
    /** Values as TOML. An empty one removes its key. */
    private final Map<String, String> values = new LinkedHashMap<>();

    private final Map<String, String> defaults = new LinkedHashMap<>();

    private SettingsEdit(@Nullable String collection) {
        this.collection = collection;
    }

    public static SettingsEdit ofArchive() {
        return new SettingsEdit(null);
    }

    public static SettingsEdit ofCollection(String name) {
        return new SettingsEdit(name);
    }

    /** A blank text removes the key, so that it has its default again. */
    public SettingsEdit set(String key, String text) {
        String clean = Text.clean(text);
        values.put(key, clean.isEmpty() ? "" : TomlEditor.quoteLines(clean));
        return this;
    }

    public SettingsEdit set(String key, long number) {
        values.put(key, Long.toString(number));
        return this;
    }

    /** Turning it off removes the key. */
    public SettingsEdit turn(String key, boolean on) {
        values.put(key, on ? "true" : "");
        return this;
    }

    /** An empty list removes the key. */
    public SettingsEdit set(String key, List<String> texts) {
        values.put(key, texts.isEmpty() ? "" : TomlEditor.quote(texts));
        return this;
    }

    /** Sets a collection's default for a column. A blank value removes it. */
    public SettingsEdit setDefault(String column, String value) {
        defaults.put(column, Text.clean(value));
        return this;
    }

    /** Whether it changes something that an ingest saves too. */
    public boolean touchesIntake() {
        return !defaults.isEmpty()
                || values.keySet().stream().anyMatch(Set.of("profile", "key", "date-order")::contains);
    }

    /** Each key's change by itself. */
    List<SettingsEdit> parts() {
        return values.entrySet().stream()
                .map(value -> {
                    var part = new SettingsEdit(collection);
                    part.values.put(value.getKey(), value.getValue());
                    return part;
                })
                .toList();
    }

    /** The file's text with this change, which has not been checked yet. */
    String appliedTo(SettingsFile file, String text) {
        if (collection == null) {
            return withValues(file, text, List.of());
        }
        CollectionSettings saved = file.parse(text).collections().get(collection);
        if (saved == null) {
            throw Refusal.of("config.noCollection", collection, file.path());
        }
        Intake wanted = saved.intake().overriddenBy(new Intake("", Map.of(), defaults, List.of(), null));
        return withValues(file, file.withIntake(text, collection, wanted), List.of("collections", collection));
    }

    private String withValues(SettingsFile file, String text, List<String> table) {
        var editor = new TomlEditor(text);
        for (var entry : values.entrySet()) {
            if (entry.getValue().isEmpty()) {
                editor.remove(table, entry.getKey());
            } else {
                editor.set(table, entry.getKey(), entry.getValue());
            }
            if (!editor.says(table, entry.getKey(), entry.getValue())) {
                throw Refusal.of("config.layout", file.path(), collection);
            }
        }
        return values.isEmpty() ? text : editor.toString();
    }
}
