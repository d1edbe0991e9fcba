package org.baoku.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftoversTest {
    @Test
    void finishingAFileRemovesItsOwnDraftsAndNothingElse(@TempDir Path folder) throws IOException {
        String ofAnother = ".a.txt.old." + UUID.randomUUID();
        Files.createFile(folder.resolve(".a.txt." + UUID.randomUUID()));
        Files.createFile(folder.resolve(ofAnother));
        Files.createFile(folder.resolve(".a.txt.lock"));

        Disk.replace(folder.resolve("a.txt"), "whole");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.txt", ".a.txt.lock", ofAnother);

        Draft.removeAll(folder);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.txt", ".a.txt.lock");
    }

    @Test
    void aWriterThatLosesItsDraftToAnotherStartsAgain(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.txt");
        var tries = new AtomicInteger();
        Draft.write(file, draft -> {
            Files.writeString(draft, "slower");
            if (tries.incrementAndGet() == 1) {
                Disk.replace(file, "quicker");
            }
        });
        assertThat(tries).hasValue(2);
        assertThat(file).hasContent("slower");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void onlyTheTemporaryFoldersThatNoProcessHoldsAreRemoved(@TempDir Path system) throws IOException {
        Path own = Files.createDirectory(system.resolve("other"));
        Disk.replace(system.resolve("baoku-process-1/backup/ledger.db"), "left by a kill");
        var living = ProcessLock.acquire(system.resolve("baoku-process-2/lock"), () -> {});
        try (living) {
            Scratch.removeAbandoned(system, own);
        }
        assertThat(system.toFile().list()).containsExactlyInAnyOrder("other", "baoku-process-2");
    }
}
