package org.baoku.oai;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.config.Intake;
import org.baoku.ingest.Ingest;
import org.baoku.ingest.IngestRequest;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Outcome;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.testing.Harvest;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.baoku.testing.TestServer;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Harvesting an archive that is being written to. */
class ChangingArchiveTest {
    private static final String SIX = IntStream.rangeClosed(1, 6)
            .mapToObj(i -> news("" + i, "1990-01-01", "題"))
            .collect(Collectors.joining());
    private static final String ALL = "metadataPrefix=oai_dc";

    private final TestClock clock = new TestClock("2026-01-01T00:00:00Z");
    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder, clock);
        archive.write("baoku.toml", "oai-page-size = 2\n");
        archive.ingestNews(SIX);
        clock.advance(Duration.ofHours(1));
    }

    private static List<String> changedSince(TestServer server, String date) {
        return Harvest.of(server, "ListIdentifiers", ALL + "&from=" + date).ids();
    }

    @Test
    void aTokenOutlivesARestartAndWritesMakeItMissNothing() {
        XmlText first;
        try (var server = archive.serve()) {
            first = XmlText.of(server.body("/oai?verb=ListRecords&metadataPrefix=dac&set=news"));
        }
        archive.ingestNews(news("1", "1990-01-01", "改") + news("3", "1990-01-01", "改") + news("0", "1990-01-01", "新"));
        archive.ok("withdraw", "news/4");

        try (var server = archive.serve()) {
            var rest = Harvest.of(server, "ListRecords", "resumptionToken=" + first.text("resumptionToken"));

            assertThat(first.texts("DigiArchiveID")).containsExactly("1", "2");
            assertThat(rest.ids()).containsExactly("5", "6", "1", "3", "0", "4†");
            assertThat(rest.pages().getFirst().all("DACatalog")).hasSize(2);
        }
    }

    @Test
    void aHarvesterThatVisitedDuringAnIngestMissesNothingNextTime() {
        var visits = new ArrayList<String>();
        Path table = archive.write("more.csv", TestArchive.NEWS_HEADER + news("7", "", "新"));
        try (var server = archive.serve();
                var writer = archive.open()) {
            var request = new IngestRequest(
                    Sources.open(table.toString(), SourceOptions.NONE),
                    "news",
                    Intake.of(""),
                    null,
                    Set.of(),
                    "test",
                    List.of());
            new Ingest(writer, request, new Observer() {
                        @Override
                        public void outcome(Outcome outcome) {
                            clock.advance(Duration.ofMinutes(10));
                            var harvest = Harvest.of(server, "ListIdentifiers", ALL);
                            assertThat(harvest.ids()).hasSize(6);
                            visits.add(harvest.responseDate());
                        }
                    })
                    .run();

            assertThat(changedSince(server, visits.getFirst())).containsExactly("7");
        }
    }

    @Test
    void onlyWhatThePublicCanSeeMovesADatestamp() {
        String header = "識別碼,標題,關鍵詞,典藏單位,作者-年齡,publish-author-details,權限備註\n";
        archive.ingest("letters", "letters", header + "100101A1,題,詞,社,26-30,是,a\n100101A2,題,詞,社,26-30,是,a\n");
        clock.advance(Duration.ofHours(1));
        archive.ingestNews(SIX);
        archive.ok("rebuild");
        archive.ok("remap");

        archive.ingest("letters", "letters", header + "100101A1,題,詞,社,26-30,是,staff only\n100101A2,題,詞,社,26-30,否,a\n");

        try (var server = archive.serve()) {
            assertThat(changedSince(server, "2026-01-01T02:00:00Z")).containsExactly("100101A2");
        }
    }

    @Test
    void aCollectionStartedWhileServingIsHarvestedAtOnce() {
        try (var server = archive.serve()) {
            archive.ingest("late", "news", TestArchive.NEWS_HEADER + news("x", "", "新"), "--default", "rights=r");

            assertThat(changedSince(server, "2026-01-01T01:00:00Z")).containsExactly("x");
        }
    }
}
