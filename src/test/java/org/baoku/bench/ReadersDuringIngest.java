package org.baoku.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.baoku.testing.Client;

/**
 * Clients read while an ingest rewrites a tenth of the records, and go on until the server has published those. The
 * baseline is the better of the idle spells before and after.
 */
record ReadersDuringIngest(NewsArchive archive) {
    void run() throws Exception {
        int rewritten = archive.records() / 10;
        Path table = archive.table(3, rewritten);
        double spell = archive.spellSeconds();
        var errors = new AtomicLong();
        try (var server = archive.serve()) {
            var workloads = new Workloads(server.awaitServing(), archive.records());
            workloads.pagesAndFeeds(Workloads.during(5 * spell), errors);
            Timings before = workloads.pagesAndFeeds(Workloads.during(spell), errors);
            var published = new FutureTask<>(() -> {
                archive.ingest(table, rewritten + " updated");
                awaitPublished(server);
                return true;
            });
            Thread.ofPlatform().daemon().start(published);
            Timings busy = workloads.pagesAndFeeds(() -> !published.isDone(), errors);
            published.get();
            Timings after = workloads.pagesAndFeeds(Workloads.during(spell), errors);
            Report.ratio(
                    "Pages and feeds during an ingest, p95",
                    1000 * busy.percentile(95),
                    "Idle",
                    1000 * Math.min(before.percentile(95), after.percentile(95)),
                    "ms",
                    Target.atMost(3));
            Report.amount("Their errors", errors.doubleValue(), "requests", Target.atMost(0));
        }
    }

    private void awaitPublished(Client server) throws Exception {
        String secret =
                Files.readString(archive.folder().resolve("derived/server")).split(" ", -1)[1];
        BooleanSupplier patient = Workloads.during(600);
        while (!server.body("/metrics", "Authorization", "Bearer " + secret).contains("baoku_publish_backlog 0.0")) {
            Workloads.require(patient.getAsBoolean(), "the server did not catch up");
            Thread.sleep(1000);
        }
    }
}
