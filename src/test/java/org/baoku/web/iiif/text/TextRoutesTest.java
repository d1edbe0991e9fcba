package org.baoku.web.iiif.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.scantext.ScanFolder.alto;
import static org.baoku.scantext.ScanFolder.picture;
import static org.baoku.scantext.ScanFolder.row;
import static org.baoku.testing.Client.encode;
import static org.baoku.testing.Client.header;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baoku.format.Format;
import org.baoku.model.PageText;
import org.baoku.model.StoredFile;
import org.baoku.scantext.AltoReader;
import org.baoku.scantext.ScanFolder;
import org.baoku.source.file.SourceFile;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextRoutesTest {
    private static final String SECRET = "機密字句";

    private static ScanFolder scans;
    private static TestServer server;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ok("init");
        scans = new ScanFolder(archive)
                .put("bare.png", picture(1))
                .put("down.png", picture(2))
                .put("down.xml", alto("台灣少棒隊獲得世", "界冠軍"))
                .put("plain.png", picture(3))
                .put("plain.txt", "The <fictional> presi-\ndent & Anglo-\nSaxon\n" + "echo\n".repeat(501))
                .put("secret.png", picture(4))
                .put("secret.txt", SECRET);
        scans.ingest(row("a/b", "bare.png")
                + row("a/b", "down.png")
                + row("plain", "plain.png")
                + row("closed", "secret.png").replace(",,\n", ",否,\n")
                + row("waiting", "secret.png").replace(",,\n", ",,2999-01-01\n")
                + row("withdrawn", "secret.png")
                + row("closedLater", "secret.png"));
        scans.ingest(row("closedLater", "secret.png").replace(",,\n", ",否,\n"));
        archive.ok("withdraw", "paper/withdrawn");
        archive.ingest(
                "unlicensed",
                "clippings",
                "系統編號,題名,報紙名稱,日期,分類,開放權限,檔案名\nsecret,虛構剪報,虛構日報,1969-08-25,體育,館內閱覽,secret.png\n",
                "--files",
                scans.path().toString());
        server = archive.serve();
        server.awaitPublished();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void hitIsItsShareOfALineThatRunsDownInAnyVariant() throws IOException {
        var answer = server.get("/iiif/paper/a%2Fb/search?user=x&q=" + encode("少棒队"));
        JsonNode json = new ObjectMapper().readTree(answer.body());
        JsonNode item = json.at("/items/0");

        assertThat(header(answer, "Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(json.get("@context").asText()).isEqualTo("http://iiif.io/api/search/2/context.json");
        assertThat(json.get("ignored").toString()).isEqualTo("[\"user\"]");
        assertThat(json.get("items")).hasSize(1);
        assertThat(item.get("target").asText())
                .isEqualTo(json("/iiif/paper/a%2Fb/manifest").at("/items/1/id").asText() + "#xywh=180,40,20,60");
        assertThat(json.at("/annotations/0/items/0/motivation").asText()).isEqualTo("contextualizing");
        assertThat(json.at("/annotations/0/items/0/target/source")).isEqualTo(item.get("id"));
        assertThat(json.at("/annotations/0/items/0/target/selector/0").toString())
                .isEqualTo("{\"type\":\"TextQuoteSelector\",\"exact\":\"少棒隊\",\"prefix\":\"台灣\",\"suffix\":\"獲得世\"}");
    }

    @Test
    void hitOverTwoLinesHasTwoBoxesAndOneMatch() throws IOException {
        JsonNode json = json("/iiif/paper/a/b/search?q=" + encode("世界"));

        assertThat(json.get("items").findValuesAsText("target"))
                .map(target -> target.replaceFirst(".*#", ""))
                .containsExactly("xywh=180,140,20,20", "xywh=160,0,20,20");
        assertThat(json.at("/annotations/0/items")).hasSize(1);
        assertThat(json.at("/annotations/0/items/0/target").findValuesAsText("source"))
                .isEqualTo(json.get("items").findValuesAsText("id"));
    }

    @Test
    void manyHitsComeInPages() throws IOException {
        JsonNode first = json("/iiif/paper/plain/search?q=echo");
        JsonNode second = json(first.at("/next/id").asText().replaceFirst(".*?/iiif", "/iiif"));

        assertThat(first.get("items")).hasSize(500);
        assertThat(first.at("/items/0/target").asText()).endsWith("/canvas/1");
        assertThat(first.at("/partOf/total").asInt()).isEqualTo(501);
        assertThat(second.get("items")).hasSize(1);
        assertThat(second.get("startIndex").asInt()).isEqualTo(500);
        assertThat(second.at("/prev/id")).isEqualTo(first.get("id")).isEqualTo(first.at("/partOf/first/id"));
        assertThat(second.has("next")).isFalse();
        assertThat(status("/iiif/paper/plain/search?q=echo&page=3")).isEqualTo(404);
        assertThat(status("/iiif/paper/plain/search?q=echo&page=x")).isEqualTo(400);
    }

    @Test
    void parametersRestrictOnlyWhenGiven() throws IOException {
        assertThat(json("/iiif/paper/a%2Fb/search").get("items").findValuesAsText("value"))
                .containsExactly("台灣少棒隊獲得世", "界冠軍");
        assertThat(json("/iiif/paper/a%2Fb/search?motivation=tagging+supplementing")
                        .get("items"))
                .hasSize(2);
        assertThat(json("/iiif/paper/a%2Fb/search?motivation=commenting").get("items"))
                .isEmpty();
        assertThat(json("/iiif/paper/plain/search?q=president+-echo")
                        .get("items")
                        .findValuesAsText("value"))
                .containsExactly("presi-", "dent");
    }

    @Test
    void pagesAreCountedWithThoseThatHaveNoText() {
        assertThat(server.body("/iiif/paper/a%2Fb/text/2.txt")).isEqualTo("台灣少棒隊獲得世\n界冠軍\n");
        assertThat(List.of("1.txt", "3.txt", "0.xml", "x.xml"))
                .allMatch(name -> status("/iiif/paper/a%2Fb/text/" + name) == 404);
    }

    @Test
    void altoIsValidAndReadsBackAsItWas(@TempDir Path folder) throws IOException {
        for (String id : List.of("a/b", "plain")) {
            StoredFile file = scans.latest(id).submission().files().getLast();
            String alto = server.body("/iiif/paper/" + id + "/text/" + (id.equals("plain") ? 1 : 2) + ".xml");
            var written = new SourceFile(Files.writeString(folder.resolve("out.xml"), alto), "out.xml");

            assertThat(AltoReader.read(written)
                            .getFirst()
                            .on(file.page(1).orElseThrow(), PageText.Origin.ALTO)
                            .lines())
                    .isEqualTo(file.texts().getFirst().lines());
            XmlText.of(alto).assertValid("alto/alto-4-4.xsd");
        }
        assertThat(server.body("/iiif/paper/plain/text/1.xml"))
                .contains("SUBS_CONTENT=\"president\"")
                .doesNotContain("AngloSaxon");
    }

    @Test
    void realAltoIsMarkedOnItsPicture(@TempDir Path folder) throws IOException {
        Path issue = Shared.file("scans/batch_dlc_manyyears_ver01/data/sn83045462/0028065856A/1916082601");
        var archive = new TestArchive(folder);
        archive.ok("init");
        archive.ingest("paper", "newspaper", ScanFolder.HEADER + row("star", "0007.jpg"), "--files", issue.toString());

        try (var star = archive.serve()) {
            var mapper = new ObjectMapper();
            JsonNode items = mapper.readTree(star.body("/iiif/paper/star/search?q=tomorrow"))
                    .get("items");
            double scale = mapper.readTree(star.body("/iiif/paper/star/manifest"))
                            .at("/items/0/width")
                            .asInt()
                    / 21196.0;

            assertThat(items.findValuesAsText("value")).startsWith("tomor-", "row");
            assertThat(items.at("/0/target").asText())
                    .contains("#xywh=" + Math.round(3315 * scale) + "," + Math.round(1094 * scale) + ",");
            XmlText.of(star.body("/iiif/paper/star/text/1.xml")).assertValid("alto/alto-4-4.xsd");
        }
    }

    @Test
    void textOfAClosedScanIsOnNoRoute() {
        for (String record :
                List.of("paper/closed", "paper/closedLater", "paper/waiting", "paper/withdrawn", "unlicensed/secret")) {
            for (String end : List.of("search", "search?q=" + encode(SECRET), "text/1.xml", "text/1.txt")) {
                assertThat(status("/iiif/" + record + "/" + end)).isEqualTo(record.endsWith("withdrawn") ? 410 : 404);
            }
            assertThat(server.get("/records/" + record).body()).doesNotContain(SECRET);
            Format.ids()
                    .forEach(format -> assertThat(server.get("/records/" + record + "?format=" + format)
                                    .body())
                            .doesNotContain(SECRET));
        }
        assertThat(status("/records/paper/closed")).isEqualTo(200);
        assertThat(status("/records/unlicensed/secret")).isEqualTo(200);
        assertThat(server.select("SELECT ?s { ?s ?p ?o FILTER CONTAINS(STR(?o), '" + SECRET + "') }"))
                .isEmpty();
        assertThat(server.body("/search?q=" + encode(SECRET))).doesNotContain("href=\"/records/");
    }

    @Test
    void textIsInNoDescriptionOfItsRecord() {
        for (String path : List.of(
                "/records/paper/a%2Fb?format=oai_dc", "/oai?verb=ListRecords&metadataPrefix=oai_dc", "/feeds/latest")) {
            assertThat(server.body(path)).contains("虛構日報").doesNotContain("少棒");
        }
        assertThat(server.body("/records/paper/a%2Fb?format=ttl")).contains("少棒");
    }

    private static int status(String path) {
        return server.get(path).statusCode();
    }

    private static JsonNode json(String path) throws IOException {
        return new ObjectMapper().readTree(server.body(path));
    }
}
