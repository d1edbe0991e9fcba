package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.baoku.config.Intake;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Settings that change after an ingest has begun, and before its turn to write. */
class WaitingTest {
    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
    }

    @Test
    void aNewCollectionIsLiftedByTheSettingsThatHoldAtItsTurn() {
        archive.ok("init", "--base-url", "http://old.example.org");

        ingestWhile(() -> archive.edit("baoku.toml", "old.example.org\"", "new.example.org\""));

        assertThat(archive.show("e/1", "nt"))
                .contains("<http://new.example.org/id/e/1>")
                .doesNotContain("old.example");
    }

    @Test
    void aChangeOfHowRowsAreReadRefusesTheIngest() {
        archive.ingest("e", "events", "id,date,title\n2,1960,虛構乙\n", "--default", "category=舊");

        assertThatThrownBy(() -> ingestWhile(() -> archive.edit("baoku.toml", "舊", "新")))
                .hasMessageContaining("Run the ingest again");
    }

    private void ingestWhile(Runnable meanwhile) {
        var source = Sources.open(
                archive.write("t.csv", "id,date,title\n1,1960,虛構甲\n").toString(),
                new SourceOptions(null, null, null, null, null, null, heading -> true));
        var request = new IngestRequest(source, "e", Intake.of("events"), null, Set.of(), "tester", List.of());
        try (var open = archive.open()) {
            new Ingest(open, request, new Observer() {
                        @Override
                        public void read(long rows) {
                            meanwhile.run();
                        }
                    })
                    .run();
        }
    }
}
