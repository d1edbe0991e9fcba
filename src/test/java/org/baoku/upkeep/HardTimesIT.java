package org.baoku.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baoku.bench.NewsGenerator;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.Programs;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HardTimesIT {
    @TempDir
    Path folder;

    private String[] ingest(String collection, int rows) throws IOException {
        Path table = folder.resolve(collection + ".csv");
        new NewsGenerator(1).write(table, rows);
        return new String[] {
            "ingest", table.toString(), "--collection", collection, "--profile", "news", "--default", "rights=r"
        };
    }

    @Test
    void twoIngestsAtOnceTakeTurns() throws IOException, InterruptedException {
        Path archive = Files.createDirectory(folder.resolve("archive"));
        String[] first = ingest("a", 1000);
        String[] second = ingest("b", 1000);

        try (var one = BaokuProcess.startQuickly(archive, first);
                var other = BaokuProcess.startQuickly(archive, second)) {
            assertThat(List.of(one.succeed().substring(0, 20), other.succeed().substring(0, 20)))
                    .containsExactlyInAnyOrder("Change 1: 1000 added", "Change 2: 1000 added");
        }

        assertThat(new TestArchive(archive).read("baoku.toml")).contains("[collections.a]", "[collections.b]");
        assertThat(new TestArchive(archive).ok("check")).contains("2000 records");
    }

    @Test
    void aFullDiskGivesAClearErrorAndHarmsNothing() throws IOException, InterruptedException {
        Path disk = Files.createDirectory(folder.resolve("disk"));
        Shared.require(
                run("mount", "-t", "tmpfs", "-o", "size=40m", "tmpfs", disk.toString()),
                "this user cannot mount a small disk");
        try {
            var archive = new TestArchive(disk);
            archive.ingestNews(TestArchive.news("1", "", "甲"));
            String settings = archive.read("baoku.toml");

            try (var tooMuchForTheLedger = BaokuProcess.startQuickly(disk, ingest("big", 24_000))) {
                assertThat(tooMuchForTheLedger.await()).isEqualTo(2);
                assertThat(tooMuchForTheLedger.err()).contains("disk is full").doesNotContain("\tat ");
            }
            assertThat(archive.read("baoku.toml")).isEqualTo(settings);
            assertThat(archive.ok("check")).contains("Checked 1 record");

            try (var tooMuchForTdb2 = BaokuProcess.startQuickly(disk, ingest("fits", 4000))) {
                assertThat(tooMuchForTdb2.await()).as(tooMuchForTdb2.err()).isEqualTo(1);
                assertThat(tooMuchForTdb2.err()).contains("The change is saved", "disk is full");
            }
            assertThat(run("mount", "-o", "remount,size=400m", disk.toString())).isTrue();
            assertThat(BaokuProcess.ok(disk, "check")).contains("Checked 4001 records");
        } finally {
            run("umount", "--lazy", disk.toString());
        }
    }

    private boolean run(String... command) throws IOException, InterruptedException {
        Programs.require(command[0]);
        try (var process = new BaokuProcess(List.of(command), folder, Map.of())) {
            return process.await() == 0;
        }
    }
}
