package org.baoku.lift;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parts of RML that no built-in profile uses. All the records are fictional. */
class MappingTest {
    private static final String HEAD = """
            @prefix bk:  <urn:baoku:ns#> .
            @prefix x:   <urn:x:> .
            @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
            @prefix rr:  <http://www.w3.org/ns/r2rml#> .
            @prefix rml: <http://semweb.mmlab.be/ns/rml#> .
            <#profile> a bk:Profile ; bk:idColumn "id" ; bk:column [ bk:name "id" ] ,
              [ bk:name "part" ; bk:group "parts" ] , [ bk:name "after" ; bk:group "parts" ] , [ bk:name "box" ; bk:group "parts" ] .
            <#record> rml:logicalSource [ rml:source "record" ] ; rr:subjectMap [ rml:reference "record-iri" ; rr:class x:Thing ] .
            <#parts> rml:source "parts" .
            """;

    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.write("shapes/mine.ttl", "");
    }

    private TestArchive.Run ingest(String mapping) {
        archive.write("rml/mine.ttl", HEAD + mapping);
        return archive.ingest("c", "mine", "id,part,after,box\n1,a,,B\n1,b,a,B\n1,c,b,C\n");
    }

    private String triples(String mapping) {
        var run = ingest(mapping);
        assertThat(run.status()).as(run.err()).isZero();
        return archive.show("c/1", "nt").replace("urn:x:", "").replace("http://www.w3.org/2001/XMLSchema#", "");
    }

    @Test
    void aConstantKeepsItsLanguageOrDatatype() {
        assertThat(triples("""
                <#record> rr:predicateObjectMap [ rr:predicate x:p ; rr:object "甲"@zh-Hant, 5, "plain" ] ,
                  [ rr:predicate x:q ; rr:objectMap [ rr:constant "two"@en ], [ rr:constant "1931"^^xsd:gYear ] ] .
                """))
                .contains("\"甲\"@zh-Hant", "\"5\"^^<integer>", "\"plain\" .", "\"two\"@en", "\"1931\"^^<gYear>");
    }

    @Test
    void aMapJoinsToItself() {
        String triples = triples("""
                <#part> rml:logicalSource <#parts> ; rr:subjectMap [ rr:template "urn:x:{part}" ; rr:class x:Part ] ; rr:predicateObjectMap
                  [ rr:predicate x:after ; rr:objectMap [ rr:parentTriplesMap <#part> ; rr:joinCondition [ rr:child "after" ; rr:parent "part" ] ] ] ,
                  [ rr:predicate x:with ; rr:objectMap [ rr:parentTriplesMap <#part> ; rr:joinCondition [ rr:child "box" ; rr:parent "box" ] ] ] .
                """);

        assertThat(triples.lines().filter(line -> line.contains("<after>")))
                .containsExactly("<b> <after> <a> .", "<c> <after> <b> .");
        assertThat(triples.lines().filter(line -> line.contains("<with>")))
                .hasSize(5)
                .contains("<a> <with> <b> .");
        assertThat(triples.lines().filter(line -> line.contains("<Part>"))).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<#parts>", "[ rml:source \"parts\" ]"})
    void aJoinWithoutAConditionStaysInItsRow(String source) {
        String triples = triples("""
                <#part> rml:logicalSource <#parts> ; rr:subjectMap [ rr:template "urn:x:{part}" ] ;
                  rr:predicateObjectMap [ rr:predicate x:in ; rr:objectMap [ rr:parentTriplesMap <#box> ] ] .
                <#box> rml:logicalSource %s ; rr:subjectMap [ rr:template "urn:x:{box}" ] .
                """.formatted(source));

        assertThat(triples.lines().filter(line -> line.contains("<in>")))
                .containsExactly("<a> <in> <B> .", "<b> <in> <B> .", "<c> <in> <C> .");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rr:graph x:other", "rr:graph bk:staf", "rr:graphMap [ rr:template \"urn:x:{id}\" ]"})
    void anotherNamedGraphIsRefused(String graph) {
        var run = ingest("<#record> rr:predicateObjectMap [ rr:predicate x:p ; rr:object \"v\" ; " + graph + " ] .");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("rml/mine.ttl line 10", "no other than bk:staff");
    }

    @Test
    void theStaffGraphIsClosedAndTheDefaultGraphOpen() {
        assertThat(triples("""
                <#record> rr:predicateObjectMap [ rr:predicate x:p ; rr:object "MARKER" ; rr:graph bk:staff ] ,
                  [ rr:predicate x:p ; rr:object "open" ; rr:graph rr:defaultGraph ] .
                <#closed> rml:logicalSource [ rml:source "record" ] ; rr:subjectMap [ rml:reference "record-iri" ; rr:graph bk:staff ] ;
                  rr:predicateObjectMap [ rr:predicate x:q ; rr:object "MARKER" ] .
                """)).contains("\"open\"").doesNotContain("MARKER");
    }
}
