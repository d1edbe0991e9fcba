package org.baoku.oai;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.time.Duration;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.baoku.testing.TestServer;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One archive harvests another, and is harvested in turn. */
class AggregatingTest {
    private final TestClock clock = new TestClock("2026-01-01T00:00:00Z");
    private TestArchive union;
    private TestServer origin;

    @BeforeEach
    void harvestOnce(@TempDir Path folder) {
        var first = new TestArchive(folder.resolve("origin"), clock);
        first.ingestNews(news("1", "1990-01-01", "甲"));
        origin = first.serve();
        union = new TestArchive(folder.resolve("union"), clock);
        clock.advance(Duration.ofDays(7));
        assertThat(harvest()).contains("1 added");
    }

    @AfterEach
    void stop() {
        origin.close();
    }

    private String harvest() {
        return union.ok("ingest", origin.url("/oai"), "--collection", "all", "--profile", "dc");
    }

    @Test
    void aHarvestThatWasUndoneBringsItsRecordsAgain() {
        union.ok("undo", "1");

        assertThat(harvest()).contains("1 added");
    }

    @Test
    void aHarvestedRecordSaysWhereAndWhenItCameFrom() {
        clock.advance(Duration.ofDays(1));
        union.edit("baoku.toml", "Baoku archive", "聯合目錄");
        union.ok("remap");
        String request = "/oai?verb=ListRecords&metadataPrefix=oai_dc";

        try (var server = union.serve()) {
            XmlText record = XmlText.of(server.body(request)).first("record");
            XmlText from = record.first("about").first("originDescription");

            assertThat(record.text("datestamp")).isEqualTo("2026-01-09T00:00:00Z");
            assertThat(from.root().getNamespaceURI()).isEqualTo("http://www.openarchives.org/OAI/2.0/provenance");
            assertThat(from.attribute("harvestDate")).isEqualTo("2026-01-08T00:00:00Z");
            assertThat(from.attribute("altered")).isEqualTo("true");
            assertThat(from.text("baseURL")).endsWith("/oai");
            assertThat(from.text("identifier")).isEqualTo("oai:archive.example.org:news/1");
            assertThat(from.text("datestamp")).isEqualTo("2026-01-01T00:00:00Z");
            assertThat(from.text("metadataNamespace")).isEqualTo("http://www.openarchives.org/OAI/2.0/oai_dc/");
        }
        assertThat(XmlText.of(origin.body(request)).all("about")).isEmpty();
    }
}
