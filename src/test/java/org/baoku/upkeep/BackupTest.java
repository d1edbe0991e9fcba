package org.baoku.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import org.baoku.testing.Outputs;
import org.baoku.testing.Postgres;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    private static final TestClock LATER = new TestClock("2040-01-01T00:00:00Z");
    private static TestArchive original;
    private static Path backup;

    @TempDir
    Path folder;

    @BeforeAll
    static void backUpWhileServing(@TempDir Path place) {
        original = TestArchive.demo(place.resolve("original"));
        backup = place.resolve("backup.zip");
        try (var server = original.serve()) {
            original.ok("profile", "copy", "news", "mine");
            original.ok("withdraw", "news/N0000002");
            original.ok("backup", backup.toString());
            assertThat(server.get("/records/news/N0000002").statusCode()).isEqualTo(410);
        }
    }

    private static void assertSameAsOriginal(TestArchive restored) {
        assertThat(Outputs.of(restored)).isEqualTo(Outputs.of(original));
        assertThat(restored.ok("history")).isEqualTo(original.ok("history"));
        assertThat(restored.ok("check")).isEqualTo(original.ok("check"));
        assertThat(restored.read("rml/mine.ttl")).isEqualTo(original.read("rml/mine.ttl"));
    }

    @Test
    void aBackupMovesAnArchiveToPostgresAndBackWithItsDatestampsAndHistory() throws IOException, SQLException {
        var shared = new TestArchive(folder.resolve("shared"), LATER);
        var alone = new TestArchive(folder.resolve("alone"), LATER);

        shared.ok("restore", backup.toString(), "--ledger", Postgres.newDatabase());
        shared.ok("backup", folder.resolve("again.zip").toString());
        alone.ok("restore", folder.resolve("again.zip").toString());

        assertThat(shared.folder().resolve("ledger.db")).doesNotExist();
        assertSameAsOriginal(shared);
        assertThat(alone.read("baoku.toml")).isEqualTo(original.read("baoku.toml"));
        assertSameAsOriginal(alone);
    }

    @Test
    void aRestoreReplacesNothing() {
        assertThat(original.refused("restore", backup.toString())).contains("exists already");
    }

    @Test
    void aDamagedBackupIsRefusedAndLeavesNothing() throws IOException {
        var target = new TestArchive(Files.createDirectory(folder.resolve("target")));
        byte[] bytes = Files.readAllBytes(backup);
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
        bytes[bytes.length / 2] ^= 1;
        Path flipped = Files.write(folder.resolve("flipped.zip"), bytes);

        assertThat(target.refused("restore", cut.toString())).contains("not a whole Baoku backup");
        assertThat(target.refused("restore", flipped.toString())).contains("not a whole Baoku backup");
        assertThat(target.folder()).isEmptyDirectory();
    }
}
