package org.baoku.rml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.rml.input.SizeLimit;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the RML test cases do not try. All the data is fictional. */
class StandardMappingTest {
    private static final String PREFIXES = """
            @prefix rr: <http://www.w3.org/ns/r2rml#> . @prefix rml: <http://semweb.mmlab.be/ns/rml#> .
            @prefix ql: <http://semweb.mmlab.be/ns/ql#> . @prefix : <x:> . @prefix core: <http://w3id.org/rml/> .
            @prefix d2rq: <http://www.wiwiss.fu-berlin.de/suhl/bizer/D2RQ/0.1#> .
            """;
    private static final String CSV = "rml:logicalSource [ rml:source 'a.csv' ; rml:referenceFormulation ql:CSV ]";

    private TestArchive baoku;

    @BeforeEach
    void start(@TempDir Path folder) {
        baoku = new TestArchive(folder);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,''", "UTF-8,'\uFEFF'", "x-windows-950,''", "UTF-16LE,'\uFEFF'"})
    void chineseStaysChineseInAnIriAndABlankCellGivesNothing(String charset, String mark) throws IOException {
        String table = mark + "編號,題名\n臺北 1/2~,大稻埕的街道與商店\n乙,\n丙, \n,沒有編號的照片\n";
        Files.write(baoku.folder().resolve("a.csv"), table.getBytes(Charset.forName(charset)));
        assertThat(map(simple(CSV, "x:%E7%85%A7/{編號}", "題名")))
                .containsExactly("<x:%E7%85%A7/臺北%201%2F2~> <x:p> \"大稻埕的街道與商店\" .");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            題名                        | 廟
            $.題名                      | 廟
            box no                      | 12345678901234567890
            dc.title                    | dotted
            tags                        | a b
            tags[*]                     | a b
            tags[2]                     | b
            size.width cm               | 10.50
            ['size']['width cm']        | 10.50
            people[*].name              | 甲 乙
            people[?(@.age > 30)].name  | 乙
            people[?(@.name in ['甲'])].age | 20
            open                        | true
            nothing                     | ``
            size.absent                 | ``
            """)
    void aReferenceToJsonIsAKeyOrAPath(String reference, String values) {
        baoku.write("data/a.json", """
                {"items": [{"id": 1, "題名": "廟", "box no": 12345678901234567890, "dc.title": "dotted", "open": true,
                  "tags": ["a", null, "b"], "size": {"width cm": 10.50}, "nothing": null,
                  "people": [{"name": "甲", "age": 20}, {"name": "乙", "age": 40}, {}]}, null]}""");
        assertThat(texts(map(simple(source("data/a.json", "JSONPath", "$.items[*]"), "x:{id}", reference))))
                .isEqualTo(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dc:title                        | 廟&碑 Temple
            dc:title[@xml:lang='en']        | Temple
            note/text()                     | ab<c
            ../@name                        | 甲箱
            /list/owner                     | 範例館
            ancestor::box/@name             | 甲箱
            concat(../@name, '-', @id)      | 甲箱-1
            count(dc:title)                 | 2
            empty                           | ``
            other:absent                    | ``
            """)
    void aReferenceToXmlNamesThingsAsTheFileDoes(String reference, String values) throws IOException {
        Files.write(baoku.folder().resolve("a.xml"), """
                <?xml version="1.0" encoding="Big5"?>
                <!DOCTYPE list SYSTEM "absent.dtd" [<!ENTITY us "範例館">]>
                <list xmlns="urn:example:list" xmlns:dc="http://purl.org/dc/elements/1.1/"><owner>&us;</owner>
                  <box name="甲箱"><item id="1"><dc:title>廟&amp;碑</dc:title><dc:title xml:lang="en">Temple</dc:title>
                    <note>a<![CDATA[b<]]>c</note><empty/></item></box></list>""".getBytes(Charset.forName("Big5")));
        assertThat(texts(map(simple(source("a.xml", "XPath", "/list/box/item"), "x:{@id}", reference))))
                .isEqualTo(values);
    }

    @Test
    void thousandsOfRowsJoinAcrossFormats() {
        baoku.write("a.csv", "id,who,era\n" + lines(5000, "%1$d,p%1$d,old\n") + "blank,,old\nnew,p1,new\n");
        baoku.write("b.xml", "<all>" + lines(5000, "<p era='old'><key>p%d</key></p>") + "<p era='old'/></all>");
        assertThat(map("""
                <#a> %s ; rr:subjectMap [ rr:template "x:{id}" ] ; rr:predicateObjectMap [ rr:predicate :p ;
                  rr:objectMap [ rr:parentTriplesMap <#b> ;
                    rr:joinCondition [ rr:child "who" ; rr:parent "key" ], [ rr:child "era" ; rr:parent "@era" ] ] ] .
                <#b> %s ; rr:subjectMap [ rr:template "x:{key}" ] .""".formatted(CSV, source("b.xml", "XPath", "//p"))))
                .hasSize(5000)
                .endsWith("<x:4999> <x:p> <x:p4999> .");
    }

    @Test
    void aSourceJoinsItselfByItsCondition() {
        baoku.write("a.csv", "id,in\n1,\n2,1\n");
        assertThat(map("""
                <#a> rml:logicalSource <#s> ; rr:subjectMap [ rr:template "x:{id}" ] ; rr:predicateObjectMap [
                  rr:predicate :p ; rr:objectMap [ rr:parentTriplesMap <#a> ; rr:joinCondition [ rr:child "in" ; rr:parent "id" ] ] ] .
                <#s> rml:source "a.csv" .""")).containsExactly("<x:2> <x:p> <x:1> .");
    }

    @Test
    void languagesAndDatatypesAreKeptAndWhatIsLeftOutIsTold() {
        baoku.write("a.csv", "t,lang,link\n廟,zh-Hant,no link\nb,,\nc,Chinese,\n");
        var run = baoku.run("map", write("""
                <#a> %s ; rr:subject :s ; rr:predicateObjectMap [ rr:predicate :p ; rr:object "x"@en, 5 ;
                  rr:objectMap [ rml:reference "t" ; rml:languageMap [ rml:reference "lang" ] ],
                               [ rml:reference "link" ; rr:termType rr:IRI ] ] .""".formatted(CSV)));
        assertThat(run.out().lines().map(line -> line.replaceAll("<x:.> | \\.$|http.*#", "")))
                .containsExactly("\"x\"@en", "\"5\"^^<integer>", "\"廟\"@zh-Hant", "\"b\"", "\"c\"");
        assertThat(run.err()).contains("cannot be an IRI, such as \"no link\"", "language tag, such as \"Chinese\"");
    }

    @Test
    void blankNodesAreTheSameForTheSameValueAndElseDiffer() {
        baoku.write("a.csv", "id,name\n1,Lin A\n2,Lin A\n");
        List<String[]> quads = map("""
                <#a> %1$s ; rr:subjectMap [ rr:termType rr:BlankNode ] ;
                  rr:predicateObjectMap [ rr:predicate :by ; rr:objectMap [ rr:template "{name}" ; rr:termType rr:BlankNode ] ] .
                <#b> %1$s ; rr:subjectMap [ rr:template "{name}" ; rr:termType rr:BlankNode ; rr:class :C ] .
                """.formatted(CSV)).stream()
                .map(line -> line.split(" ", -1))
                .toList();
        assertThat(quads).hasSize(3);
        assertThat(quads.get(0)[0]).isNotEqualTo(quads.get(1)[0]);
        assertThat(quads.get(0)[2]).isEqualTo(quads.get(1)[2]).isEqualTo(quads.get(2)[0]);
    }

    @Test
    void r2rmlReadsADatabaseAndKeepsEveryDigit() throws SQLException {
        String url = "jdbc:sqlite:" + baoku.folder().resolve("a.db");
        try (var connection = DriverManager.getConnection(url);
                var statement = connection.createStatement()) {
            statement.executeUpdate(
                    "CREATE TABLE \"藏品 表\" (Id, v); INSERT INTO \"藏品 表\" VALUES (1, 9007199254740993), (2, 0.025), (3, NULL)");
        }
        String mapping = write("""
                <#a> rr:logicalTable [ rr:tableName '"藏品 表"' ] ; rr:subjectMap [ rr:template 'x:{"Id"}' ] ;
                  rr:predicateObjectMap [ rr:predicate :p ; rr:objectMap [ rr:column "V" ] ] .""");
        assertThat(baoku.ok("map", mapping, "--source", url).lines().map(line -> line.replaceAll("http.*#", "")))
                .containsExactly("<x:1> <x:p> \"9007199254740993\"^^<integer> .", "<x:2> <x:p> \"2.5E-2\"^^<double> .");
        assertThat(baoku.refused("map", mapping)).contains("does not say which", "--source");
        assertThat(map(simple(
                        "rml:logicalSource [ rml:source [ d2rq:jdbcDSN 'jdbc:sqlite:a.db' ] ; rml:query 'SELECT 7 AS n' ]",
                        "x:{n}",
                        "n")))
                .hasSize(1);
        String deleting = write(simple("rr:logicalTable [ rr:sqlQuery 'DELETE FROM a' ]", "x:{id}", "id"));
        assertThat(baoku.refused("map", deleting, "--source", url)).contains("must be one SELECT");
    }

    @Test
    void theNewerNamespaceIsReadAndAFileCanStandForTheSource() {
        Path other = baoku.write("other.jsonl", "{\"id\": 1}\n{\"id\": 2}\n");
        String mapping = write("""
                <#a> core:logicalSource [ core:source [ core:path "a.json" ] ; core:referenceFormulation core:JSONPath ] ;
                  core:subjectMap [ core:template "item/{$.id}" ; core:class :C ] .""");
        var run = baoku.run("map", mapping, "--source", other.toString());
        assertThat(run.out().lines()).hasSize(2);
        assertThat(run.err()).contains("Give the mapping a @base");
        assertThat(baoku.refused("map", mapping)).contains("a.json: there is no such file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rml:reference "titel"                    | a.csv has no column "titel". Did you mean "title"?
            rml:refrence "title"                     | no RML property "refrence". Did you mean "reference"?
            rr:template "{title"                     | do not pair
            rml:reference "id" ; rr:template "{id}"  | more than one
            rr:termType rr:IRI                       | needs an rr:constant
            rr:parentTriplesMap <#none>              | #none is no triples map
            <http://semweb.mmlab.be/ns/fnml#functionValue> [] | calls a function
            rml:reference "id" ]]                    | m.ttl line 4: the Turtle cannot be read
            """)
    void aMistakeIsRefusedWithItsPlace(String objectMap, String message) {
        baoku.write("a.csv", "id,title\n1,a\n");
        String mapping = "<#a> %s ; rr:subject :s ; rr:predicateObjectMap [ rr:predicate :p ; rr:objectMap [ %s ] ] .";
        assertThat(baoku.refused("map", write(mapping.formatted(CSV, objectMap))))
                .startsWith("m.ttl")
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"JSONPath", "XPath"})
    void aPathThatFindsNothingIsToldAndDamageIsRefused(String kind) {
        String whole = kind.equals("XPath") ? "<a>\n<id>1</id></a>" : "{\n\"id\": 1}";
        baoku.write("a", whole);
        String mapping = write(simple(source("a", kind, ""), "x:{id}", "titel"));
        assertThat(baoku.run("map", mapping).err()).contains("\"titel\" has no value anywhere in a.");
        baoku.write("a", whole.substring(0, whole.length() - 1));
        assertThat(baoku.refused("map", mapping)).contains("a line 2", "cannot be read");
    }

    @Test
    void nothingButTheNamedFilesIsRead() {
        var own = baoku.write("own.xml", "<secret>secret</secret>").toUri();
        baoku.write("a.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM '%s'>]><a>&e;</a>".formatted(own));
        assertThat(baoku.refused("map", write(simple(source("a.xml", "XPath", "/a"), "x:1", "."))))
                .contains("external entity");
        assertThat(baoku.refused(
                        "map", write(simple(source("own.xml", "XPath", "/*"), "x:1", "document('%s')".formatted(own)))))
                .contains("cannot be used as XPath 1.0");
    }

    @Test
    void aMappingCannotChooseAServerOrADriversSettings() throws IOException {
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
        try {
            String address = "//127.0.0.1:" + server.getAddress().getPort() + "/a";
            assertThat(baoku.refused("map", write(simple(source("http:" + address, "CSV", ""), "x:1", "id"))))
                    .contains("is remote, and Baoku fetches nothing");
            String database =
                    "rml:logicalSource [ rml:source [ d2rq:jdbcDSN 'jdbc:postgresql:%s?socketFactory=a.B' ] ; rr:tableName 't' ]";
            assertThat(baoku.refused("map", write(simple(database.formatted(address), "x:1", "id"))))
                    .contains("only if it is a plain URL of this machine");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void tooMuchIsRefusedWithTheLimit() {
        var mapping = new StandardMapping(Path.of(write(simple(CSV, "x:{id}", "id"))), null, null);
        baoku.write("a.csv", "id\n" + lines(101, "%d\n"));
        assertThatThrownBy(() -> mapping.run(new SizeLimit(1, 100))).hasMessageContaining("limit of 100 triples");
        baoku.write("a.csv", "id\n" + "1\n".repeat(1 << 19));
        assertThatThrownBy(() -> mapping.run(new SizeLimit(1, 100)))
                .hasMessageContaining("a.csv: a mapping or a graph may read 1 MB");
    }

    private static String source(String file, String kind, String iterator) {
        return "rml:logicalSource [ rml:source '%s' ; rml:referenceFormulation ql:%s ; rml:iterator '%s' ]"
                .formatted(file, kind, iterator);
    }

    private static String simple(String source, String template, String reference) {
        return """
                <#a> %s ; rr:subjectMap [ rr:template "%s" ] ;
                  rr:predicateObjectMap [ rr:predicate :p ; rr:objectMap [ rml:reference "%s" ] ] .
                """.formatted(source, template, reference);
    }

    private static String lines(int count, String format) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining());
    }

    private static String texts(List<String> quads) {
        return quads.stream()
                .map(quad -> quad.replaceAll("^[^\"]*\"|\" \\.$", ""))
                .collect(Collectors.joining(" "));
    }

    private String write(String mapping) {
        return baoku.write("m.ttl", PREFIXES + mapping).toString();
    }

    private List<String> map(String mapping) {
        return baoku.ok("map", write(mapping)).lines().toList();
    }
}
