package org.baoku.ledger;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How the fields that keep a record out of a format are stored: "dac:subject dac:rights edm:gap:rights". */
final class MissingFields {
    /** Left off, since nearly every such field is in it and a whole collection may lack them. */
    private static final String DUBLIN_CORE = "http://purl.org/dc/elements/1.1/";

    private MissingFields() {}

    static @Nullable String stored(Map<String, List<String>> byFormat) {
        String stored = byFormat.entrySet().stream()
                .flatMap(format ->
                        format.getValue().stream().map(field -> format.getKey() + ":" + field.replace(DUBLIN_CORE, "")))
                .collect(Collectors.joining(" "));
        return stored.isEmpty() ? null : stored;
    }

    /** The IRIs of the fields that are lacking for one format. */
    static List<String> parse(String stored, String format) {
        return Arrays.stream(stored.split(" ", -1))
                .filter(word -> word.startsWith(format + ":"))
                .map(word -> word.substring(format.length() + 1))
                .map(field -> field.contains(":") ? field : DUBLIN_CORE + field)
                .toList();
    }
}
