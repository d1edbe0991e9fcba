package org.baoku.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.SettingsSaver;
import org.baoku.config.SettingsEdit;
import org.baoku.testing.Eventually;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestClock;
import org.baoku.upkeep.BackupFolder.Kept;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DailyBackupsTest {
    private final TestClock clock = new TestClock("2030-01-01T15:00:00Z");
    private TestArchive home;
    private Archive archive;
    private DailyBackups backups;
    private Path drive;
    private Path folder;

    @BeforeEach
    void keepTwo(@TempDir Path place) throws IOException {
        drive = Files.createDirectory(place.resolve("drive"));
        folder = drive.resolve("backups");
        home = new TestArchive(place.resolve("archive"), clock);
        home.ok("init");
        archive = home.open();
        new SettingsSaver(archive)
                .save(SettingsEdit.ofArchive()
                        .set("backup-folder", folder.toString())
                        .set("backups-kept", 2));
        backups = new DailyBackups(archive);
        backups.look();
    }

    @AfterEach
    void close() {
        backups.close();
        archive.close();
    }

    private List<String> days() {
        return backups.status().kept().stream()
                .map(kept -> kept.file().getFileName().toString().substring(6, 16))
                .toList();
    }

    private void lookAfter(Duration time) {
        clock.advance(time);
        backups.look();
    }

    @Test
    void oneIsTakenEachDayOfTheArchivesZoneAndOnlyItsOwnOldOnesGo() throws IOException {
        Path anothers = Files.writeString(folder.resolve("baoku-2020-01-01-000000+0800-0123abcd.zip"), "fictional");
        lookAfter(Duration.ofMinutes(59));
        assertThat(days()).containsExactly("2030-01-01");
        assertThat(backups.status().age()).isEqualTo(Duration.ofMinutes(59));

        lookAfter(Duration.ofMinutes(1));
        lookAfter(Duration.ofDays(1));
        assertThat(days()).containsExactly("2030-01-03", "2030-01-02");
        assertThat(anothers).exists();
        assertThat(folder.toFile().list()).hasSize(4).noneMatch(name -> name.contains(".un"));
    }

    @Test
    void aStartCatchesUpAndASecondOfTheDayPushesNoOtherDayOut() throws InterruptedException {
        clock.advance(Duration.ofDays(9));
        backups.start();
        Eventually.holds(() -> assertThat(days()).containsExactly("2030-01-10", "2030-01-01"));

        clock.advance(Duration.ofMinutes(5));
        backups.takeSoon();
        Eventually.holds(() -> assertThat(backups.status().isRunning()).isFalse());
        assertThat(days()).containsExactly("2030-01-10", "2030-01-01");
        assertThat(backups.status().age()).isZero();
    }

    @Test
    void aServerLeavesTheFolderToAnotherThatIsAtIt() {
        var turn = new BackupFolder(archive, folder.toString()).tryLock().orElseThrow();
        try (turn) {
            lookAfter(Duration.ofDays(1));
        }
        assertThat(days()).containsExactly("2030-01-01");
        assertThat(backups.status().problem()).isNull();
    }

    @Test
    void anUnpluggedDriveIsShownAndTriedAgain() throws IOException {
        Path away = Files.move(drive, drive.resolveSibling("away"));
        lookAfter(Duration.ofDays(1));
        assertThat(backups.status().problem().en()).contains("failed", "Plug in its drive");
        assertThat(drive).doesNotExist();

        Files.move(away, drive);
        lookAfter(Duration.ofMinutes(15));
        assertThat(backups.status().problem()).isNull();
        assertThat(days()).containsExactly("2030-01-02", "2030-01-01");
    }

    @Test
    void settingsThatARestoreWouldRefuseCostNoGoodBackup() {
        List<Kept> before = backups.status().kept();
        home.write("baoku.toml", "name = ");
        lookAfter(Duration.ofDays(1));
        lookAfter(Duration.ofDays(1));
        assertThat(backups.status().problem().en()).contains("baoku.toml");
        assertThat(backups.status().kept()).isEqualTo(before);
    }

    @Test
    void theLastBackupWithAScanThatIsNowDamagedIsKept() {
        String scan = "files/originals/00/" + "0".repeat(64);
        home.write(scan, "a fictional scan");
        lookAfter(Duration.ofDays(1));
        home.write(scan, "a fictional sc?n");
        lookAfter(Duration.ofDays(1));
        lookAfter(Duration.ofDays(1));
        assertThat(days()).containsExactly("2030-01-04", "2030-01-03", "2030-01-02");
        assertThat(backups.status().problem().en()).contains("baoku-2030-01-02", "is kept");
    }
}
