package org.baoku.upkeep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Withdrawal;
import org.baoku.model.RecordKey;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckWhileServingTest {
    @Test
    void whatIsWithdrawnDuringACheckIsNotTakenForDamage(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ingestNews(IntStream.rangeClosed(1, 200)
                .mapToObj(i -> news("" + i, "1990-01-01", "題"))
                .collect(Collectors.joining()));

        try (var server = archive.serve()) {
            var withdrawals =
                    CompletableFuture.runAsync(() -> IntStream.range(0, 8).forEach(i -> {
                        new Withdrawal(server.archive(), Observer.NONE)
                                .run(new RecordKey("news", "" + (200 - i)), "a", false);
                        server.publisher().catchUpHere();
                    }));
            do {
                assertThat(new ArchiveCheck(server.archive(), server.publisher())
                                .run()
                                .problems())
                        .isEmpty();
            } while (!withdrawals.isDone());
            withdrawals.join();

            assertThat(archive.ok("check")).contains("192 records");
        }
    }
}
