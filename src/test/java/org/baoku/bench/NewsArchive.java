package org.baoku.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.TestArchive;

/** An archive of generated news, with the seconds that its ingest took. */
record NewsArchive(Release release, Path folder, int records, double seconds) {
    /** A first command goes untimed, since a launcher may prepare its caches then. */
    static NewsArchive fill(Release release, Path scratch, int records) throws Exception {
        var archive = new TestArchive(Files.createTempDirectory(scratch, "archive"));
        archive.write("baoku.toml", "sparql-seconds = 600\n");
        release.ok(archive.folder(), "--version");
        var empty = new NewsArchive(release, archive.folder(), records, 0);
        return new NewsArchive(release, archive.folder(), records, empty.ingest(1, records, "added"));
    }

    /** The seconds that generated rows take to go in. All of them must have this outcome. */
    double ingest(long seed, int rows, String outcome) throws Exception {
        return ingest(table(seed, rows), rows + " " + outcome);
    }

    /** It is kept beside the archive, and written once. */
    Path table(long seed, int rows) throws IOException {
        Path table = folder.resolveSibling("news-" + seed + "-" + rows + ".csv");
        if (!Files.exists(table)) {
            new NewsGenerator(seed).write(table, rows);
        }
        return table;
    }

    double ingest(Path table, String expected) throws Exception {
        return Timings.of(() -> {
            String said = release.ok(
                    folder,
                    "ingest",
                    table.toString(),
                    "--collection",
                    "news",
                    "--profile",
                    "news",
                    "--default",
                    "rights=虛構");
            Workloads.require(said.contains(expected), "not " + expected + ": " + said);
        });
    }

    BaokuProcess serve() throws IOException {
        return release.serve(folder);
    }

    /** How long each spell of a load lasts. It is shorter in a small run. */
    double spellSeconds() {
        return Math.clamp(records / 20_000, 1, 5);
    }

    void reportDisk(Target target) throws Exception {
        String work = "Disk for a record, at %s (KB: ledger %s, TDB2 %s, Lucene %s)"
                .formatted(
                        Report.count(records),
                        Report.number(kilobytes("ledger.db")),
                        Report.number(kilobytes("derived/tdb2")),
                        Report.number(kilobytes("derived/lucene")));
        Report.amount(work, kilobytes("."), "KB", target);
    }

    private double kilobytes(String part) throws Exception {
        try (var du = new BaokuProcess(List.of("du", "-sk", part), folder, Map.of())) {
            return Double.parseDouble(du.succeed().split("\t", -1)[0]) / records;
        }
    }
}
