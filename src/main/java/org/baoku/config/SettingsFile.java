package org.baoku.config;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.baoku.disk.Disk;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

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

    /** The keys that a collection has in the file, as against those that only have their defaults. */
    @Internal
    public Set<String> keysOf(String collection) {
        return Toml.parse(text()).get(List.of("collections", collection)) instanceof TomlTable table
                ? table.keySet()
                : Set.of();
    }

    public String text() {
        if (!exists()) {
            return starter(null, null, null);
        }
        try {
            String text = Files.readString(path);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw Refusal.because(e, "config.notUtf8", path);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + path, e);
        }
    }

    /** Writes a commented file. Each null takes its default. */
    public void create(@Nullable String name, @Nullable String baseUrl, @Nullable String adminEmail) {
        if (exists()) {
            throw Refusal.of("config.exists", path);
        }
        Disk.replace(path, starter(name, baseUrl, adminEmail));
    }

    /** Saves how a collection is taken in, and adds the collection if it is new. */
    public void save(String collection, Intake intake) {
        saveFor(collection, intake, () -> true);
    }

    /**
     * Saves, and then runs what needs the new settings. If that fails, the old ones come back by a rename, which works
     * even on a full disk.
     */
    public <T> T saveFor(String collection, Intake intake, Supplier<T> work) {
        return saveFor(collection, intake, Map.of(), work);
    }

    /** As {@link #saveFor}, with further settings of the collection, by their keys. */
    @Internal
    public <T> T saveFor(String collection, Intake intake, Map<String, String> settings, Supplier<T> work) {
        return new SettingsWriter(this).replaceFor(() -> textWith(collection, intake, settings), work);
    }

    /** Saves an edit, unless the settings that it gives are wrong or the check refuses them. */
    @Internal
    public void change(SettingsEdit edit, Consumer<Settings> check) {
        new SettingsWriter(this)
                .replaceFor(
                        () -> {
                            String changed = edit.appliedTo(this, text());
                            check.accept(parse(changed));
                            return changed;
                        },
                        () -> true);
    }

    /** The rule that each of an edit's wrong values breaks, by its key. */
    @Internal
    public Map<String, Bilingual> mistakes(SettingsEdit edit) {
        String text = text();
        parse(text);
        var mistakes = new LinkedHashMap<String, Bilingual>();
        for (SettingsEdit part : edit.parts()) {
            try {
                parse(part.appliedTo(this, text));
            } catch (Refusal refusal) {
                BadSetting bad = BadSetting.behind(refusal).orElseThrow(() -> refusal);
                mistakes.put(bad.key(), bad.rule());
            }
        }
        return mistakes;
    }

    /** The text that {@link #save} would write. */
    public String textWith(String collection, Intake intake) {
        return withIntake(text(), collection, intake);
    }

    String withIntake(String text, String collection, Intake intake) {
        var saved = parse(text).collections().get(collection);
        Intake old = saved == null ? Intake.of("") : saved.intake();
        if (old.equals(intake)) {
            return text;
        }
        String changed = IntakeWriter.rewrite(text, collection, old, intake);
        if (!says(changed, collection, intake)) {
            throw Refusal.of("config.layout", path, collection);
        }
        return changed;
    }

    /** That text with further settings of the collection, by their keys. */
    @Internal
    public String textWith(String collection, Intake intake, Map<String, String> settings) {
        String text = textWith(collection, intake);
        var editor = new TomlEditor(text);
        new TreeMap<>(settings)
                .forEach((key, value) -> editor.set(List.of("collections", collection), key, TomlEditor.quote(value)));
        return settings.isEmpty() ? text : editor.toString();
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
