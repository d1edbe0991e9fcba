package org.baoku.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.baoku.config.Intake;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunLogTest {
    @Test
    void theHeartbeatOutlivesFailedSavesAndEndsOnceTheEndIsSaved(@TempDir Path folder) throws IOException {
        var run = new Run(folder, 1, Clock.systemUTC());
        var log = new RunLog(run, new Plan(Plan.Part.ANY, Intake.of("news")), true, () -> false);
        Path inTheWay = Files.createDirectories(folder.resolve("standing.json/in-the-way"));

        assertThat(log.beat()).isTrue();
        log.end(new Standing.Ending(0, List.of(), List.of(), 0, ""));
        log.stop();
        assertThat(log.beat()).isTrue();
        Files.delete(inTheWay);
        Files.delete(folder.resolve("standing.json"));

        assertThat(log.beat()).isFalse();
        assertThat(run.standing().stage()).isEqualTo(Standing.Stage.DONE);
    }
}
