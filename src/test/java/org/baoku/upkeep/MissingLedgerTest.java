package org.baoku.upkeep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baoku.testing.TestArchive.news;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.baoku.disk.Disk;
import org.baoku.ledger.LedgerFailure;
import org.baoku.testing.Edits;
import org.baoku.testing.Postgres;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An archive whose ledger has gone is never taken for an empty one. */
class MissingLedgerTest {
    private TestArchive archive;
    private Path ledger;
    private Path backup;

    @BeforeEach
    void start(@TempDir Path place) {
        archive = new TestArchive(place.resolve("archive"));
        ledger = archive.folder().resolve("ledger.db");
        backup = place.resolve("backup.zip");
        archive.ingestNews(news("1", "1990-01-01", "題"));
        archive.ok("backup", backup.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ledger.db", "ledger.db ledger.db.lock derived", "ledger.db .has-ledger derived"})
    void everyCommandRefusesAndTheLastBackupStays(String lost) throws IOException {
        byte[] good = Files.readAllBytes(backup);
        for (String name : lost.split(" ", -1)) {
            Disk.delete(archive.folder().resolve(name));
        }

        assertThat(archive.refused("check")).contains(ledger + " is missing", "baoku restore");
        assertThat(archive.refused("backup", backup.toString())).contains(ledger + " is missing");
        assertThat(archive.ingestNews(news("2", "", "新"), "--dry-run").err()).contains(ledger + " is missing");
        assertThat(backup).hasBinaryContent(good);
        assertThat(ledger).doesNotExist();
    }

    @Test
    void anEmptiedFileOrAnotherDatabaseIsRefusedToo() throws IOException, SQLException {
        Files.write(ledger, new byte[0]);
        assertThat(archive.refused("check")).contains("missing or empty");

        archive.write("baoku.toml", "ledger = \"" + Postgres.newDatabase() + "\"\n" + archive.read("baoku.toml"));
        assertThat(archive.refused("check")).contains("holds no ledger");
    }

    @Test
    void anOpenArchiveStartsNoEmptyLedgerEither() throws IOException {
        try (var open = archive.open()) {
            open.ledger().id();
            Files.move(ledger, ledger.resolveSibling("moved.db"));

            assertThatThrownBy(() -> Edits.retitle(open, "1", "改")).isInstanceOf(LedgerFailure.class);
        }
        assertThat(ledger).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ledger.db-wal", "ledger.db-journal"})
    void aRestoreRefusesToLieBesideTheLogOfAnotherLedger(String name) throws IOException {
        Files.delete(ledger);
        Path log = archive.write(name, "what a killed server left");

        assertThat(archive.refused("restore", backup.toString())).contains(name, "exists already");
        assertThat(ledger).doesNotExist();

        Files.delete(log);
        archive.ok("restore", backup.toString());
        assertThat(archive.ok("check")).contains("1 record", "all is well");
    }
}
