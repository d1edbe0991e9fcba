package org.baoku.search;

import java.util.Locale;
import java.util.Set;
import org.baoku.model.DateSpan;
import org.baoku.rdf.NameKind;
import org.baoku.search.query.TextField;
import org.baoku.search.record.Searchable;

/** A property that results can be filtered and counted by. Values are compared as they are written. */
public enum Facet {
    COLLECTION,
    /** The record's {@code rdf:type}: a schema.org type by its short name, such as {@code Event}, any other by IRI. */
    TYPE,
    /** The year that the date is filed under, such as {@code 1969}. An undated part has that of its whole. */
    YEAR,
    /** Such as {@code 1969-08}. A date that names no month has none. */
    MONTH,
    /** The {@code dc:publisher}. */
    PAPER,
    SUBJECT,
    PERSON,
    SERIES,
    /** The {@code dc:type}. */
    GENRE;

    private final String slug = name().toLowerCase(Locale.ROOT);

    /** The facet as it is written in URLs and JSON. */
    public String slug() {
        return slug;
    }

    Set<String> valuesOf(Searchable record) {
        return switch (this) {
            case COLLECTION -> Set.of(record.key().collection());
            case TYPE -> record.types();
            case YEAR -> record.date().map(date -> Set.of("" + date.year())).orElse(Set.of());
            case MONTH ->
                record.date()
                        .flatMap(DateSpan::month)
                        .map(month -> Set.of(month.toString()))
                        .orElse(Set.of());
            case PAPER -> record.papers();
            case SUBJECT -> record.texts(TextField.SUBJECT);
            case PERSON -> record.namesOf(NameKind.PERSON);
            case GENRE -> record.genres();
            case SERIES -> record.namesOf(NameKind.SERIES);
        };
    }
}
