package org.baoku;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.Programs;
import org.baoku.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other archives' real catalogues, each taken in by the packaged jar with no options. */
class CataloguesIT {
    @Test
    void everyCatalogueGoesInAndIsFoundByItsOwnWords(@TempDir Path folder) throws IOException, InterruptedException {
        Programs.require("python3");
        var command = List.of(
                Shared.file("catalogues/check").toString(),
                Path.of("baoku").toAbsolutePath().toString());

        try (var check = new BaokuProcess(
                command, folder, Map.of("BAOKU_JAVA_OPTS", String.join(" ", BaokuProcess.QUICK_START)))) {
            assertThat(check.succeed()).matches("(\\d+) of \\1 files went in; (\\d+) of \\2 answers are right\n");
        }
    }
}
