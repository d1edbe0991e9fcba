package org.baoku.ledger;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The metadata formats that a record fits, and those that it has left, in which it is deleted. */
record Formats(List<String> fit, List<String> left) {
    static final Formats NONE = new Formats(List.of(), List.of());

    /** Holds for a row that is or was in one format. Its parameter is {@link #pattern}. */
    static final String CONDITION = "replace(formats, ' -', ' ') LIKE ?";

    static String pattern(String format) {
        return "% " + format + " %";
    }

    static Formats parse(@Nullable String stored) {
        if (stored == null || stored.isBlank()) {
            return NONE;
        }
        List<String> words = Arrays.asList(stored.strip().split(" ", -1));
        return new Formats(
                words.stream().filter(word -> !word.startsWith("-")).toList(),
                words.stream()
                        .filter(word -> word.startsWith("-"))
                        .map(word -> word.substring(1))
                        .toList());
    }

    List<String> ever() {
        return Stream.concat(fit.stream(), left.stream()).toList();
    }

    /** What they become when the record fits just these. */
    Formats fitting(List<String> formats) {
        return new Formats(
                formats,
                ever().stream().filter(format -> !formats.contains(format)).toList());
    }

    String stored() {
        return Stream.concat(fit.stream(), left.stream().map(format -> "-" + format))
                .collect(Collectors.joining(" ", " ", " "));
    }
}
