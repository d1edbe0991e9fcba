package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.time.Duration;
import org.baoku.model.RecordKey;
import org.baoku.testing.Harvest;
import org.baoku.testing.Outputs;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndoTest {
    private static final String SAME = news("same", "1990-01-01", "同") + news("same2", "1990-01-01", "同");
    private static final String A = SAME
            + news("edited", "1990-01-02", "舊")
            + news("gone", "1990-01-03", "去")
            + news("broken", "1990-01-04", "好")
            + news("mended", "1990-02-30", "壞");
    private static final String B = SAME
            + news("edited", "1991-01-02", "新")
            + news("new", "1990-01-05", "來")
            + news("broken", "1990-13-04", "壞")
            + news("mended", "1990-02-28", "好");

    private final TestClock clock = new TestClock("2026-01-01T00:00:00Z");
    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder, clock);
        archive.ingestNews(A);
    }

    @Test
    void undoBringsBackEveryOutputAndHarvestersSeeIt() {
        var afterA = Outputs.withoutDatestamps(archive);
        String heldAfterA = archive.run("validate").out();
        archive.ingestNews(B, "--sync");
        clock.advance(Duration.ofHours(1));

        try (var server = archive.serve()) {
            String lastVisit = Harvest.of(server, "ListIdentifiers", "metadataPrefix=oai_dc")
                    .responseDate();
            assertThat(archive.run("undo", "2").out()).startsWith("Change 3:");

            assertThat(Harvest.of(server, "ListRecords", "metadataPrefix=oai_dc&from=" + lastVisit)
                            .ids())
                    .containsExactlyInAnyOrder("edited", "gone", "new†", "mended†");
        }
        assertThat(Outputs.withoutDatestamps(archive)).isEqualTo(afterA);
        assertThat(archive.run("validate").out()).isEqualTo(heldAfterA);
        archive.ok("check");
    }

    @Test
    void undoAlsoPutsBackTheSettingsThatTheIngestSaved() {
        var afterA = Outputs.withoutDatestamps(archive);
        archive.ingestNews(SAME + news("edited", "", "新") + news("new", "", "來"), "--default", "coverage-zh=台灣");
        var afterB = Outputs.withoutDatestamps(archive);

        archive.run("undo", "2");
        assertThat(Outputs.withoutDatestamps(archive)).isEqualTo(afterA);
        assertThat(archive.read("baoku.toml")).doesNotContain("coverage-zh");

        archive.run("undo", "3");
        assertThat(Outputs.withoutDatestamps(archive)).isEqualTo(afterB);
    }

    @Test
    void aRecordChangedAgainSinceIsKeptUnlessTheUserSaysOtherwise() {
        archive.ingestNews(news("edited", "1990-01-02", "二"));
        archive.ingestNews(news("edited", "1990-01-02", "三"));

        assertThat(archive.run("undo", "2").out()).contains("1 kept", "--overwrite-edits");
        assertThat(archive.show("news/edited", "nt")).contains("\"三\"");
        archive.ok("undo", "3");
        archive.ok("undo", "2");
        assertThat(archive.show("news/edited", "nt")).contains("\"舊\"");
        assertThat(archive.ok("history", "news/edited")).contains("hotline: \"舊\" → \"二\"", "undo change 2");
    }

    @Test
    void aWithdrawalCanBeUndoneAndARemapCannot() {
        archive.ok("withdraw", "news/gone");
        archive.ok("undo", "2");
        archive.edit("baoku.toml", "Baoku archive", "新名字");
        archive.run("remap");

        assertThat(archive.show("news/gone", "nt")).contains("\"去\"");
        assertThat(archive.refused("undo", "4")).contains("remap");
        assertThat(archive.refused("undo", "9")).contains("baoku history");
    }

    @Test
    void anIngestDoesNotOverwriteAnEditUnasked() {
        var key = new RecordKey("news", "edited");
        try (var open = archive.open()) {
            long latest = open.ledger().holdings().state(key).latest();
            var other = open.ledger()
                    .history()
                    .versionsOf(new RecordKey("news", "gone"))
                    .getFirst();
            var edit = new Edit(key, other.submission(), null, latest);
            assertThat(edit.save(open, "editor")).isInstanceOf(Edit.Result.Saved.class);
            assertThat(edit.save(open, "late")).isInstanceOf(Edit.Result.Conflict.class);
        }

        var kept = archive.ingestNews(news("edited", "1990-01-02", "舊"));
        assertThat(kept.status()).isEqualTo(1);
        assertThat(kept.err() + kept.out()).contains("Kept: news/edited", "--overwrite-edits");
        assertThat(archive.show("news/edited", "nt")).contains("\"去\"");
        archive.ingestNews(news("edited", "1990-01-02", "舊"), "--overwrite-edits");
        assertThat(archive.show("news/edited", "nt")).contains("\"舊\"");
    }
}
