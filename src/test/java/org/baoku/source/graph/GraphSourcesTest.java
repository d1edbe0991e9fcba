package org.baoku.source.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.baoku.model.Bilingual;
import org.baoku.model.Cell;
import org.baoku.model.Row;
import org.baoku.source.RowSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a graph is cut into rows. All the data is fictional. */
class GraphSourcesTest {
    static final String PREFIXES = """
            @prefix : <http://example.org/> . @prefix dc: <http://purl.org/dc/elements/1.1/> .
            @prefix dct: <http://purl.org/dc/terms/> . @prefix s: <http://schema.org/> .
            @prefix foaf: <http://xmlns.com/foaf/0.1/> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
            @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
            """;

    @TempDir
    private Path folder;

    private List<String> warnings = List.of();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            :a dc:title "A" ; dct:creator :p . :p foaf:name "P" ; foaf:made :a ; :born 1900 .        | a
            :a s:name "A" ; s:about :c . :c skos:prefLabel "C" ; skos:broader :d . :d skos:prefLabel "D" . | a
            :a rdfs:label "A" ; :material :m . :m a :Material ; rdfs:label "M" .                     | a
            :a dct:title "A" ; dct:license :l . :l dct:title "Licence" .                             | a
            :a s:name "A" ; s:image :i . :i s:name "Picture" ; s:width 9 .                           | a
            :a dc:title "A" ; a :Photo ; :size 1 . :Photo rdfs:label "Photo" . :size rdfs:label "Size" . | a
            :a s:name "A" ; s:isPartOf :b . :b s:name "B" .                                          | a b
            :a dc:title "A" ; :next :b . :b dc:title "B" ; :next :a .                                | a b
            :a a :T ; rdfs:label "A" ; :next :b . :b a :T ; rdfs:label "B" .                         | a b
            :a a foaf:Person ; foaf:name "A" ; foaf:knows :b . :b a foaf:Person ; foaf:name "B" ; foaf:knows :a . | a b
            :a a skos:Concept ; skos:prefLabel "A" ; skos:broader :b . :b a skos:Concept ; skos:prefLabel "B" . | a b
            :a a s:Person ; s:name "A" ; s:birthPlace :t . :t a s:Place ; s:name "T" .               | a
            """)
    void aTitleMakesARecordUnlessItOnlyNamesAValue(String turtle, String ids) throws IOException {
        assertThat(String.join(" ", column(turtle(turtle), "id")).replace("example.org/", ""))
                .isEqualTo(ids);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Turtle", "TriG", "N-Triples", "N-Quads", "RDF/XML", "JSON-LD"})
    void everySyntaxGivesTheSameRowWhateverTheFileIsCalled(String syntax) throws IOException {
        String turtle = ":a dct:title '廟'@zh-Hant ; dct:creator [ foaf:name '林甲' ] ; :width 5 ; dct:extent [ :cm 3 ] .";
        var graph = RDFParser.fromString(PREFIXES + turtle, Lang.TURTLE).toGraph();
        Path file = write(
                "data.txt",
                "\uFEFF"
                        + RDFWriter.source(graph)
                                .lang(RDFLanguages.nameToLang(syntax))
                                .asString());
        assertThat(GraphSources.isGraph(file)).isTrue();
        assertThat(rows(file)).isEqualTo(turtle(turtle));
        assertThat(column(rows(file), "statements").getFirst())
                .contains(
                        "<#creator-1> <http://xmlns.com/foaf/0.1/name> \"林甲\" .", "#sameAs> <http://example.org/a> .");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"id,title\n1,a\n", "[{\"id\": 1}]", "<list><a/></list>", "[{\"@context\": \"c\", \"o:id\": 1}]"})
    void aTableIsNoGraph(String text) throws IOException {
        assertThat(GraphSources.isGraph(write("data", text))).isFalse();
    }

    @Test
    void big5IsReadAndAListGivesItsMembers() throws IOException {
        Path file = Files.write(
                folder.resolve("a.ttl"),
                (PREFIXES + ":a dc:title '大稻埕的街道與商店' ; dc:creator ('林甲' [ foaf:name '陳乙' ]) .")
                        .getBytes(Charset.forName("Big5")));
        assertThat(column(rows(file), "creator")).containsExactly("林甲", "陳乙");
    }

    @Test
    void idsDifferAndDoNotDependOnTheOrderOrOnOtherRecords() throws IOException {
        String[] records = {
            "[] dc:title 'A' ; dc:date '1950' .",
            "[] dc:title 'A' ; dc:date '1951' .",
            "[] dc:title 'B' ; dc:identifier 'B-1' .",
            "<http://example.org/photo/1> dc:title 'C' .",
            "<http://example.org/letter/1> dc:title 'D' ."
        };
        List<String> ids = column(turtle(String.join("\n", records)), "id");
        assertThat(ids).doesNotHaveDuplicates().endsWith("B-1", "example.org/photo/1", "example.org/letter/1");
        assertThat(column(turtle(records[3] + records[1] + records[0]), "id"))
                .containsExactly(ids.get(3), ids.get(1), ids.get(0));
    }

    @Test
    void aSharedNodeDoesNotBringAllItsLinksAndWhatIsLeftOutIsTold() throws IOException {
        String works = IntStream.range(0, 60)
                .mapToObj(":w%1$d dc:title 'W' ; dct:creator :p . :p foaf:made :w%1$d .\n"::formatted)
                .collect(Collectors.joining());
        List<Row> rows = turtle(works + ":p foaf:name 'P' . :untitled :size 1 . :note :about :w0 ; :says 'torn' ."
                + "<urn:baoku:ns#staff> { :w0 :price 'secret' }");
        assertThat(column(rows, "statements"))
                .hasSize(60)
                .noneMatch(text -> text.contains("made") || text.contains("secret"));
        assertThat(column(rows, "statements").getFirst()).contains("torn");
        assertThat(warnings).hasSize(2).last().asString().contains("left out: 61", "<http://example.org/untitled>");
    }

    @Test
    void theContextOfSchemaOrgIsKnownAndNoOtherIsLoaded() throws IOException {
        String json = "{\"@context\": \"%s\", \"@type\": \"Book\", \"name\": \"廟\", \"author\": {\"name\": \"林甲\"}}";
        assertThat(column(rows(write("a.json", json.formatted("https://schema.org"))), "creator"))
                .containsExactly("林甲");
        var own = write("context.jsonld", "{\"@context\": {\"@vocab\": \"http://schema.org/\"}}");
        assertThatThrownBy(() -> rows(write("a.json", json.formatted(own.toUri()))))
                .hasMessageContainingAll("a.json uses the context", "fetches nothing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.ttl    | <x:a> <x:b> 1 .                                     | no subject has a title
            a.ttl    | ``                                                  | gives 0 triples
            a.ttl    | <x:a> <x:b> "cut                                    | a.ttl line 1: the Turtle cannot be read
            a.ttl    | <#m> <http://www.w3.org/ns/r2rml#subjectMap> [] .   | Give it after --mapping
            a.jsonld | {"@context": {}, "name":                            | the JSON-LD cannot be read
            a.rdf    | <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"> | the RDF/XML cannot be read
            a.rdf    | <!DOCTYPE r [<!ENTITY e SYSTEM "own.txt">]><r>&e;</r> | declares an external entity
            """)
    void whatCannotGiveRecordsIsRefused(String name, String text, String message) {
        assertThatThrownBy(() -> rows(write(name, text))).hasMessageContaining(message);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private List<Row> turtle(String text) throws IOException {
        return rows(write("a.ttl", PREFIXES + text));
    }

    private List<Row> rows(Path file) {
        var rows = new ArrayList<Row>();
        var report = GraphSources.ofFile(file, null).read(new RowSink() {
            @Override
            public void row(Row row) {
                rows.add(row);
            }

            @Override
            public void deleted(String id) {}
        });
        warnings = report.warnings().stream().map(Bilingual::en).toList();
        return rows;
    }

    private static List<String> column(List<Row> rows, String heading) {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.heading().equals(heading))
                .map(Cell::text)
                .toList();
    }
}
