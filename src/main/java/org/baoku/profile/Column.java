package org.baoku.profile;

import java.util.List;
import java.util.Set;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.profile.cell.CellReader;
import org.baoku.rdf.Terms;
import org.jspecify.annotations.Nullable;

/**
 * One column that a profile reads.
 *
 * @param aliases other headings that it is found under
 * @param hints words that a heading may end in if it is this column, for suggestions only
 * @param group the repeating group that it belongs to: each row gives one more member of the group
 * @param fields the IRIs of the properties that it gives, by which a finding is traced back to it
 */
public record Column(
        String name,
        Bilingual label,
        List<String> aliases,
        List<String> hints,
        Kind kind,
        Values values,
        @Nullable String group,
        Access access,
        List<String> fields,
        @Nullable String defaultValue,
        @Nullable CodeList codeList,
        @Internal Options options) {

    static final String FILEMAKER_SEPARATOR = "\u001D";

    /** A column with none of the further options. */
    public Column(
            String name,
            Bilingual label,
            List<String> aliases,
            List<String> hints,
            Kind kind,
            Values values,
            @Nullable String group,
            Access access,
            List<String> fields,
            @Nullable String defaultValue,
            @Nullable CodeList codeList) {
        this(
                name,
                label,
                aliases,
                hints,
                kind,
                values,
                group,
                access,
                fields,
                defaultValue,
                codeList,
                new Options(Headings.NONE, new CellReader(separators(values), List.of(), Set.of(), null), false, null));
    }

    /**
     * How a column is found and read, and how it is browsed.
     *
     * @param levels what stands between the levels of a value that is a path
     */
    @Internal
    public record Options(
            Headings headings,
            CellReader reader,
            boolean facet,
            @Nullable String levels) {}

    /** What parts the values in one cell, unless the profile says otherwise. */
    static List<String> separators(Values values) {
        return switch (values) {
            case ONE -> List.of();
            case SEVERAL, MANY -> List.of("||", FILEMAKER_SEPARATOR);
            case LIST -> List.of("、", "；", ";", "|", "\n", FILEMAKER_SEPARATOR);
        };
    }

    @Internal
    public CellReader reader() {
        return options.reader;
    }

    /** What a cell holds. */
    public sealed interface Kind {
        record Line() implements Kind {}

        record Paragraphs() implements Kind {}

        record Url() implements Kind {}

        /** The name of a scan or photo. */
        record File() implements Kind {}

        /** A date; or its year alone, if the month and the day have columns of their own. */
        record Date(@Nullable String monthColumn, @Nullable String dayColumn) implements Kind {}
    }

    /** How many values a record has. */
    public enum Values {
        /** One. Rows that differ on it hold the record. */
        ONE,
        /** Those of each cell that feeds the column, split at two bars. Rows that differ on them hold the record. */
        SEVERAL,
        /** Those of each cell, in every row. */
        MANY,
        /** As {@link #MANY}, and each cell is split at 、, ；, ;, a bar and a line break. */
        LIST
    }

    /** Whether a rights statement may be typed into it. */
    @Internal
    public boolean givesRights() {
        return fields.contains(Terms.DC + "rights");
    }

    public boolean isFile() {
        return kind instanceof Kind.File;
    }
}
