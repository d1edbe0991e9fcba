package org.baoku.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.disk.Disk;
import org.baoku.testing.Client;
import org.baoku.testing.TestArchive;

/**
 * A chart of five words and a map of all records, beside a plain search. Every record has a date and coordinates.
 * The argument is the number of records.
 */
final class ChartAndMapBenchmark {
    private static final int REQUESTS = 40;
    private static final double LEAST_TARGET = 300;
    private static final int SEARCHES_IN_TARGET = 10;
    private static final int TOWNS = 300;

    private final NewsGenerator words = new NewsGenerator(14);
    private final SplittableRandom random = new SplittableRandom(14);

    private ChartAndMapBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path scratch = Disk.scratchFolder("bench");
        try {
            new ChartAndMapBenchmark().run(scratch, arguments.length == 0 ? 100_000 : Integer.parseInt(arguments[0]));
        } finally {
            Disk.delete(scratch);
        }
    }

    private void run(Path scratch, int records) throws Exception {
        var archive = new TestArchive(Files.createDirectory(scratch.resolve("archive")));
        Path table = scratch.resolve("places.csv");
        write(table, records);
        archive.ok("ingest", table.toString());
        try (var server = archive.serve()) {
            Workloads.require(
                    server.body("/api/map").contains("\"total\":" + records + ","), "not every record is on the map");
            double search = median(server, () -> "/search?" + word());
            Supplier<String> chart =
                    () -> "/chart?" + Stream.generate(this::word).limit(5).collect(Collectors.joining("&"));
            print("A chart of five words", median(server, chart), search);
            print("The map's page, of all records", median(server, () -> "/map"), search);
            print(
                    "The clusters of all records",
                    median(server, () -> "/api/map?zoom=8&bbox=118,21.5,124,25.5"),
                    search);
        }
    }

    /** The places lie around towns in a box as large as Taiwan. */
    private void write(Path table, int records) throws IOException {
        double[] towns = random.doubles(2 * TOWNS).toArray();
        try (var out = Files.newBufferedWriter(table)) {
            out.write("id,title,date,description,latitude,longitude\n");
            for (int row = 0; row < records; row++) {
                int town = 2 * random.nextInt(TOWNS);
                out.write(String.format(
                        Locale.ROOT,
                        "P%d,%s,%s,%s,%.6f,%.6f\n",
                        10_000_000 + row,
                        words.text(14),
                        LocalDate.of(1951, 1, 1).plusDays(random.nextInt(60 * 365)),
                        words.text(600),
                        22 + 3.3 * towns[town] + random.nextGaussian() / 50,
                        120 + 2 * towns[town + 1] + random.nextGaussian() / 50));
            }
        }
    }

    private String word() {
        return "q=" + Client.encode(words.word(2));
    }

    /** In milliseconds, after as many requests to warm up. */
    private static double median(Client server, Supplier<String> paths) throws Exception {
        Timings.repeat(REQUESTS, () -> server.body(paths.get()));
        return 1000 * Timings.repeat(REQUESTS, () -> server.body(paths.get())).median();
    }

    private static void print(String what, double milliseconds, double search) {
        Report.ratio(
                what,
                milliseconds,
                "A plain search",
                search,
                "ms",
                Target.atMost(Math.max(SEARCHES_IN_TARGET, LEAST_TARGET / search)));
    }
}
