package org.baoku.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.baoku.model.Refusal;
import org.baoku.testing.SameRows;
import org.baoku.testing.SameRows.Kind;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SameRowsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyKindOfSourceGivesTheSameCells(Kind kind) throws Exception {
        var saved = SameRows.in(kind, folder);

        var taken = Taken.from(saved.location(), saved.options());

        assertThat(taken.report().headings()).isEqualTo(SameRows.HEADINGS);
        assertThat(taken.texts()).isEqualTo(SameRows.ROWS);
    }

    @ParameterizedTest
    @EnumSource(
            names = {"POSTGRESQL", "MARIADB"},
            mode = EnumSource.Mode.EXCLUDE)
    void anUploadIsKnownByItsContent(Kind kind) throws Exception {
        Path upload = Files.move(file(kind), folder.resolve("上傳 #1.tmp"));

        var source = Sources.open(upload, "table.csv", SourceOptions.NONE);

        assertThat(source.describe()).isEqualTo("table.csv");
        assertThat(Taken.from(source).texts()).isEqualTo(SameRows.ROWS);
    }

    @ParameterizedTest
    @EnumSource(
            names = {"POSTGRESQL", "MARIADB"},
            mode = EnumSource.Mode.EXCLUDE)
    void halfAFileIsRefused(Kind kind) throws Exception {
        Path file = file(kind);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));

        assertThatThrownBy(() -> Taken.from(file)).isInstanceOf(Refusal.class).hasMessageStartingWith("news.");
    }

    @ParameterizedTest
    @EnumSource
    void anOptionThatDoesNotApplyIsRefused(Kind kind) throws Exception {
        String location = SameRows.in(kind, folder).location();

        assertThatThrownBy(() -> Sources.open(location, Taken.option("set", "a")))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("--set does not apply");
    }

    private Path file(Kind kind) throws Exception {
        return Path.of(SameRows.in(kind, folder).location().replace("jdbc:sqlite:", ""));
    }
}
