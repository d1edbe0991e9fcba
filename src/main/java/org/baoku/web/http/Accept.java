package org.baoku.web.http;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An Accept header (RFC 9110 §12.5.1). Jena's {@code AcceptList} will not do: it offers what {@code q=0} refuses, and
 * lets a wildcard's weight overrule that of a named type.
 */
public final class Accept {
    private record Range(String type, double quality) {
        /** How closely it names a media type: 3 exactly, 2 by its major type, 1 as any, 0 not at all. */
        int specificity(String mediaType) {
            if (type.equals(mediaType)) {
                return 3;
            }
            if (type.endsWith("/*") && mediaType.startsWith(type.substring(0, type.length() - 1))) {
                return 2;
            }
            return type.equals("*/*") || type.equals("*") ? 1 : 0;
        }
    }

    private final List<Range> ranges = new ArrayList<>();

    public Accept(@Nullable String header) {
        String text = header == null || header.isBlank() ? "*/*" : header.toLowerCase(Locale.ROOT);
        for (String range : text.replaceAll("\"[^\"]*\"", "").split(",", -1)) {
            String[] parts = range.split(";", -1);
            ranges.add(new Range(parts[0].strip(), quality(parts)));
        }
    }

    /** The offer that the client likes most. Between equals, one that it named wins, and then the earlier. */
    public Optional<String> best(List<String> offers) {
        return offers.stream()
                .filter(offer -> rangeFor(offer).quality > 0)
                .max(Comparator.comparingDouble((String offer) -> rangeFor(offer).quality)
                        .thenComparingInt(offer -> rangeFor(offer).specificity(offer))
                        .thenComparingInt(offer -> -offers.indexOf(offer)));
    }

    private Range rangeFor(String mediaType) {
        return ranges.stream()
                .filter(range -> range.specificity(mediaType) > 0)
                .max(Comparator.comparingInt((Range range) -> range.specificity(mediaType))
                        .thenComparingDouble(Range::quality))
                .orElse(new Range("", 0));
    }

    private static double quality(String[] parts) {
        for (int i = 1; i < parts.length; i++) {
            String parameter = parts[i].replace(" ", "");
            if (parameter.matches("q=(\\d+\\.?\\d*|\\.\\d+)")) {
                return Math.min(1, Double.parseDouble(parameter.substring(2)));
            }
        }
        return 1;
    }
}
