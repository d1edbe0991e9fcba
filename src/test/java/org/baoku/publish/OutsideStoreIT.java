package org.baoku.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.sparql.exec.http.UpdateExecHTTP;
import org.baoku.testing.Client;
import org.baoku.testing.Edits;
import org.baoku.testing.Eventually;
import org.baoku.testing.Fuseki;
import org.baoku.testing.Postgres;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A separate Fuseki in place of TDB2. The records are fictional. */
class OutsideStoreIT {
    private static final String COUNT = "SELECT (COUNT(DISTINCT ?g) AS ?n) { GRAPH ?g { ?s ?p ?o } }";
    private static final String AWKWARD = "\\u0022 } } ; DROP ALL # \"'<𠀋>";

    @TempDir
    Path folder;

    @Test
    void twoServersShareOneStoreAndOutliveIt() throws IOException, SQLException, InterruptedException {
        try (var fuseki = new Fuseki(folder.resolve("fuseki"))) {
            fuseki.start();
            var archive = new TestArchive(folder.resolve("shared"));
            archive.write(
                    "baoku.toml",
                    "ledger = \"" + Postgres.newDatabase() + "\"\nsparql-results = 30\n" + fuseki.settings());
            archive.ingestNews(rows(25));
            assertThat(fuseki.select(COUNT)).containsExactly("25");

            try (var first = archive.serve();
                    var second = new TestServer(archive.open(), new DerivedFolder(folder.resolve("second")))) {
                Edits.retitle(first.archive(), "7", AWKWARD);
                Eventually.holds(() -> assertHasTitle(second, '"' + AWKWARD.replace("\"", "\"\"") + '"'));
                assertThat(ask(first, "SELECT * { ?s ?p ?o }")).isEqualTo(422);
                assertThat(ask(first, "SELECT * { SERVICE <urn:other> { ?s ?p ?o } }"))
                        .isEqualTo(400);
                assertThat(first.get("/sparql?update=DROP+ALL").statusCode()).isEqualTo(405);
                String seventh = "<http://localhost:8080/id/news/7>";
                assertThat(first.select("SELECT ?id FROM " + seventh + " { ?s dc:identifier ?id }"))
                        .containsExactly("7");
                assertThat(first.body("/sparql?query=" + Client.encode("DESCRIBE " + seventh)))
                        .contains("DROP ALL");

                fuseki.kill();
                Edits.retitle(second.archive(), "7", "停機時修改");
                archive.ok("withdraw", "news/8");
                first.awaitPublished();
                assertThat(first.body("/search?q=" + Client.encode("停機"))).contains("/records/news/7");
                var refused = first.get("/sparql?query=ASK%7B%7D");
                assertThat(refused.statusCode()).isEqualTo(503);
                assertThat(refused.body()).doesNotContain("127.0.0.1");

                fuseki.start();
                Eventually.holds(() -> assertThat(fuseki.select(COUNT)).containsExactly("24"));
                assertHasTitle(first, "停機時修改");
                assertHasTitle(second, "停機時修改");
            }
            assertThat(archive.folder().resolve("derived/tdb2")).doesNotExist();
            assertThat(folder.resolve("second/tdb2")).doesNotExist();
        }
    }

    @Test
    void commandsKeepItInStepAndLeaveOthersGraphsAlone() throws IOException, InterruptedException {
        try (var fuseki = new Fuseki(folder.resolve("fuseki"))) {
            var archive = new TestArchive(folder.resolve("archive"));
            archive.write("baoku.toml", fuseki.settings());
            assertThat(archive.ingestNews(rows(3)).status()).isZero();
            assertThat(archive.run("query", "ASK {}").err()).contains(fuseki.url("/sparql"), "See that it is running");
            try (var server = archive.serve()) {
                assertThat(server.get("/records/news/1").statusCode()).isEqualTo(200);
            }

            fuseki.startWithUnion();
            update(fuseki, "INSERT DATA { GRAPH <urn:theirs> { <urn:theirs> a <urn:thing> } }");
            assertThat(archive.ok("query", "SELECT ?t { ?s dc:identifier '1' ; dc:title ?t }"))
                    .contains("題");

            update(fuseki, "DROP GRAPH <http://localhost:8080/id/news/1>");
            assertThat(archive.run("check").out()).contains("news/1", "baoku rebuild");
            assertThat(archive.ok("rebuild")).contains("3 records");
            archive.ok("check");

            archive.write("baoku.toml", "base-url = \"https://archive.example.org\"\n" + archive.read("baoku.toml"));
            archive.ok("remap");
            assertThat(fuseki.select("SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }"))
                    .containsExactlyInAnyOrder(
                            "urn:theirs",
                            "https://archive.example.org/id/news/0",
                            "https://archive.example.org/id/news/1",
                            "https://archive.example.org/id/news/2");
        }
    }

    @Test
    void oneAddressWithoutTheOtherIsRefused() {
        var archive = new TestArchive(folder);
        archive.write("baoku.toml", "sparql-endpoint = \"http://127.0.0.1:3030/store\"\n");
        assertThat(archive.run("check").err()).contains("line 1", "needs sparql-update-endpoint");
    }

    private static String rows(int count) {
        return IntStream.range(0, count)
                .mapToObj(id -> news(String.valueOf(id), "1990-01-01", "題"))
                .collect(Collectors.joining());
    }

    private static void assertHasTitle(Client server, String title) {
        assertThat(server.select("SELECT ?t { ?s dc:identifier '7' ; dc:title ?t }"))
                .containsExactly(title);
    }

    private static int ask(Client server, String query) {
        return server.get("/sparql?query=" + Client.encode(query)).statusCode();
    }

    private static void update(Fuseki fuseki, String update) {
        UpdateExecHTTP.service(fuseki.url("/update")).update(update).execute();
    }
}
