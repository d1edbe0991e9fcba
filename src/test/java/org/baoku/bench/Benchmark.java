package org.baoku.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.baoku.disk.Disk;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.TestArchive;

/** Measures the figures of docs/performance.md, each beside its baseline, and prints them. {@code bench/run} starts it. */
public final class Benchmark {
    private static final String[] INGEST = {
        "ingest", "news.csv", "--collection", "news", "--profile", "news", "--default", "rights=虛構"
    };
    private static final int SMALL = 100;
    private static final int REPEATS = 5;
    private static final int QUIET_SECONDS = 15;

    private final Path scratch;
    private final int records;

    private Benchmark(Path scratch, int records) {
        this.scratch = scratch;
        this.records = records;
    }

    /** Takes the number of records, and how many times that to try at the end (0 for not at all). */
    public static void main(String[] arguments) throws Exception {
        Path scratch = Disk.scratchFolder("bench");
        try {
            new Benchmark(scratch, Integer.parseInt(arguments[0])).run(Integer.parseInt(arguments[1]));
        } finally {
            Disk.delete(scratch);
        }
    }

    private void run(int scale) throws Exception {
        new MadeProfile(scratch, records).run();
        new Growth(scratch).run();
        Path archive = archive(records);
        double ingest = ingest(archive, records + " added");
        printDisk(archive, records);
        print("ingest / tdb2.tdbloader", ingest, loader(archive), "s");
        print("unchanged ingest / first ingest", ingest(archive, records + " unchanged"), ingest, "s");
        starts(archive);
        double harvestRate;
        try (var server = BaokuProcess.start(archive, "serve", "--port", "0").awaitServing()) {
            var workloads = new Workloads(server, records);
            harvestRate = harvest(workloads);
            print(
                    "harvest / OFFSET pages",
                    harvestRate,
                    Workloads.PAGE * 10 / workloads.pagesByOffset().total(),
                    "records/s");
            double search = workloads.searches(500).percentile(95);
            print("CONTAINS scan p95 / search p95", 1000 * workloads.scans(10).percentile(95), 1000 * search, "ms");
            readersDuringIngest(archive, workloads);
        }
        Disk.delete(archive);
        if (scale > 0) {
            Path large = archive(records * scale);
            print("large ingest / first ingest", ingest(large, records * scale + " added"), ingest, "s");
            printDisk(large, records * scale);
            try (var server = BaokuProcess.start(large, "serve", "--port", "0").awaitServing()) {
                print(
                        "large harvest / harvest",
                        harvest(new Workloads(server, records * scale)),
                        harvestRate,
                        "records/s");
            }
        }
    }

    private Path archive(int size) throws IOException {
        var archive = new TestArchive(scratch.resolve("archive-" + size));
        archive.write("baoku.toml", "sparql-seconds = 600\n");
        new NewsGenerator(1).write(archive.folder().resolve("news.csv"), size);
        return archive.folder();
    }

    private static double ingest(Path archive, String expected) throws Exception {
        return Timings.of(
                () -> Workloads.require(BaokuProcess.ok(archive, INGEST).contains(expected), "not " + expected));
    }

    /** With its default loader, and the heap that its own script gives it. */
    private double loader(Path archive) throws Exception {
        Path dump = scratch.resolve("dump");
        BaokuProcess.ok(archive, "export", "--format", "nq", "--out", dump.toString());
        var command = List.of(
                BaokuProcess.JAVA,
                "-Xmx4g",
                "-cp",
                System.getProperty("java.class.path"),
                "tdb2.tdbloader",
                "--loc",
                "tdb2",
                "records.nq");
        try {
            return Timings.of(() -> {
                try (var loader = new BaokuProcess(command, dump, Map.of())) {
                    loader.succeed();
                }
            });
        } finally {
            Disk.delete(dump);
        }
    }

    private void starts(Path archive) throws Exception {
        Path small = archive(SMALL);
        BaokuProcess.ok(small, INGEST);
        print("show / on " + SMALL + " records", show(archive), show(small), "s");
        print("serve until ready / on " + SMALL + " records", serve(archive), serve(small), "s");
    }

    private static double show(Path archive) throws Exception {
        return Timings.repeat(REPEATS, () -> BaokuProcess.ok(archive, "show", "news/N10000050", "--format", "dac"))
                .median();
    }

    private static double serve(Path archive) throws Exception {
        return Timings.repeat(REPEATS, () -> {
                    try (var server = BaokuProcess.start(archive, "serve", "--port", "0")) {
                        server.awaitServing().body("/health");
                    }
                })
                .median();
    }

    /** The rate of a second harvest, since the first also pays for compiling the server. */
    private double harvest(Workloads workloads) throws Exception {
        double cold = workloads.harvest().total();
        Timings pages = workloads.harvest();
        System.out.printf("first harvest of a new server: %.0f records/s%n", workloads.records() / cold);
        print(
                "last 20 pages / first 20 pages",
                1000 * pages.part(pages.count() - 20, pages.count()).median(),
                1000 * pages.part(0, 20).median(),
                "ms");
        return workloads.records() / pages.total();
    }

    /** The ingest rewrites a tenth of the records. The clients go on until the server has published them too. The baseline is the better of the idle spells before and after. */
    private void readersDuringIngest(Path archive, Workloads workloads) throws Exception {
        var errors = new AtomicLong();
        for (int warmUp = 0; warmUp < 4; warmUp++) {
            quietReaders(workloads, errors);
        }
        Timings before = quietReaders(workloads, errors);
        int rewritten = records / 10;
        new NewsGenerator(3).write(archive.resolve("news.csv"), rewritten);
        String secret = Files.readString(archive.resolve("derived/server")).split(" ", -1)[1];
        var published = CompletableFuture.runAsync(() -> {
            try {
                ingest(archive, rewritten + " updated");
                while (!workloads
                        .server()
                        .body("/metrics", "Authorization", "Bearer " + secret)
                        .contains("baoku_publish_backlog 0.0")) {
                    Thread.sleep(2000);
                }
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
        Timings busy = workloads.readers(() -> !published.isDone(), errors);
        published.join();
        Timings after = quietReaders(workloads, errors);
        Timings idle = before.percentile(95) < after.percentile(95) ? before : after;
        print("readers' p95 during an ingest / idle", 1000 * busy.percentile(95), 1000 * idle.percentile(95), "ms");
        System.out.printf(
                "%d errors in %d requests; %d a second when idle%n",
                errors.get(), idle.count() + busy.count(), idle.count() / QUIET_SECONDS);
    }

    private static Timings quietReaders(Workloads workloads, AtomicLong errors) throws Exception {
        long end = System.nanoTime() + QUIET_SECONDS * 1_000_000_000L;
        return workloads.readers(() -> System.nanoTime() < end, errors);
    }

    private static void printDisk(Path archive, int size) throws IOException, InterruptedException {
        try (var du = new BaokuProcess(
                List.of("du", "-sk", "ledger.db", "derived/tdb2", "derived/lucene"), archive, Map.of())) {
            du.succeed()
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .forEach(line ->
                            System.out.printf("%s: %.1f KB a record%n", line[1], Double.parseDouble(line[0]) / size));
        }
    }

    static void print(String what, double measured, double baseline, String unit) {
        System.out.printf("%-42s %10.2f / %10.2f %-9s = %.2f%n", what, measured, baseline, unit, measured / baseline);
    }
}
