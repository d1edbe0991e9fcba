package org.baoku.lift;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptStatementsTest {
    @Test
    void statementsAreNeverTakenForHtml(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        Path graph = archive.write("fictional.ttl", """
                <http://example.org/a> <http://purl.org/dc/terms/title> "虛構" ;
                  <http://example.org/markup> "<p>Tea &amp; rice</p>" .
                """);

        var run = archive.run("ingest", graph.toString(), "--collection", "g");
        archive.edit("baoku.toml", "[collections.g]", "[collections.g]\nhtml = true");
        archive.ok("remap");

        assertThat(run.err()).doesNotContain("looks like HTML");
        assertThat(archive.show("g/example.org/a", "nt"))
                .contains("<http://example.org/markup> \"<p>Tea &amp; rice</p>\"");
    }
}
