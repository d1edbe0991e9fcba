package org.baoku.upkeep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.Client;
import org.baoku.testing.Edits;
import org.baoku.testing.Eventually;
import org.baoku.testing.Harvest;
import org.baoku.testing.Postgres;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two servers on one PostgreSQL ledger and one shared folder, each with its own TDB2 and Lucene. */
class SeveralServersIT {
    private static final List<String> IDS =
            IntStream.range(0, 25).mapToObj(String::valueOf).toList();

    @TempDir
    Path folder;

    private BaokuProcess second(TestArchive archive) throws IOException, InterruptedException {
        return new BaokuProcess(
                        BaokuProcess.quickCommand(BaokuProcess.JAR, "serve", "--port", "0"),
                        archive.folder(),
                        Map.of("BAOKU_DERIVED", folder.resolve("second").toString()))
                .awaitServing();
    }

    private static void assertHasTitle(Client server, String title) {
        assertThat(server.body("/records/news/7")).contains(title);
        assertThat(server.select("SELECT ?t { ?s dc:identifier '7' ; dc:title ?t }"))
                .containsExactly(title);
        assertThat(server.body("/api/search?q=" + Client.encode(title))).containsPattern("\"total\": ?1\\b");
    }

    @Test
    void eachFollowsTheLedger() throws IOException, SQLException, InterruptedException {
        var archive = new TestArchive(folder.resolve("shared"));
        archive.write("baoku.toml", "ledger = \"" + Postgres.newDatabase() + "\"\noai-page-size = 4\n");
        archive.ingestNews(IDS.stream().map(id -> news(id, "1990-01-01", "題")).collect(Collectors.joining()));

        try (var first = archive.serve()) {
            try (var second = second(archive)) {
                assertThat(Harvest.of(page -> page % 2 == 0 ? first : second, "ListRecords", "metadataPrefix=oai_dc")
                                .ids())
                        .isEqualTo(IDS);
                Edits.retitle(first.archive(), "7", "第一次修改");
                Eventually.holds(() -> assertHasTitle(second, "第一次修改"));
                second.kill();
            }
            Edits.retitle(first.archive(), "7", "停機時修改");
            archive.ok("withdraw", "news/8");

            try (var restarted = second(archive)) {
                assertHasTitle(restarted, "停機時修改");
                assertThat(restarted.select("SELECT ?s { ?s dc:identifier '8' }"))
                        .isEmpty();
            }
        }
        assertThat(archive.folder().resolve("ledger.db")).doesNotExist();
    }
}
