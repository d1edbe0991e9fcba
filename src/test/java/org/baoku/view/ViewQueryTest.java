package org.baoku.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryFactory;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewQueryTest {
    private static final Node PART = Terms.iri("urn:part");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ?record dc:title ?v                                                          | own
            ?record dc:relation/dc:title ?v                                              | part's
            ?record dc:relation*/dc:title ?v                                             | own part's
            BIND (STR(?record) AS ?v)                                                    | urn:ID
            BIND (CONCAT(?name, "!") AS ?v) FILTER (BOUND(?name))                        | ID!
            ?record dc:title ?v FILTER (REGEX(STR(?record), ?name))                      | own
            ?any dc:title ?v FILTER NOT EXISTS { ?record dc:relation ?any }              | own
            ?any dc:title ?v FILTER EXISTS { ?any dc:title ?v FILTER (?any != ?record) } | part's
            ?any dc:title ?v MINUS { ?record dc:title ?v }                               | part's
            OPTIONAL { ?record dc:title ?v FILTER (?name != "") }                        | own
            { SELECT (STR(COUNT(*)) AS ?v) { ?record dc:title ?title } }                 | 1
            { SELECT (MAX(?name) AS ?v) { ?any dc:title ?title } }                       | ID
            { ?record dc:title ?v } UNION { VALUES ?v { "b" "a" } }                      | b a own
            """)
    void givenVariablesStandForEachRunsValuesInEveryKindOfPattern(String pattern, String expected) {
        var query = new ViewQuery(QueryFactory.create(
                "PREFIX dc: <" + Terms.DC + "> CONSTRUCT { ?record dc:title ?v } WHERE { " + pattern + " }"));
        for (String id : List.of("first", "second")) {
            View view = query.run(graph(Terms.iri("urn:" + id)), Map.of("name", Terms.literal(id)));

            assertThat(view.texts(Terms.TITLE))
                    .containsExactlyInAnyOrder(expected.replace("ID", id).split(" ", -1));
        }
    }

    private static RecordGraph graph(Node record) {
        return new RecordGraph(
                record,
                List.of(
                        Triple.create(record, Terms.TITLE, Terms.literal("own")),
                        Triple.create(record, Terms.dc("relation"), PART),
                        Triple.create(PART, Terms.TITLE, Terms.literal("part's"))));
    }
}
