package org.baoku.bench;

import java.io.IOException;
import java.util.List;
import org.baoku.testing.Client;

/** A query of the generated news. In its text, {@code $ID} stands for a record's id and {@code $RECORD} for its IRI. */
record TypicalQuery(String name, String text) {
    static final List<TypicalQuery> ALL = List.of(
            new TypicalQuery(
                    "a record by its id",
                    "SELECT ?p ?o { ?r dc:identifier '$ID' ; ?p ?o FILTER (?p IN (dc:title, dc:date, dc:creator)) }"),
            new TypicalQuery("a range of dates", """
                    SELECT ?r ?date ?title { ?r dc:date ?date ; dc:title ?title
                    FILTER (?date >= '1970-01-01'^^xsd:date && ?date < '1971-01-01'^^xsd:date) } ORDER BY ?date ?r LIMIT 100"""),
            new TypicalQuery(
                    "counts by newspaper", "SELECT ?paper (COUNT(*) AS ?n) { ?r dc:publisher ?paper } GROUP BY ?paper"),
            new TypicalQuery(
                    "a section's counts by year",
                    "SELECT ?year (COUNT(*) AS ?n) { ?r dc:subject '體育' ; dc:date ?date } GROUP BY (YEAR(?date) AS ?year)"),
            new TypicalQuery(
                    "a join to the same reporter's records",
                    "SELECT ?other ?title { $RECORD dcterms:creator ?who . ?other dcterms:creator ?who ; dc:title ?title }"),
            new TypicalQuery(
                    "`GRAPH <record>` with a bound property",
                    "SELECT ?s ?name { GRAPH $RECORD { ?s schema:name ?name } }"),
            new TypicalQuery(
                    "`GRAPH <record>` with a bound object", "SELECT ?s ?p { GRAPH $RECORD { ?s ?p schema:Person } }"),
            new TypicalQuery(
                    "`GRAPH ?g` with two patterns",
                    "SELECT (COUNT(?g) AS ?n) { GRAPH ?g { ?r dc:subject '體育' ; dc:publisher '望潮日報' } }"),
            new TypicalQuery("`DESCRIBE`", "DESCRIBE $RECORD"),
            new TypicalQuery(
                    "a property path",
                    "SELECT ?name (COUNT(*) AS ?n) { $RECORD dcterms:creator/^dcterms:creator/dc:subject ?name } GROUP BY ?name"),
            new TypicalQuery(
                    "a text filter on titles",
                    "SELECT (COUNT(*) AS ?n) { ?r dc:title ?title FILTER CONTAINS(?title, '"
                            + new NewsGenerator(2).word(2) + "') }"));

    private static final String PREFIXES = """
            PREFIX dc: <http://purl.org/dc/elements/1.1/> PREFIX dcterms: <http://purl.org/dc/terms/>
            PREFIX schema: <https://schema.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
            """;

    String about(String id) {
        return PREFIXES + text.replace("$ID", id).replace("$RECORD", "<http://localhost:8080/id/news/" + id + ">");
    }

    /** The lines of the answer: CSV, or N-Triples for a description. */
    List<String> ask(Client server, String query) {
        String type = describes() ? "application/n-triples" : "text/csv";
        return server.body("/sparql?query=" + Client.encode(query), "Accept", type)
                .lines()
                .toList();
    }

    /** A later release may describe a record more fully, but must select the same rows. */
    void requireAlike(List<String> later, List<String> earlier) throws IOException {
        boolean alike = describes()
                ? later.size() >= earlier.size()
                : later.stream()
                        .sorted()
                        .toList()
                        .equals(earlier.stream().sorted().toList());
        Workloads.require(alike && earlier.size() > 1, name + " has no answer, or not the same in both releases");
    }

    private boolean describes() {
        return text.startsWith("DESCRIBE");
    }
}
