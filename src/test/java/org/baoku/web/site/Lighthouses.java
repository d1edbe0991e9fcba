package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.testing.TestArchive;

/** A fictional list of lighthouses, with a profile such as is made from a table. It has no dates and no pictures. */
final class Lighthouses {
    static final String LONG_TITLE = "望潮嶼北岬燈塔附屬官舍、霧笛室暨 Fresnel lens 儲藏庫修復及再利用計畫".repeat(5);
    static final String KEEPER = "看守人甲";

    private static final List<String> MEASURES =
            IntStream.rangeClosed(1, 24).mapToObj(i -> "測量" + i).toList();

    private static final String PREFIXES = """
            @prefix bk: <urn:baoku:ns#> . @prefix field: <urn:baoku:field:> . @prefix code: <urn:baoku:code:> .
            @prefix dc: <http://purl.org/dc/elements/1.1/> . @prefix schema: <https://schema.org/> .
            @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix sh: <http://www.w3.org/ns/shacl#> .
            @prefix rr: <http://www.w3.org/ns/r2rml#> . @prefix rml: <http://semweb.mmlab.be/ns/rml#> .
            @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
            """;

    private record Column(String name, String property, String options) {}

    private static final List<Column> COLUMNS = Stream.concat(
                    Stream.of(
                            new Column("id", "dc:identifier", ""),
                            new Column("title", "dc:title", ""),
                            new Column("creator", "dc:creator", ""),
                            new Column("構造", "field:構造", "; bk:facet true ; rdfs:label 'Built of'@en, '構造'@zh-Hant"),
                            new Column("沿革", "field:沿革", "; bk:kind bk:Paragraphs"),
                            new Column("所在", "field:所在", "; bk:levels '/'"),
                            new Column("lat", "schema:latitude", ""),
                            new Column("lon", "schema:longitude", ""),
                            new Column("網頁", "field:site", "; bk:kind bk:Url"),
                            new Column("看守", "field:看守", "; bk:staffOnly true"),
                            new Column("subject", "dc:subject", ""),
                            new Column("rights", "dc:rights", ""),
                            new Column("publisher", "dc:publisher", "; bk:default '虛構燈塔協會'"),
                            new Column("format", "dc:format", "; bk:default '建築'")),
                    MEASURES.stream().map(name -> new Column(name, "field:" + name, "")))
            .toList();

    private Lighthouses() {}

    /** Record 1 lacks a subject and rights, record 2 lacks rights, and record 3 is whole and written right to left. */
    static TestArchive archive(Path folder) {
        var archive = new TestArchive(folder);
        archive.write("rml/lights.ttl", PREFIXES + mapping());
        archive.write("shapes/lights.ttl", PREFIXES + """
                <urn:baoku:shape:Light> a sh:NodeShape ; sh:targetClass schema:CreativeWork ; sh:property
                  [ sh:path field:構造 ; sh:maxCount 1 ] ,
                  [ sh:path field:看守 ; bk:codeList code:keepers ; sh:severity sh:Warning ] .
                """);
        archive.write("ontology/lights.ttl", PREFIXES + """
                code:keepers a skos:ConceptScheme .
                code:first a skos:Concept ; skos:inScheme code:keepers ; skos:prefLabel "%s"@zh-Hant .
                """.formatted(KEEPER));
        String history = "\"這座虛構的燈塔由 Imaginary Lighthouse Commissioners 設計，" + "歷經數次颱風與改建，塔身仍保有初建時的紅磚與鑄鐵旋梯。".repeat(4)
                + "\n第二段也是虛構的。\"";
        String blanks = ",".repeat(MEASURES.size());
        var run = archive.ingest(
                "lights",
                "lights",
                "id,title,creator,構造,沿革,所在,lat,lon,網頁,看守,subject,rights," + String.join(",", MEASURES) + "\n"
                        + "1," + LONG_TITLE + ",望潮鎮公所,磚造," + history
                        + ",虛構縣/望潮鎮/北岬,23.50000012,-121.25,https://lights.example/1?a=b," + KEEPER + "乙,,,"
                        + MEASURES.stream()
                                .map(name -> name.substring(2) + " 公尺")
                                .collect(Collectors.joining(",")) + "\n"
                        + "2,南岬燈塔,,鐵造,,虛構縣/南村,2700000,250000,," + KEEPER + ",燈塔," + blanks + "\n"
                        + "3,منارة خيالية (1),,磚造,\"هذا نص خيالي.\nوهذا أيضاً!\",虛構縣/望潮鎮/南岬,,,,,燈塔,虛構權利" + blanks
                        + "\n");
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        return archive;
    }

    /** The rules run against the order of the columns, which a page must follow all the same. */
    private static String mapping() {
        return """
                <#profile> a bk:Profile ; rdfs:label "Lighthouse"@en, "燈塔"@zh-Hant ;
                  bk:unionCatalog true ; bk:gentle true ; bk:idColumn "id" ; bk:column %s .
                <#record> rml:logicalSource [ rml:source "record" ] ;
                  rr:subjectMap [ rml:reference "record-iri" ; rr:class schema:CreativeWork ] ; rr:predicateObjectMap %s .
                """.formatted(
                        COLUMNS.stream()
                                .map(column -> "[ bk:name '%s' ; bk:gives %s %s ]"
                                        .formatted(column.name, column.property, column.options))
                                .collect(Collectors.joining(",\n")),
                        COLUMNS.reversed().stream()
                                .map(column -> "[ rr:predicate %s ; rr:objectMap [ rml:reference '%s' ] ]"
                                        .formatted(column.property, column.name))
                                .collect(Collectors.joining(",\n")));
    }
}
