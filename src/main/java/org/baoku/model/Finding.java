package org.baoku.model;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a record.
 *
 * @param code stable: the name of a SHACL constraint component, or of one of Baoku's own checks
 * @param staffOnly it tells of a value that is not public
 */
public record Finding(Severity severity, String code, Place place, Bilingual message, boolean staffOnly) {
    public enum Severity {
        /** The record is published all the same. */
        WARNING,
        /** The record is held. */
        VIOLATION
    }

    /**
     * Where a finding is, in the source and in the graph.
     *
     * @param field the IRI of the property concerned
     * @param focus the IRI of the part concerned, if that is not the record itself
     */
    public record Place(
            List<Long> rows,
            @Nullable String column,
            @Nullable String field,
            @Nullable String focus,
            @Nullable String value) {
        /** Such as "row 4" or "rows 4 and 7". */
        public String describeRows() {
            if (rows.size() == 1) {
                return "row " + rows.getFirst();
            }
            return rows.stream()
                    .limit(rows.size() - 1L)
                    .map(String::valueOf)
                    .collect(Collectors.joining(", ", "rows ", " and " + rows.getLast()));
        }
    }

    public boolean holds() {
        return severity == Severity.VIOLATION;
    }

    public Finding forStaff() {
        return new Finding(severity, code, place, message, true);
    }

    /** One line for a terminal or a log, with the place first. */
    public String describe(String source, String id) {
        return "%s %s (%s): %s"
                .formatted(source, place.describeRows(), id, message.en())
                .replaceAll("\\p{Cntrl}+", " ");
    }
}
