package org.baoku.ledger;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How the fields that keep a record out of a format are stored: "dac:subject dac:rights". */
final class Lacks {
    /** Left off, since nearly every such field is in it and a whole collection may lack them. */
    private static final String DUBLIN_CORE = "http://purl.org/dc/elements/1.1/";

    private Lacks() {}

    static @Nullable String stored(List<String> formats, Report report) {
        String stored = formats.stream()
                .flatMap(format ->
                        report.lacksFor(format).stream().map(field -> format + ":" + field.replace(DUBLIN_CORE, "")))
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
