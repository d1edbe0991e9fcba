package org.baoku.source.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A graph goes the same way in as a table. All the data is fictional. */
class GraphIngestTest {
    private static final String PHOTO = "c/example.org/照片/1";
    private static final String GRAPH = GraphSourcesTest.PREFIXES + """
            <http://example.org/照片/1> a s:Photograph ; dct:title "廟口的戲臺"@zh-Hant, "Temple stage"@en ;
              dct:description "舊的說明" ; dct:creator [ foaf:name "林範例" ] ; dct:subject :opera, :unnamed ;
              dct:created "1965-03-02"^^xsd:date ; dct:isPartOf :album ; :width 12 ; dc:nonsense "x" ;
              dct:identifier "P-1" ; dc:contributor [ foaf:name "王範例" ] ; :page <http://example.org/100%> .
            :opera a skos:Concept ; skos:prefLabel "歌仔戲"@zh-Hant .
            :album s:name "相簿" ; s:author "陳範例" ; dc:date "1970-01-02T03:04:05Z"^^xsd:dateTime .
            """;

    private TestArchive archive;
    private Path scratch;

    @BeforeEach
    void start(@TempDir Path folder) {
        scratch = folder;
        archive = new TestArchive(folder.resolve("archive"));
    }

    @Test
    void aRecordKeepsWhatTheGraphSaysAndShowsItsDublinCore() {
        assertThat(ingest(GRAPH)).contains("2 added");
        String id = "/id/c/example.org%2F";
        assertThat(archive.show(PHOTO, "nt"))
                .contains(
                        "terms/title> \"Temple stage\"@en",
                        "1.1/title> \"廟口的戲臺\"@zh-Hant",
                        "/width> \"12\"^^<http://www.w3.org/2001/XMLSchema#integer>",
                        "owl#sameAs> <http://example.org/照片/1>",
                        "#creator-1> <http://xmlns.com/foaf/0.1/name> \"林範例\"",
                        "terms/contributor> <",
                        id + "album>")
                .doesNotContain("_:", "CreativeWork", "names/subject/http");
        assertThat(archive.show(PHOTO, "oai_dc"))
                .contains(">Temple stage</dc:title>", ">林範例</dc:creator>", ">歌仔戲</dc:subject>", ">1965-03-02</dc:date>")
                .contains(">http://example.org/unnamed</dc:subject>", "album</dc:relation>")
                .contains(">P-1</dc:identifier>", ">王範例</dc:contributor>")
                .doesNotContain("nonsense", "#contributor");
        assertThat(archive.show(PHOTO, "rdf")).contains("http://example.org/100%25");
        assertThat(archive.show("c/example.org/album", "oai_dc"))
                .contains(">相簿</dc:title>", ">陳範例</dc:creator>", ">1970-01-02</dc:date>");
        try (var server = archive.serve()) {
            for (String word : List.of("戲臺", "歌仔戲", "林範例", "陳範例")) {
                assertThat(server.body("/api/search?q=" + Client.encode(word))).containsPattern("\"total\": ?1");
            }
            String page = server.body("/records/c/" + Client.encode("example.org/照片/1"));
            assertThat(page.substring(page.indexOf("<main"), page.indexOf("</main>")))
                    .contains("href=\"/records/c/example.org%2Falbum\"")
                    .containsOnlyOnce("舊的說明");
        }
    }

    @Test
    void itIsUpdatedUndoneRemappedAndRestoredLikeAnyOther() {
        ingest(GRAPH);
        String first = archive.show(PHOTO, "nt");
        assertThat(ingest(GRAPH)).contains("2 unchanged");
        assertThat(ingest(GRAPH.replace(":width 12", ":width 13"))).contains("1 updated", "1 unchanged");
        archive.ok("undo", "2");
        assertThat(archive.show(PHOTO, "nt")).isEqualTo(first);

        String backup = scratch.resolve("backup.zip").toString();
        archive.ok("backup", backup);
        var copy = new TestArchive(scratch.resolve("copy"));
        copy.ok("restore", backup);
        copy.edit("baoku.toml", "http://localhost:8080", "https://archive.example");
        copy.ok("remap");
        assertThat(copy.show(PHOTO, "nt")).isEqualTo(first.replace("http://localhost:8080", "https://archive.example"));
    }

    @Test
    void itsRowsCanBeExportedChangedAndIngested() {
        ingest(GRAPH);
        archive.ok(
                "export",
                "--format",
                "csv",
                "--out",
                archive.folder().resolve("out").toString());
        archive.edit("out/c.csv", ",\"舊的說明\"", ",\"新的說明\"");
        String[] again = {"ingest", archive.folder().resolve("out/c.csv").toString(), "--collection", "c"};
        archive.ok(again);
        assertThat(archive.show(PHOTO, "nt"))
                .contains("新的說明", "/width>", "\"Temple stage\"@en")
                .doesNotContain("舊的說明");

        archive.edit("out/c.csv", "<http://example.org/width>", "width");
        archive.ok(again);
        assertThat(archive.run("validate").out()).contains("statements is not N-Triples");
    }

    @Test
    void itGoesToTheCatalogueOnceItHasTheSixFields() {
        ingest(GRAPH);
        assertThat(archive.refused("show", PHOTO, "--format", "dac")).contains("rights");
        ingest(GRAPH, "--default", "rights=範例館", "--default", "publisher=範例館", "--default", "format=相片");
        assertThat(archive.show(PHOTO, "dac")).contains("廟口的戲臺", "範例館");
    }

    @Test
    void aMappingsResultGoesIn() {
        archive.write("photos.csv", "編號,題名\n甲,廟口\n");
        String mapping =
                archive.write("photos.ttl", GraphSourcesTest.PREFIXES + """
                @prefix rr: <http://www.w3.org/ns/r2rml#> . @prefix rml: <http://semweb.mmlab.be/ns/rml#> .
                <#m> rml:logicalSource [ rml:source "photos.csv" ] ; rr:subjectMap [ rr:template "{編號}" ] ;
                  rr:predicateObjectMap [ rr:predicate s:name ; rr:objectMap [ rml:reference "題名" ] ] .
                """).toString();
        assertThat(archive.ok("ingest", "--mapping", mapping)).contains("1 added");
        String next = archive.write("next.csv", "題名,編號\n廟口,甲\n街景,乙\n").toString();
        assertThat(archive.ok("ingest", next, "--mapping", mapping)).contains("1 added", "1 unchanged");
        assertThat(archive.select("SELECT ?title { ?record dc:title ?title }")).containsExactlyInAnyOrder("廟口", "街景");
    }

    private String ingest(String turtle, String... options) {
        String[] command = {"ingest", archive.write("a.ttl", turtle).toString(), "--collection", "c"};
        return archive.ok(TestArchive.with(command, options));
    }
}
