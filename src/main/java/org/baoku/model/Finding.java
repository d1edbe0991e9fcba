package org.baoku.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a record.
 *
 * @param code stable: the name of a SHACL constraint component, or of one of Baoku's own checks
 * @param staffOnly it tells of a value that is not public
 */
public record Finding(Severity severity, String code, Place place, Bilingual message, boolean staffOnly) {
    private static final String DRAFT = "Draft";
    private static final int ROWS_NAMED = 5;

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
        /** Such as "row 4", "rows 4 and 7" or "rows 2, 3, 4, 5, 6 and 90 more". */
        public String describeRows() {
            return inRows().en();
        }

        /** The same, in both languages. */
        @Internal
        public Bilingual inRows() {
            if (rows.size() == 1) {
                return Texts.both("common.row", rows.getFirst());
            }
            int named = Math.min(rows.size() - 1, ROWS_NAMED);
            Bilingual listed = Texts.listed(rows.subList(0, named));
            return named == rows.size() - 1
                    ? Texts.both("finding.rows", listed, rows.getLast())
                    : Texts.both("finding.rowsAndMore", listed, rows.size() - named);
        }
    }

    /** What holds a draft. */
    @Internal
    public static Finding ofDraft(long row) {
        Bilingual message = Texts.both("finding.draft");
        return new Finding(Severity.VIOLATION, DRAFT, new Place(List.of(row), null, null, null, null), message, true);
    }

    /** Whether it only says that its record is a draft. */
    @Internal
    public boolean marksDraft() {
        return code.equals(DRAFT);
    }

    public boolean holds() {
        return severity == Severity.VIOLATION;
    }

    public Finding forStaff() {
        return new Finding(severity, code, place, message, true);
    }

    /** One line for a terminal or a log, with the place first. */
    public String describe(String source, String id) {
        return describe(Bilingual.same(source), id, Texts.ENGLISH);
    }

    /** The same, in a reader's language. */
    @Internal
    public String describe(Bilingual source, String id, Texts language) {
        return language.text("finding.line", source, place.inRows(), id, message)
                .replaceAll("\\p{Cntrl}+", " ");
    }
}
