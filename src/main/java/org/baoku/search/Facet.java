package org.baoku.search;

import java.util.Locale;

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
}
