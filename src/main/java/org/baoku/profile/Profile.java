package org.baoku.profile;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.view.ViewQuery;

/**
 * A record type.
 *
 * @param unionCatalog whether its records go to the union catalogue, and so into DAC, OAI-PMH and the feeds
 * @param queries by the name of their format
 * @param languages the code list that turns a language's name into its tag
 * @param fingerprint changes when any of its files does
 * @param gentle a record that lacks some of the union catalogue's fields is published, though not to the catalogue
 * @param ownFields those that the public may see, in the order of their columns
 */
public record Profile(
        String name,
        Bilingual label,
        boolean unionCatalog,
        Column idColumn,
        List<Column> columns,
        Definition mapping,
        ProfileShapes shapes,
        Map<String, ViewQuery> queries,
        CodeList languages,
        String fingerprint,
        @Internal boolean gentle,
        @Internal List<OwnField> ownFields) {

    /** A profile that is not gentle, and has no fields of its own. */
    public Profile(
            String name,
            Bilingual label,
            boolean unionCatalog,
            Column idColumn,
            List<Column> columns,
            Definition mapping,
            ProfileShapes shapes,
            Map<String, ViewQuery> queries,
            CodeList languages,
            String fingerprint) {
        this(
                name,
                label,
                unionCatalog,
                idColumn,
                columns,
                mapping,
                shapes,
                queries,
                languages,
                fingerprint,
                false,
                List.of());
    }

    public Optional<Column> column(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** Its columns without {@link OpenFrom}, which tells nothing of a record's type. */
    @Internal
    public List<Column> ownColumns() {
        return columns.stream().filter(column -> !OpenFrom.is(column)).toList();
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    public List<String> groups() {
        return columns.stream()
                .map(Column::group)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The columns that give a property, the chief one first. */
    public List<Column> columnsGiving(String field) {
        return columns.stream()
                .filter(column -> column.fields().contains(field))
                .toList();
    }

    public ViewQuery query(String format) {
        return Objects.requireNonNull(queries.get(format), format);
    }
}
