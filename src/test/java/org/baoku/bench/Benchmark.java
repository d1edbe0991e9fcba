package org.baoku.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.baoku.disk.Disk;
import org.baoku.testing.BaokuProcess;

/** Runs the parts of the benchmark that are asked for, and shares archives among them. {@code bench/run} starts it. */
public final class Benchmark {
    private static final String FIRST = "306098a";
    /** It runs only when it is named, since it would not fit the time of a whole run. */
    private static final String LONG_PART = "tiles-200";

    private final Path scratch;
    private final int records;
    private final FutureTask<NewsArchive> current;
    private final FutureTask<NewsArchive> first;
    private double harvestRate;

    private Benchmark(Path scratch, int records) {
        this.scratch = scratch;
        this.records = records;
        current = new FutureTask<>(() -> NewsArchive.fill(Release.current(), scratch, records));
        first = new FutureTask<>(() -> NewsArchive.fill(Release.first(), scratch, records));
    }

    /** Takes the arguments of {@code bench/run}. It exits with 1 if a part failed; a missed target is no failure. */
    public static void main(String[] arguments) throws Exception {
        List<Integer> numbers = Stream.of(arguments)
                .filter(word -> word.matches("\\d+"))
                .map(Integer::valueOf)
                .toList();
        List<String> named =
                Stream.of(arguments).filter(word -> !word.matches("\\d+")).toList();
        int records = numbers.isEmpty() ? 100_000 : numbers.getFirst();
        int scale = numbers.size() < 2 ? 10 : numbers.get(1);
        Path scratch = Disk.scratchFolder("bench");
        int status;
        try {
            status = new Benchmark(scratch, records).run(named, scale);
        } finally {
            Disk.delete(scratch);
        }
        System.exit(status);
    }

    private int run(List<String> named, int scale) throws Exception {
        Map<String, Timings.Work> parts = parts(scale);
        if (!parts.keySet().containsAll(named) || records < 2000 || records % 1000 != 0) {
            Report.note(
                    "Usage: bench/run [RECORDS [SCALE]] [PART...]\nRECORDS is in whole thousands, from 2000. The parts: "
                            + String.join(" ", parts.keySet()));
            return 2;
        }
        parts.keySet().removeIf(name -> named.isEmpty() ? name.equals(LONG_PART) : !named.contains(name));
        Report.heading();
        long start = System.nanoTime();
        int status = 0;
        for (var part : parts.entrySet()) {
            long began = System.nanoTime();
            try {
                part.getValue().run();
            } catch (Exception | AssertionError failure) {
                Report.failure(part.getKey());
                failure.printStackTrace();
                status = 1;
            }
            long now = System.nanoTime();
            Report.note("%s took %.0f s; %.1f minutes so far"
                    .formatted(part.getKey(), (now - began) / 1e9, (now - start) / 60e9));
        }
        return status;
    }

    /** In the order in which they run. The readers' part changes the shared archive, so those that compare it come before. */
    private Map<String, Timings.Work> parts(int scale) {
        var parts = new LinkedHashMap<String, Timings.Work>();
        parts.put("ingest", this::ingest);
        parts.put("loader", () -> StockTools.compareLoader(made(current), scratch));
        parts.put("stock", () -> StockTools.compareChain(made(current), scratch));
        parts.put(
                "first-ingest",
                () -> Report.ratio(
                        "The whole ingest",
                        made(current).seconds(),
                        FIRST,
                        made(first).seconds(),
                        "s",
                        Target.NONE));
        parts.put("starts", () -> besideFirst().starts());
        parts.put("pages", () -> besideFirst().pages());
        parts.put("sparql", () -> besideFirst().queries());
        parts.put("harvest", this::harvest);
        parts.put("search", () -> BareSearch.compare(made(current)));
        parts.put("readers", () -> new ReadersDuringIngest(made(current)).run());
        parts.put("profile", () -> new MadeProfile(Files.createTempDirectory(scratch, "made"), records / 2).run());
        parts.put("growth", () -> runApart(Growth.class, records));
        parts.put("charts", () -> runApart(ChartAndMapBenchmark.class, records));
        parts.put("bulk-edit", () -> runApart(BulkEditBenchmark.class, records / 5));
        parts.put("tiles", () -> runApart(TileBenchmark.class, Math.clamp(records / 10_000, 2, 10)));
        parts.put(LONG_PART, () -> runApart(TileBenchmark.class, 200));
        if (scale > 0) {
            parts.put("million", () -> million(scale));
        }
        return parts;
    }

    private void ingest() throws Exception {
        NewsArchive archive = made(current);
        archive.reportDisk(Target.atMost(11));
        Report.ratio(
                "The same ingest again",
                archive.ingest(1, records, "unchanged"),
                "The first",
                archive.seconds(),
                "s",
                Target.atMost(0.08));
    }

    private BesideFirstRelease besideFirst() throws Exception {
        return new BesideFirstRelease(made(current), made(first), FIRST);
    }

    private void harvest() throws Exception {
        harvestRate = Harvests.compare(made(current));
    }

    private void million(int scale) throws Exception {
        if (harvestRate == 0) {
            harvest();
        }
        NewsArchive large = NewsArchive.fill(Release.current(), scratch, records * scale);
        String size = Report.count(large.records());
        String against = Report.count(records);
        Report.ratio(
                "Ingesting " + size + " in a heap of 1 GB",
                large.seconds(),
                against,
                made(current).seconds(),
                "s",
                Target.atMost(1.2 * scale));
        large.reportDisk(Target.NONE);
        try (var server = large.serve()) {
            Timings pages = new Workloads(server.awaitServing(), large.records()).harvest((path, page) -> {});
            Report.ratio(
                    "Harvesting " + size,
                    large.records() / pages.total(),
                    against,
                    harvestRate,
                    "records/s",
                    Target.atLeast(0.7));
        }
    }

    /** Makes it on first use. If that fails, each part that needs it fails at once. */
    private static NewsArchive made(FutureTask<NewsArchive> archive) throws Exception {
        archive.run();
        return archive.get();
    }

    /** For a part that runs Baoku within its own JVM, which must then have Baoku's heap. */
    private static void runApart(Class<?> part, int size) throws Exception {
        var builder = new ProcessBuilder(
                BaokuProcess.JAVA,
                Release.HEAP,
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                part.getName(),
                Integer.toString(size));
        builder.environment().put("LC_ALL", "C.UTF-8");
        int status = builder.inheritIO().start().waitFor();
        Workloads.require(status == 0, part.getSimpleName() + " ended with " + status);
    }
}
