package org.baoku.lift;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.model.Cell;
import org.baoku.model.Row;
import org.baoku.profile.Column;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A profile such as Baoku makes from a table. The monuments are fictional. */
class TableProfileTest {
    private static final String MAPPING = """
            @prefix bk:    <urn:baoku:ns#> .
            @prefix fn:    <urn:baoku:function#> .
            @prefix field: <urn:baoku:field:> .
            @prefix dc:    <http://purl.org/dc/elements/1.1/> .
            @prefix edtf:  <http://id.loc.gov/datatypes/edtf/> .
            @prefix rdfs:  <http://www.w3.org/2000/01/rdf-schema#> .
            @prefix rr:    <http://www.w3.org/ns/r2rml#> .
            @prefix rml:   <http://semweb.mmlab.be/ns/rml#> .
            @prefix fnml:  <http://semweb.mmlab.be/ns/fnml#> .
            @prefix fno:   <https://w3id.org/function/ontology#> .
            <#profile> a bk:Profile ; bk:unionCatalog true ; bk:gentle true ; bk:idColumn "identifier" ; bk:column
              [ bk:name "identifier" ; bk:heading "caseId" ; bk:nothing "NULL" ; bk:gives dc:identifier ] ,
              [ bk:name "title" ; bk:heading "name@en", "name@zh-TW" ; bk:values bk:Several ; bk:gives dc:title ] ,
              [ bk:name "description" ; bk:heading "Note" ; bk:reads bk:Html ; bk:gives dc:description ] ,
              [ bk:name "note" ; bk:heading "note" ; bk:staffOnly true ; bk:gives field:note ] ,
              [ bk:name "date" ; bk:heading "notices" ; bk:member "day" ; bk:kind bk:Date ; bk:gives dc:date ] ,
              [ bk:name "公告" ; bk:heading "notices" ; bk:reads bk:Lists ; bk:gives field:公告 ] ,
              [ bk:name "kinds" ; rdfs:label "類別" ; bk:heading "kinds" ; bk:separator "," ; bk:nothing "NULL" ;
                bk:facet true ; bk:levels "/" ; bk:gives field:類別 ] ,
              [ bk:name "publisher" ; bk:default "{archive-name}" ; bk:gives dc:publisher ] ,
              [ bk:name "rights" ; bk:gives dc:rights ] .
            <#record> rml:logicalSource [ rml:source "record" ] ; rr:subjectMap [ rml:reference "record-iri" ] ;
              rr:predicateObjectMap
              [ rr:predicate dc:identifier ; rr:objectMap [ rml:reference "record-id" ] ] ,
              [ rr:predicate dc:title ; rr:objectMap <#title> ] ,
              [ rr:predicate field:類別 ; rr:objectMap [ rml:reference "kinds" ] ] ,
              [ rr:predicate field:公告 ; rr:objectMap [ rml:reference "公告" ] ] ,
              [ rr:predicate field:note ; rr:objectMap [ rml:reference "note" ] ] ,
              [ rr:predicate dc:description ; rr:objectMap [ rml:reference "description" ] ] ,
              [ rr:predicate dc:publisher ; rr:objectMap [ rml:reference "publisher" ] ] ,
              [ rr:predicate dc:rights ; rr:objectMap [ rml:reference "rights" ] ] ,
              [ rr:predicate dc:date ; rr:objectMap <#date> ] .
            <#date> rr:datatype edtf:EDTF ; fnml:functionValue [ rr:predicateObjectMap
              [ rr:predicate fno:executes ; rr:object fn:date ] , [ rr:predicate fn:text ; rr:objectMap [ rml:reference "date" ] ] ] .
            <#title> fnml:functionValue [ rr:predicateObjectMap
              [ rr:predicate fno:executes ; rr:object fn:opening ] , [ rr:predicate fn:text ; rr:objectMap <#joined> ] ] .
            <#joined> fnml:functionValue [ rr:predicateObjectMap
              [ rr:predicate fno:executes ; rr:object fn:join ] , [ rr:predicate fn:text ; rr:objectMap [ rml:reference "title" ] ] ] .
            """;
    private static final String TABLE = """
            caseId,name@en,name@zh-TW,Note,note,notices,kinds,rights,title
            1,Salt temple,鹽廟,<p>Old.</p>,MARKER,"[{'kind': '指定', 'day': '1998-04-30'}]","建築/寺廟,橋；梁",MARKER,MARKER
            2,Mill,,,,"[{'day': '1998-13-45'}]",NULL,,
            3,,,,,,,,
            """;
    private static final String FIELDS = "https://archive.example.org/fields/sites/";

    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.write("baoku.toml", "name = \"虛構文史館\"\nbase-url = \"https://archive.example.org\"\n");
        archive.write("rml/sites.ttl", MAPPING);
        archive.write("shapes/sites.ttl", """
                @prefix sh: <http://www.w3.org/ns/shacl#> .
                [] sh:targetSubjectsOf <urn:baoku:field:類別> ;
                   sh:property [ sh:path <urn:baoku:field:類別> ; sh:maxLength 4 ; sh:severity sh:Warning ] .
                """);
    }

    @Test
    void anIdAndATitleAreEnough() {
        var run = archive.ingest("c", "sites", TABLE);

        assertThat(run.out()).contains("2 added", "1 held");
        assertThat(run.err()).contains("title has no value");
        String report = archive.show("c/2", "shacl");
        assertThat(report)
                .contains("bk:LacksForCatalog", "dc:rights", "dc:subject", "dc:format", "bk:ImpossibleDate")
                .doesNotContain("dc:publisher", "sh:Violation");
        var dc = XmlText.of(archive.show("c/2", "oai_dc"));
        assertThat(dc.texts("date")).containsExactly("1998-13-45");
        assertThat(dc.texts("publisher")).containsExactly("虛構文史館");
        assertThat(archive.show("c/2", "nt")).doesNotContain("NULL", "Facet");
        assertThat(archive.run("validate").out())
                .contains("2 published records are not in DAC", "2 lack rights")
                .doesNotContain("left out of DAC");
    }

    @Test
    void ownFieldsAreMintedCheckedAndDescribed() {
        archive.ingest("c", "sites", TABLE);

        assertThat(archive.show("c/1", "nt"))
                .contains(
                        FIELDS + "類別> \"建築/寺廟\"",
                        FIELDS + "類別> <urn:baoku:ns#levels> \"/\"",
                        "ns#Facet>",
                        "\"鹽廟\"@zh-TW")
                .doesNotContain("MARKER", "urn:baoku:field:");
        assertThat(XmlText.of(archive.show("c/1", "oai_dc")).texts("description"))
                .containsExactly("Old.", "公告：指定 1998-04-30", "類別：建築/寺廟、橋；梁");
        assertThat(archive.show("c/1", "shacl")).contains("MaxLength", FIELDS + "類別", "kinds");
    }

    @Test
    void aNewLabelChangesThePresentation() {
        String before = collection().presentation();
        archive.edit("rml/sites.ttl", "rdfs:label \"類別\"", "rdfs:label \"種類\"");

        assertThat(collection().presentation()).isNotEqualTo(before);
    }

    @Test
    void aHeadingInAnotherCaseIsTakenOnlyWhereItCanMeanOneColumn() {
        var binding = new ColumnBinding(collection());

        assertThat(binding.unused(List.of("CASE_ID", "NOTE", "Kinds", "kinds", "description")))
                .containsExactly("NOTE", "Kinds", "description");
        assertThat(binding.headingsFeeding(column("description"), List.of("note")))
                .isEmpty();
        assertThat(binding.idOf(row("caseId", "NULL"))).isEmpty();
    }

    @Test
    void aCellUnderTheHeadingForAColumnFeedsIt() {
        Collection collection = collection();
        var binding = new ColumnBinding(collection);

        assertThat(collection.profile().columns())
                .allSatisfy(column -> assertThat(binding.values(row(binding.headingFor(column), "v"), column))
                        .containsExactly("v"));
    }

    @Test
    void anEditReadsBackAsTypedAndLeavesOtherColumnsAlone() {
        Collection collection = collection();
        var binding = new ColumnBinding(collection);
        Row row = row(
                "caseId",
                "1",
                "name@en",
                "",
                "name@zh-TW",
                "鹽廟",
                "Note",
                "<p>Old.</p>",
                "notices",
                "[{'day': '1998'}]",
                "kinds",
                "a,b");

        for (Column column : collection.profile().columns()) {
            for (List<String> values : List.of(List.<String>of(), List.of("x"), List.of("<b>&amp;</b>, NULL||['y']"))) {
                Row edited = binding.withValues(binding.withValues(row, column, List.of("[1]")), column, values);

                assertThat(collection.profile().columns())
                        .allSatisfy(other -> assertThat(binding.values(edited, other))
                                .as("%s after %s", other.name(), column.name())
                                .isEqualTo(other.equals(column) ? values : binding.values(row, other)));
            }
        }
        Row retitled = binding.withValues(row, column("title"), List.of("鹽神廟", "Salt"));
        assertThat(RowMerger.merge(collection, binding, List.of(retitled)).values("title"))
                .containsExactly(new Fields.Value("鹽神廟", 2, "zh-TW"), new Fields.Value("Salt", 2, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bk:reads bk:Html        | bk:reads bk:Htm         | Did you mean "Html"?
            bk:separator ","        | bk:separator ""         | cannot be empty
            bk:gives field:公告     | bk:gives field:2020     | cannot name a field
            rr:predicate field:公告 | rr:predicate field:告示 | no column has bk:gives field:告示
            """)
    void aMistakeIsRefusedWithItsLine(String old, String broken, String message) {
        long line = MAPPING.lines().takeWhile(text -> !text.contains(old)).count() + 1;
        archive.edit("rml/sites.ttl", old, broken);

        assertThat(archive.refused("profile", "show", "sites")).contains("sites.ttl line " + line + ":", message);
    }

    private Collection collection() {
        try (var open = archive.open()) {
            return open.collectionWith("c", Intake.of("sites"));
        }
    }

    private Column column(String name) {
        return collection().profile().column(name).orElseThrow();
    }

    private static Row row(String... headingsAndTexts) {
        return new Row(
                2,
                IntStream.range(0, headingsAndTexts.length / 2)
                        .mapToObj(i -> new Cell(headingsAndTexts[2 * i], headingsAndTexts[2 * i + 1]))
                        .toList());
    }
}
