package org.baoku.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Logs are set up once in a process, so this needs processes of its own. */
class VerboseTest {
    private static String errorsOfServing(Path archive, String... words) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of(BaokuProcess.JAVA, "-cp", System.getProperty("java.class.path")));
        command.addAll(BaokuProcess.QUICK_START);
        command.addAll(List.of(Main.class.getName(), "serve", "--port", "0"));
        command.addAll(List.of(words));
        try (var process = new BaokuProcess(command, archive, Map.of())) {
            process.awaitServing();
            process.terminate();
            return process.err();
        }
    }

    @Test
    void theLibrariesLogOnlyWhenAsked(@TempDir Path folder) throws IOException, InterruptedException {
        new TestArchive(folder).ok("init");

        assertThat(errorsOfServing(folder)).doesNotContain("jetty");
        assertThat(errorsOfServing(folder, "--verbose")).contains("INFO org.eclipse.jetty");
    }
}
