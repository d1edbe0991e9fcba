package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.util.List;
import org.baoku.catalogue.Card;
import org.baoku.catalogue.Revision;
import org.baoku.catalogue.Values;
import org.baoku.model.RecordKey;
import org.baoku.model.StoredFile;
import org.baoku.profile.Column;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records and files that go and come back. All the records are fictional. */
class ReturningTest {
    private static final String HEADER = "autoid,hotline,paperid,pagename,rights,image\n";
    private static final String SCAN = "WC1966_0002.jpg";

    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
    }

    @Test
    void aWithdrawnRecordThatComesBackIsNamedAndOneThatIsKeptDoesNot() {
        String rows = news("1", "1990-01-01", "甲") + news("2", "1990-01-01", "乙") + news("3", "1990-01-01", "丙");
        archive.ingestNews(rows);
        archive.ok("withdraw", "news/1");
        archive.ok("withdraw", "news/2", "--keep");
        archive.ok("withdraw", "news/3");
        archive.ok("withdraw", "news/3", "--keep");

        assertThat(archive.ingestNews(rows, "--dry-run", "--json").out()).contains("\"kept\": 2, \"returned\": 1");
        var run = archive.ingestNews(rows);

        assertThat(run.out()).contains("1 added", "brought back by this source: news/1.", "withdraw --keep");
        assertThat(run.err()).contains("Kept: news/2", "Kept: news/3");
        assertThat(archive.refused("show", "news/2")).contains("withdrawn");
        assertThat(archive.refused("withdraw", "news/2", "--keep")).contains("withdrawn already");
        assertThat(archive.ingestNews(rows, "--overwrite-edits").out()).contains("2 added", "news/2, news/3");
    }

    @Test
    void scansStayThroughAWithdrawalAndAMistypedName() {
        ingest(SCAN, "--files", "examples/files");
        archive.ingest("n", "news", HEADER + "2,乙,報,版,權,\n", "--sync", "--force");
        ingest(SCAN);
        assertThat(files()).containsExactly(SCAN);

        ingest("slip.jpg");
        ingest("");
        ingest("another slip.jpg");
        assertThat(files()).isEmpty();
        ingest(SCAN);
        assertThat(files()).containsExactly(SCAN);
    }

    @Test
    void anEditFindsAScanThatAnEarlierVersionHad() {
        ingest(SCAN, "--files", "examples/files");
        ingest("slip.jpg");

        try (var open = archive.open()) {
            var revision = Revision.of(open, open.ledger().holdings().state(new RecordKey("n", "1")));
            Column image = revision.collection().profile().column("image").orElseThrow();
            var mended = new Card.Member("pictures", 0, Values.NONE.with(image, List.of(SCAN)));
            revision.edit(revision.card().withMembers("pictures", List.of(mended)), null)
                    .save(open, "tester");
        }

        assertThat(files()).containsExactly(SCAN);
    }

    @Test
    void aScanThatAnUndoTookBackStaysAway() {
        ingest(SCAN);
        ingest(SCAN, "--files", "examples/files");
        archive.ok("undo", "2");

        assertThat(ingest(SCAN).out()).contains("1 unchanged");
    }

    private TestArchive.Run ingest(String image, String... options) {
        return archive.ingest("n", "news", HEADER + "1,甲,報,版,權," + image + "\n", options);
    }

    private List<String> files() {
        try (var open = archive.open()) {
            return open.ledger().history().versionsOf(new RecordKey("n", "1")).getFirst().submission().files().stream()
                    .map(StoredFile::name)
                    .toList();
        }
    }
}
