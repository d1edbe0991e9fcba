package org.baoku.oai;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baoku.testing.TestArchive.news;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.baoku.ledger.ChangeNote;
import org.baoku.testing.Client;
import org.baoku.testing.Eventually;
import org.baoku.testing.Harvest;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.baoku.testing.TestServer;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server whose settings change under it remaps by itself, and harvesters miss nothing. */
class ChangingSettingsTest {
    private static final String SETTINGS = """
            oai-page-size = 1
            repository-id = "a.example.org"
            [collections.news]
            profile = "news"
            catalog = ["Topic:Sport"]
            [collections.news.defaults]
            rights = "虛構報社"
            """;
    private static final String RECORD = "/oai?verb=GetRecord&metadataPrefix=dac&identifier=oai:a.example.org:news/1";

    private final TestClock clock = new TestClock("2026-01-01T00:00:00Z");
    private TestArchive archive;
    private TestServer server;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder, clock);
        archive.write("baoku.toml", SETTINGS);
        archive.ingestNews(news("1", "1990-01-01", "棒球") + news("2", "1991-01-01", "籃球"));
        clock.advance(Duration.ofHours(1));
        server = archive.serve();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void change(String path, String text) {
        clock.advance(Duration.ofHours(1));
        archive.write(path, text);
        server.archive().refresh();
    }

    private void changeAndAwait(String settings) throws InterruptedException {
        change("baoku.toml", settings);
        awaitHealth("ok\n");
        server.awaitPublished();
    }

    private void awaitHealth(String end) throws InterruptedException {
        Eventually.holds(() -> assertThat(server.body("/health")).endsWith(end));
    }

    /** The identifiers of what has changed in this hour, with a dagger if deleted. */
    private List<String> changed(String more) {
        var harvest = Harvest.of(server, "ListRecords", "metadataPrefix=dac&from=" + clock.instant() + more);
        assertThat(harvest.pages().getFirst().first("resumptionToken").attribute("completeListSize"))
                .isEqualTo(String.valueOf(harvest.headers().size()));
        return harvest.headers().stream()
                .map(header -> header.text("identifier").replace(".example.org", "")
                        + (header.attribute("status").isEmpty() ? "" : "†"))
                .toList();
    }

    @Test
    void aRemovedCollectionLeavesEveryRouteWithATombstoneAndComesBack() throws InterruptedException {
        changeAndAwait(SETTINGS.substring(0, SETTINGS.indexOf('[')));

        for (String set : List.of("", "&set=news", "&set=catalog.Topic")) {
            assertThat(changed(set)).containsExactly("oai:a:news/1†", "oai:a:news/2†");
        }
        assertThat(server.get("/records/news/1").statusCode()).isEqualTo(410);
        assertThat(server.get("/id/news/1").statusCode()).isEqualTo(410);
        assertThat(server.body("/search?q=" + Client.encode("球"))).doesNotContain("/records/news/");
        assertThat(server.body("/feeds/latest")).doesNotContain("棒球");
        assertThat(server.select("SELECT ?t { ?s dc:title ?t }")).isEmpty();

        changeAndAwait(SETTINGS);

        assertThat(changed("")).containsExactly("oai:a:news/1", "oai:a:news/2");
        assertThat(server.body("/records/news/1")).contains("棒球");
    }

    @Test
    void anIdentifierThatIsGivenUpLeavesATombstoneUntilItIsTakenBack() throws InterruptedException {
        changeAndAwait(SETTINGS.replace("catalog =", "oai-id = \"n{id}\"\ncatalog ="));
        assertThat(changed("")).containsExactly("oai:a:news/1†", "oai:a:n1", "oai:a:news/2†", "oai:a:n2");
        assertThat(changed("&set=news:1991")).containsExactly("oai:a:news/2†", "oai:a:n2");
        assertThat(XmlText.of(server.body(RECORD)).first("header").attribute("status"))
                .isEqualTo("deleted");

        changeAndAwait(SETTINGS.replace("a.example", "b.example"));
        assertThat(changed("")).containsExactly("oai:a:n1†", "oai:b:news/1", "oai:a:n2†", "oai:b:news/2");

        changeAndAwait(SETTINGS);
        assertThat(changed("")).containsExactly("oai:b:news/1†", "oai:a:news/1", "oai:b:news/2†", "oai:a:news/2");
        assertThat(Harvest.of(server, "ListIdentifiers", "metadataPrefix=oai_dc")
                        .ids())
                .hasSize(6);
        assertThat(archive.ok("check")).contains("all is well");
    }

    @Test
    void aProfileThatLeavesTheCatalogueLeavesTombstones() throws InterruptedException {
        archive.ok("profile", "copy", "news", "mine");
        archive.edit("rml/mine.ttl", "bk:unionCatalog true", "bk:unionCatalog false");

        changeAndAwait(SETTINGS.replace("profile = \"news\"", "profile = \"mine\""));

        assertThat(changed("")).containsExactly("oai:a:news/1†", "oai:a:news/2†");
        assertThat(server.body("/records/news/1")).contains("棒球");
    }

    @Test
    void changedOutputIsNeverServedUnderItsOldDatestamp() throws InterruptedException {
        try (var unused = server.archive().ledger().begin(new ChangeNote(ChangeNote.Kind.EDIT, "", ""), () -> {})) {
            change("baoku.toml", SETTINGS.replace("Sport", "Games"));
            awaitHealth("waiting for another change to finish.\n");

            for (String path : List.of(RECORD, "/records/news/1?format=dac", "/feeds/latest")) {
                var response = server.get(path);
                assertThat(response.statusCode()).as(path).isEqualTo(503);
                assertThat(Client.header(response, "Retry-After")).isEqualTo("30");
            }
            assertThat(server.body("/records/news/1")).contains("棒球");
        }
        awaitHealth("ok\n");
        assertThat(server.body(RECORD)).contains("Topic:Games", "<datestamp>" + clock.instant());

        change(
                "queries/news/dac.rq",
                "PREFIX dc: <http://purl.org/dc/elements/1.1/> CONSTRUCT { ?record dc:title \"另一個\" } {}");
        Eventually.holds(() -> assertThat(server.get(RECORD).statusCode()).isEqualTo(200));
        assertThat(server.body(RECORD)).doesNotContain("棒球").contains("<datestamp>" + clock.instant());
    }

    @Test
    void aSettingsFileThatIsMissingOrBrokenWithdrawsNothing() throws IOException {
        Files.delete(archive.folder().resolve("baoku.toml"));
        assertThatThrownBy(server.archive()::refresh).hasMessageContaining("is missing");
        archive.write("baoku.toml", SETTINGS.replace("profile", "porfile"));
        assertThatThrownBy(server.archive()::refresh).hasMessageContaining("porfile");

        assertThat(server.body("/health")).isEqualTo("ok\n");
        assertThat(server.body(RECORD)).contains("棒球");
    }

    @Test
    void aBrokenMappingIsReportedAndTheRecordsAreStillHarvested() throws IOException, InterruptedException {
        String mapping = Files.readString(Path.of("rml/news.ttl"));
        change("rml/news.ttl", mapping.replace("rml:reference \"hotline\"", "rml:reference \"hotlien\""));

        awaitHealth("has failed. The server's log says why.\n");
        assertThat(server.body(RECORD)).contains("棒球");

        change("rml/news.ttl", mapping + "\n# mended\n");
        awaitHealth("ok\n");
        assertThat(server.body(RECORD)).contains("<datestamp>2026-01-01T00:00:00Z");
    }
}
