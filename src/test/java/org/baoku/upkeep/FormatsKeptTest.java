package org.baoku.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.baoku.ledger.Ledger;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens a small archive in each format that there has been. A new format adds a fixture, and none ever changes. */
class FormatsKeptTest {
    static IntStream formats() {
        return IntStream.rangeClosed(1, Ledger.FORMAT);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void anArchiveOfEveryFormatOpensWhole(int format, @TempDir Path folder) throws IOException {
        Path fixture = Path.of("src/test/archives/format-" + format);
        var archive = new TestArchive(folder);

        archive.ok("restore", fixture.resolve("backup.zip").toString());

        assertThat(archive.ok("history")).isEqualTo(Files.readString(fixture.resolve("history.txt")));
        assertThat(archive.run("validate").out()).isEqualTo(Files.readString(fixture.resolve("validate.txt")));
        assertThat(archive.show("photos/p1", "nt")).isEqualTo(Files.readString(fixture.resolve("p1.nt")));
        assertThat(archive.refused("show", "news/3")).contains("withdrawn");
        assertThat(archive.ok("check")).contains("3 records and 1 files");
        assertThat(archive.ok("user", "list")).contains("fictional-editor");
        archive.run("undo", "3");
        archive.run("remap");
        assertThat(XmlText.of(archive.show("news/1", "dac")).texts("Title")).containsExactly("虛構的舊標題");
        assertThat(XmlText.of(archive.show("news/1", "dac")).texts("Date")).containsExactly("1990-04-03");
        assertThat(archive.read("baoku.toml")).doesNotContain("coverage");
    }
}
