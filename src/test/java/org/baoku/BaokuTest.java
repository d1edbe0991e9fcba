package org.baoku;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.jena.query.QueryExecution;
import org.baoku.config.Intake;
import org.baoku.format.Format;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.search.Hit;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The entry for Java programs. The records are fictional. */
class BaokuTest {
    private static final String TABLE = "編號,名稱,類別\nT1,虛構宮,寺廟\nT2,虛構橋,橋梁\n";

    @TempDir
    Path folder;

    @Test
    void theManualsExampleRuns() throws IOException, InterruptedException {
        String manual = Files.readString(Path.of("docs/java.md"));
        Files.writeString(folder.resolve("Example.java"), manual.split("```java\n|\n```\n", -1)[2]);
        Files.writeString(folder.resolve("sites.csv"), TABLE);
        var command = List.of(
                BaokuProcess.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "Example.java",
                "sites.csv",
                "town");

        try (var example = new BaokuProcess(command, folder, Map.of())) {
            assertThat(example.succeed())
                    .containsSubsequence(
                            "2 added to sites", "<dc:title>虛構宮</dc:title>", "虛構橋", "Serving at http://127.0.0.1:");
        }
    }

    @Test
    void whatIsIngestedWhileServingIsFoundAtOnce() throws IOException {
        try (Baoku baoku = Baoku.open(folder.resolve("town"))) {
            baoku.ingest(Files.writeString(folder.resolve("sites.csv"), TABLE));
            URI site = baoku.serve(0);
            Path graph = Files.writeString(
                    folder.resolve("more.ttl"), "<https://example.org/塔> <http://purl.org/dc/terms/title> \"虛構塔\" .");

            assertThat(baoku.ingest(graph.toString(), "more", Intake.of(""))
                            .report()
                            .summary()
                            .added())
                    .isOne();

            assertThat(baoku.find("塔").hits()).extracting(Hit::title).containsExactly("虛構塔");
            assertThat(baoku.query("ASK { ?s dc:title '虛構塔' }", QueryExecution::execAsk))
                    .isTrue();
            Client reader = new Client() {
                @Override
                public String url(String path) {
                    return site + path;
                }
            };
            assertThat(reader.body("/records/sites/T1")).contains("虛構宮");
            assertThatThrownBy(() -> baoku.show(new RecordKey("sites", "T3"), Format.TTL))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("sites/T3");
        }
    }

    @Test
    void besideAServerItIngestsAndShowsButDoesNotSearch() throws IOException {
        var archive = new TestArchive(folder.resolve("town"));
        archive.ok("init");
        try (var server = archive.serve();
                Baoku baoku = Baoku.open(archive.folder())) {
            baoku.ingest(Files.writeString(folder.resolve("sites.csv"), TABLE));

            assertThat(baoku.show(new RecordKey("sites", "T2"), Format.TTL)).contains("虛構橋");
            assertThatThrownBy(() -> baoku.find("橋"))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("/api/search");
            server.awaitPublished();
            assertThat(server.body("/search?q=" + Client.encode("橋"))).contains("/records/sites/T2");
        }
    }
}
