package org.baoku.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.baoku.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramTest {
    @TempDir
    Path folder;

    @Test
    void givesItsStatusAndOutputAndLeavesNothingBehind() throws Exception {
        Programs.require("sh");
        var result = new Program("sh")
                .run(List.of("-c", "echo $WORD >&2; exit 3"), folder, Map.of("WORD", "word"), Duration.ofMinutes(1));

        assertThat(result).isEqualTo(new Program.Result(3, "word\n"));
        assertThat(folder).isEmptyDirectory();
        assertThat(new Program("baoku-no-such-program").isInstalled()).isFalse();
    }

    @Test
    void isKilledAtItsLimit() {
        Programs.require("sleep");

        assertThatThrownBy(() -> new Program("sleep").run(List.of("987"), folder, Map.of(), Duration.ofMillis(100)))
                .isInstanceOf(TimeoutException.class);
        assertThat(ProcessHandle.current().children())
                .noneMatch(child -> child.info().commandLine().orElse("").endsWith("sleep 987"));
    }
}
