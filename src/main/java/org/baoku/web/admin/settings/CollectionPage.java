package org.baoku.web.admin.settings;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.baoku.archive.Collection;
import org.baoku.config.SettingsEdit;
import org.baoku.export.CatalogPaths;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.profile.Column;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;

/** The settings of one collection. */
@Internal
public final class CollectionPage {
    /** What the name of a default's box starts with. */
    public static final String DEFAULT = "default:";

    private static final String TEMPLATE = "settings/collection";

    public record Page(Collection collection, SettingsForm form) {
        /** The columns that have a default, or give what the union catalogue requires. */
        public List<Column> firstColumns() {
            return columns(collection).stream().filter(this::comesFirst).toList();
        }

        public List<Column> otherColumns() {
            return columns(collection).stream()
                    .filter(column -> !comesFirst(column))
                    .toList();
        }

        /** What a column has while its box is blank. */
        public String builtInDefault(Column column) {
            return collection.intake().defaults().containsKey(column.name())
                    ? ""
                    : new ColumnBinding(collection).defaultOf(column).orElse("");
        }

        private boolean comesFirst(Column column) {
            return !form.value(DEFAULT + column.name()).isEmpty()
                    || column.fields().stream()
                            .anyMatch(field -> field.matches(".*/1\\.1/(subject|publisher|format|rights)"));
        }
    }

    private final Saves saves;

    CollectionPage(Saves saves) {
        this.saves = saves;
    }

    void show(Visit visit) {
        Collection collection = visit.collection();
        visit.show(TEMPLATE, new Page(collection, new SettingsForm(saved(visit, collection))));
    }

    void save(Visit visit) {
        Collection collection = visit.collection();
        var form = new SettingsForm(saved(visit, collection), visit.form());
        var edit = SettingsEdit.ofCollection(collection.name());
        form.changes().forEach((name, value) -> {
            if (name.startsWith(DEFAULT)) {
                edit.setDefault(name.substring(DEFAULT.length()), value);
            } else if (name.equals("catalog")) {
                List<String> paths = paths(value);
                paths.forEach(path ->
                        CatalogPaths.mistakeIn(path).ifPresent(mistake -> form.reject(name, visit.say(mistake))));
                edit.set(name, paths);
            } else if (name.equals("title") && value.isEmpty()) {
                form.reject(name, visit.text("settings.required"));
            } else {
                edit.set(name, value);
            }
        });
        if (!saves.save(visit, form, edit, Route.COLLECTION_SETTINGS, "collection", collection.name())) {
            visit.show(422, TEMPLATE, new Page(collection, form));
        }
    }

    /** A Chinese keyboard types the wide colon, which the union catalogue does not take between levels. */
    private static List<String> paths(String typed) {
        return typed.lines()
                .filter(line -> !Text.trim(line).isEmpty())
                .map(line -> Arrays.stream(
                                line.split(line.contains(":") && !line.matches("[^:]*：.*") ? ":" : "[:：]", -1))
                        .map(Text::trim)
                        .collect(Collectors.joining(":")))
                .distinct()
                .toList();
    }

    private static List<Column> columns(Collection collection) {
        return collection.profile().columns().stream()
                .filter(column ->
                        !column.isFile() && !column.equals(collection.profile().idColumn()))
                .toList();
    }

    /** An institution or a project that only has its default is left blank. */
    private static Map<String, String> saved(Visit visit, Collection collection) {
        var settings = collection.settings();
        Set<String> written = visit.archive().settingsFile().keysOf(collection.name());
        var saved = new LinkedHashMap<String, String>();
        saved.put("title", settings.title());
        saved.put("description", settings.description());
        saved.put("institution", written.contains("institution") ? settings.institution() : "");
        saved.put("project", written.contains("project") ? settings.project() : "");
        saved.put("rights-statement", settings.rightsStatement());
        saved.put("catalog", String.join("\n", settings.catalog()));
        for (Column column : columns(collection)) {
            saved.put(DEFAULT + column.name(), collection.intake().defaults().getOrDefault(column.name(), ""));
        }
        return saved;
    }
}
