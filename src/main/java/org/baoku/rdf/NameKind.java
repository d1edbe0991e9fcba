package org.baoku.rdf;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** The things that records name, and that get an IRI from their name alone. */
public enum NameKind {
    PERSON(Terms.SCHEMA + "Person"),
    SERIES(Terms.SCHEMA + "CreativeWorkSeries"),
    SUBJECT(Terms.SKOS + "Concept");

    private final String type;

    NameKind(String type) {
        this.type = type;
    }

    public Node type() {
        return Terms.iri(type);
    }

    /** The kind as it is written in IRIs. */
    public String slug() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<NameKind> ofSlug(String slug) {
        return Arrays.stream(values()).filter(kind -> kind.slug().equals(slug)).findFirst();
    }
}
