package org.baoku.search;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.jspecify.annotations.Nullable;

/**
 * A value of a profile's own field, as a filter names it. Fields of one name in several profiles are one filter.
 *
 * @param field the name that the field's IRI ends in
 * @param levels of a path, from the top; any other value is one level
 */
@Internal
public record FieldValue(String field, List<String> levels) {
    private static final String SLASH = "/";

    /**
     * A value as a record has it.
     *
     * @param separator what stands between its levels, if it is a path. A slash within a level becomes a full-width one.
     */
    public static FieldValue of(String field, String value, @Nullable String separator) {
        if (separator == null || separator.isEmpty()) {
            return new FieldValue(field, List.of(value));
        }
        return new FieldValue(
                field,
                Stream.of(value.split(Pattern.quote(separator), -1))
                        .map(level -> Text.trim(level).replace(SLASH, "／"))
                        .filter(level -> !level.isEmpty())
                        .toList());
    }

    /** A path as {@link #text} writes it. */
    public static FieldValue path(String field, String text) {
        return of(field, text, SLASH);
    }

    /** The value in a filter or a count. A path has slashes between its levels, whatever its records have. */
    public String text() {
        return String.join(SLASH, levels);
    }

    /** The paths that lead to it, from the top level down to itself. */
    public List<FieldValue> trail() {
        return IntStream.rangeClosed(1, levels.size())
                .mapToObj(depth -> new FieldValue(field, levels.subList(0, depth)))
                .toList();
    }
}
