package org.baoku.edm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.baoku.testing.Client;
import org.baoku.testing.EdmRules;
import org.baoku.testing.Eventually;
import org.baoku.testing.Harvest;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every record is fictional. */
class EdmTest {
    private static final String TABLE = """
            編號,題名,語言,類型,授權,球場,緯度,經度
            1,甲,中文,,CC BY 4.0,海風球場,23.5,121.5
            2,乙,中文,,本館所有,,,
            3,丙,,,CC0,,,
            4,丁,,錄音,姓名標示-非商業性,,,
            5,戊,中文,,No Known Copyright,,,
            """;

    @TempDir
    Path folder;

    @Test
    void everyBuiltInProfileGivesValidEdm() {
        var archive = TestArchive.demo(folder);
        for (String name : List.of("clippings", "letters", "issues", "pages")) {
            archive.edit(
                    "baoku.toml",
                    "[collections." + name + "]",
                    "[collections." + name + "]\nrights-statement = \"InC\"");
        }
        archive.ingest(
                "dc", "dc", "identifier,title,subject,publisher,format,rights,language\n1,甲,燈塔,社,紙,CC0,Hokkien\n");
        archive.ingest("paper", "newspaper", "identifier,paper,date,rights,language\n1,望潮日報,1969-08-25,CC0,zh\n");
        archive.run("remap");

        try (var server = archive.serve()) {
            List<XmlText> records = Harvest.of(server, "ListRecords", "metadataPrefix=edm").pages().stream()
                    .flatMap(page -> page.all("RDF").stream())
                    .map(EdmRules::assertMet)
                    .toList();
            assertThat(records)
                    .hasSameSizeAs(Harvest.of(server, "ListIdentifiers", "metadataPrefix=oai_dc")
                            .ids());

            String base = server.archive().settings().baseUrl();
            var photo = XmlText.of(server.body("/records/photos/WC1970_0001?format=edm"));
            assertThat(EdmRules.type(photo)).isEqualTo("IMAGE");
            for (String url : List.of(
                    EdmRules.link(photo, "isShownBy"),
                    EdmRules.link(photo, "object"),
                    photo.first("isReferencedBy").attribute("rdf:resource"),
                    photo.first("Service").attribute("rdf:about") + "/info.json")) {
                assertThat(server.getBytes(url.substring(base.length())).statusCode())
                        .as(url)
                        .isEqualTo(200);
            }
            assertThat(server.get("/records/people/jiang-hailing?format=edm").statusCode())
                    .isEqualTo(404);
        }
    }

    @Test
    void whatEdmCannotTakeIsLeftOutAndListedButNeverWarnedOf() {
        var archive = new TestArchive(folder);
        archive.ok("init");

        String report = archive.ok("ingest", archive.write("t.csv", TABLE).toString(), "--json");

        assertThat(report).containsPattern("\"warnings\" ?: ?0");
        assertThat(archive.run("validate").out()).doesNotContain("EDM");
        var listed = archive.run("validate", "--edm");
        assertThat(listed.status()).isEqualTo(1);
        assertThat(listed.out().lines().limit(4))
                .containsExactly(
                        "t/2: its rights name no standard statement.",
                        "t/3: it is a text, and names no language.",
                        "t/4: its Creative Commons licence names no version.",
                        "t/5: Europeana does not accept its rights statement.");
        assertThat(archive.refused("show", "t/2", "--format", "edm"))
                .contains("no standard statement", "rights-statement");
        var export = archive.run(
                "export", "--format", "edm", "--out", folder.resolve("out").toString());
        assertThat(export.out()).contains("1 record", "4 published records are not in EDM");
        assertThat(folder.resolve("out/t/undated").toFile().list()).containsExactly("1.xml");

        String edm = archive.read("out/t/undated/1.xml");
        var first = EdmRules.assertMet(XmlText.of(edm));
        assertThat(first.texts("description")).containsExactly("球場：海風球場");
        assertThat(List.of(first.text("language"), first.text("lat"))).containsExactly("zh-Hant", "23.5");
        assertThat(RDFParser.fromString(edm, Lang.RDFXML).toGraph().size()).isGreaterThan(10);
    }

    @Test
    void anArchiveOfTheFirstReleaseGetsThePrefixFromItsServer() throws InterruptedException {
        var archive = new TestArchive(folder);
        archive.ok("restore", "src/test/archives/format-1/pair/backup.zip");
        archive.edit("baoku.toml", "[collections.news]", "[collections.news]\nrights-statement = \"InC\"");

        try (var server = archive.serve()) {
            Eventually.holds(() -> assertThat(server.get("/oai?verb=ListRecords&metadataPrefix=edm")
                            .body())
                    .contains("虛構的新標題", "虛構的好標題", "http://rightsstatements.org/vocab/InC/1.0/"));
        }
    }

    @Test
    void anArchivesOwnQueryMayDecideByAnyValue() {
        var archive = new TestArchive(folder);
        archive.ok("init");
        archive.write("queries/news/edm.rq", """
                PREFIX dc:  <http://purl.org/dc/elements/1.1/>
                PREFIX edm: <http://www.europeana.eu/schemas/edm/>
                CONSTRUCT {
                  ?record dc:title ?title ; dc:type "剪報" ; edm:type "IMAGE" ; edm:rights ?rights ;
                    edm:dataProvider ?institution ; edm:provider "虛構平台"
                }
                WHERE { ?record dc:title ?title ; dc:date ?date BIND (IF(STR(?date) < "1950", "PDM", "") AS ?rights) }
                """);

        archive.ingestNews(TestArchive.news("1", "1930-01-01", "甲") + TestArchive.news("2", "1990-01-01", "乙"));

        assertThat(EdmRules.assertMet(XmlText.of(archive.show("news/1", "edm"))).text("provider"))
                .isEqualTo("虛構平台");
        assertThat(archive.run("validate", "--edm").out()).contains("news/2").doesNotContain("news/1");
    }

    @Test
    void theCollectionsStatementStandsInOnlyWhereARecordHasNone() {
        var archive = new TestArchive(folder);
        archive.ok("init");
        archive.ok("ingest", archive.write("t.csv", TABLE).toString());
        archive.edit("baoku.toml", "[collections.t]", "[collections.t]\nrights-statement = \"CC BY-NC 3.0 TW\"");
        assertThat(archive.refused("show", "t/2", "--format", "edm")).contains("baoku remap");
        archive.ok("remap");

        assertThat(List.of("1", "2", "4"))
                .map(id -> EdmRules.link(EdmRules.assertMet(XmlText.of(archive.show("t/" + id, "edm"))), "rights"))
                .containsExactly(
                        "http://creativecommons.org/licenses/by/4.0/",
                        "http://creativecommons.org/licenses/by-nc/3.0/tw/",
                        "http://creativecommons.org/licenses/by-nc/3.0/tw/");
        assertThat(EdmRules.type(XmlText.of(archive.show("t/4", "edm")))).isEqualTo("SOUND");
        try (var server = archive.serve()) {
            var page = Jsoup.parse(server.body("/records/t/2"));
            assertThat(page.select(".facts").text()).contains("本館所有", "姓名標示-非商業性 (CC BY-NC 3.0 TW)", "非商業目的");
            assertThat(page.select("a[href=https://creativecommons.org/licenses/by-nc/3.0/tw/]"))
                    .hasSize(1);
            assertThat(server.get("/records/t/5?format=edm").statusCode()).isEqualTo(404);
        }

        archive.edit("baoku.toml", "CC BY-NC 3.0 TW", "CC BY-SA 4.0");
        archive.ok("remap");
        try (var server = archive.serve()) {
            assertThat(Harvest.of(server, "ListIdentifiers", "metadataPrefix=edm")
                            .headers())
                    .as("a record that leaves EDM leaves a tombstone")
                    .filteredOn(header -> header.attribute("status").equals("deleted"))
                    .singleElement()
                    .matches(header -> header.text("identifier").endsWith("t/4"));
            String never = Client.encode("oai:" + server.archive().settings().repositoryId() + ":t/5");
            assertThat(server.body("/oai?verb=GetRecord&metadataPrefix=edm&identifier=" + never))
                    .contains("cannotDisseminateFormat");
        }

        archive.edit("baoku.toml", "CC BY-SA 4.0", "CC BY-SA");
        assertThat(archive.refused("remap")).contains("rights-statement", "with its version");
    }
}
