package org.baoku.config;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.baoku.disk.Disk;
import org.baoku.model.Refusal;
import org.jspecify.annotations.Nullable;

/** An archive's {@code baoku.toml}. Until it exists, it reads as the file that {@code init} would write. */
public record SettingsFile(Path path) {
    public static final String NAME = "baoku.toml";

    public static SettingsFile in(Path folder) {
        return new SettingsFile(folder.resolve(NAME));
    }

    public boolean exists() {
        return Files.exists(path);
    }

    public Settings read() {
        return parse(text());
    }

    public Settings parse(String text) {
        return SettingsReader.read(path.toString(), text);
    }

    public String text() {
        if (!exists()) {
            return starter(null, null, null);
        }
        try {
            String text = Files.readString(path);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new Refusal(path + " is not in UTF-8. Open it in an editor and save it as UTF-8.", e);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + path, e);
        }
    }

    /** Writes a commented file. Each null takes its default. */
    public void create(@Nullable String name, @Nullable String baseUrl, @Nullable String adminEmail) {
        if (exists()) {
            throw new Refusal(path + " exists already. Edit it, or choose another folder with --archive.");
        }
        Disk.replace(path, starter(name, baseUrl, adminEmail));
    }

    /** Saves how a collection is taken in, and adds the collection if it is new. */
    public void save(String collection, Intake intake) {
        String changed = textWith(collection, intake);
        if (!exists() || !changed.equals(text())) {
            Disk.replace(path, changed);
        }
    }

    /**
     * Saves, and then runs what needs the new settings. If that fails, the old ones come back by a rename, which works
     * even on a full disk.
     */
    public <T> T saveFor(String collection, Intake intake, Supplier<T> work) {
        if (exists() && textWith(collection, intake).equals(text())) {
            return work.get();
        }
        Path old = path.resolveSibling("." + NAME + ".old");
        if (!exists()) {
            Disk.replace(path, text());
        }
        try {
            Files.copy(path, old, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            save(collection, intake);
            try {
                return work.get();
            } catch (RuntimeException e) {
                Disk.moveIntoPlace(old, path);
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + path, e);
        } finally {
            Disk.delete(old);
        }
    }

    /** The text that {@link #save} would write. */
    public String textWith(String collection, Intake intake) {
        String text = text();
        var saved = parse(text).collections().get(collection);
        Intake old = saved == null ? Intake.of("") : saved.intake();
        if (old.equals(intake)) {
            return text;
        }
        var editor = new TomlEditor(text);
        var table = List.of("collections", collection);
        update(editor, table, ownKeys(old), ownKeys(intake), Function.identity());
        updateTable(editor, table, "columns", old.columns(), intake.columns(), TomlEditor::quote);
        updateTable(editor, table, "defaults", old.defaults(), intake.defaults(), TomlEditor::quote);
        if (!says(editor.toString(), collection, intake)) {
            throw new Refusal(
                    "%s is laid out in a way that Baoku cannot add to. Put the settings of \"%s\" under a heading [collections.%2$s]."
                            .formatted(path, collection));
        }
        return editor.toString();
    }

    /** The text with another {@code ledger} setting, or with none. */
    public String textWithLedger(@Nullable String url) {
        String text = text();
        if (Objects.equals(parse(text).ledger(), url)) {
            return text;
        }
        var editor = new TomlEditor(text);
        editor.remove(List.of(), "ledger");
        String changed = line("ledger", url) + editor;
        parse(changed);
        return changed;
    }

    private boolean says(String text, String collection, Intake intake) {
        try {
            var settings = parse(text).collections().get(collection);
            return settings != null && settings.intake().equals(intake);
        } catch (Refusal broken) {
            return false;
        }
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
            boolean wasInline = editor.remove(parent, name) >= 0;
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

    private static String starter(@Nullable String name, @Nullable String baseUrl, @Nullable String adminEmail) {
        var settings = SettingsReader.readOptions(
                line("name", name) + line("base-url", baseUrl) + line("admin-email", adminEmail));
        return """
                # The settings of a Baoku archive. After a change that affects records, run: baoku remap

                # Shown on every page, and sent to harvesters.
                name = %s

                # The address that readers use. Every record's IRI starts with it.
                base-url = %s

                # Whom harvesters write to.
                admin-email = %s

                # Part of every OAI identifier. Keep it once a harvester has visited.
                repository-id = %s

                # Says when "today" begins.
                time-zone = "Asia/Taipei"

                # The first ingest into a collection adds it below. It can then be given:
                #   title = "The name that readers see"
                #   institution = "Who holds it"
                #   project = "The project that digitised it"
                #   catalog = ["內容主題:新聞:體育", "典藏機構與計畫:機構:計畫", "時間架構:西元:{year}"]
                """.formatted(
                        TomlEditor.quote(settings.name()),
                        TomlEditor.quote(settings.baseUrl()),
                        TomlEditor.quote(settings.adminEmail()),
                        TomlEditor.quote(settings.repositoryId()));
    }

    private static String line(String key, @Nullable String value) {
        return value == null ? "" : key + " = " + TomlEditor.quote(value) + "\n";
    }
}
