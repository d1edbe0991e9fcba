package org.baoku.config;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.baoku.model.DateOrder;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.jspecify.annotations.Nullable;

/**
 * How a collection's rows are taken in: the settings that an ingest can give and save.
 *
 * @param columns the source's headings for each of the profile's columns that is not found by its own name
 * @param defaults the value for each column that is missing or blank
 * @param key the headings whose cells make an id, for a table that has none
 */
public record Intake(
        String profile,
        Map<String, List<String>> columns,
        Map<String, String> defaults,
        List<String> key,
        @Nullable DateOrder dateOrder) {

    /** As the key of newer settings, it takes the saved key away. */
    @Internal
    public static final List<String> NO_KEY = List.of("");

    public Intake {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        defaults = Collections.unmodifiableMap(new TreeMap<>(defaults));
        key = List.copyOf(key);
    }

    public static Intake of(String profile) {
        return new Intake(profile, Map.of(), Map.of(), List.of(), null);
    }

    /**
     * These settings, with each heading of the earlier ones that a new source does not have. The rows that came from
     * earlier sources are still stored under those, and a remap must find them.
     */
    public Intake keepingHeadingsOf(Intake earlier, List<String> headingsOfSource) {
        List<String> present = headingsOfSource.stream().map(Text::headingKey).toList();
        var all = new TreeMap<>(columns);
        all.replaceAll((column, chosen) -> chosen.isEmpty()
                ? chosen
                : Stream.concat(
                                chosen.stream(),
                                earlier.columns.getOrDefault(column, List.of()).stream()
                                        .filter(heading -> !present.contains(Text.headingKey(heading))))
                        .distinct()
                        .toList());
        return new Intake(profile, all, defaults, key, dateOrder);
    }

    /** These settings, with whatever the newer ones set, the profile aside. An empty default removes the default. */
    public Intake overriddenBy(Intake newer) {
        var allColumns = new TreeMap<>(columns);
        allColumns.putAll(newer.columns);
        var allDefaults = new TreeMap<>(defaults);
        allDefaults.putAll(newer.defaults);
        allDefaults.entrySet().removeIf(entry -> "".equals(newer.defaults.get(entry.getKey())));
        return new Intake(
                profile,
                allColumns,
                allDefaults,
                newer.key.isEmpty() ? key : newer.key.equals(NO_KEY) ? List.of() : newer.key,
                newer.dateOrder == null ? dateOrder : newer.dateOrder);
    }
}
