package org.baoku.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.archive.Archive;
import org.baoku.testing.Edits;
import org.baoku.testing.Eventually;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompactionTest {
    private static final int RECORDS = 500;
    private static final int EDITS = 10_000;

    @Test
    void tdb2ShrinksBackUnaskedWithNoFailedRead(@TempDir Path folder) throws InterruptedException {
        var archive = new TestArchive(folder);
        archive.ingestNews(IntStream.range(0, RECORDS)
                .mapToObj(i -> news("" + i, "1990-01-01", "題"))
                .collect(Collectors.joining()));
        var done = new AtomicBoolean();

        try (var server = archive.serve()) {
            var reads = CompletableFuture.supplyAsync(() -> {
                int count = 0;
                for (; !done.get(); count++) {
                    assertThat(server.select("SELECT (COUNT(*) AS ?n) { ?s dc:title ?t }"))
                            .containsExactly("" + RECORDS);
                    LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
                }
                return count;
            });
            long largest = 0;
            for (int i = 0; i < EDITS; i++) {
                Edits.retitle(server.archive(), "" + (i * 7 % RECORDS), "改" + i);
                largest = i % 100 == 0
                        ? Math.max(largest, server.publisher().graphs().usedBytes())
                        : largest;
            }
            server.awaitPublished();
            long rebuilt = rebuiltSize(server.archive(), folder.resolve("fresh"));

            assertThat(largest).isGreaterThan(2 * rebuilt);
            Eventually.holds(
                    () -> assertThat(server.publisher().graphs().usedBytes()).isLessThan(2 * rebuilt));
            done.set(true);
            assertThat(reads.join()).isPositive();
            Edits.retitle(server.archive(), "0", "after compaction");
            archive.ok("check");
        } finally {
            done.set(true);
        }
        try (var reopened = archive.open();
                var publisher = Publisher.tryOpen(reopened, DerivedFolder.of(reopened), false)
                        .orElseThrow()) {
            assertThat(publisher.backlog()).isZero();
        }
    }

    private static long rebuiltSize(Archive archive, Path folder) {
        try (var fresh =
                Publisher.tryOpen(archive, new DerivedFolder(folder), true).orElseThrow()) {
            fresh.catchUp(count -> {});
            return fresh.graphs().usedBytes();
        }
    }
}
