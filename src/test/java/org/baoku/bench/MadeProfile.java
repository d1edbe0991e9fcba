package org.baoku.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baoku.disk.Disk;
import org.baoku.testing.TestArchive;

/** What it costs to make a profile: a table goes in with no options, and then into another archive that is given it. */
record MadeProfile(Path scratch, int records) {
    private static final String HEADER = "文件編號,刊出日,題名,副題名,作者,報紙名稱,版名,內文\n";

    void run() throws Exception {
        Path table = scratch.resolve("table.csv");
        new NewsGenerator(1).write(table, HEADER, records);
        var making = new TestArchive(Files.createDirectory(scratch.resolve("making")));
        double made = ingest(making, "ingest", table.toString());

        var given = new TestArchive(scratch.resolve("given"));
        List.of("rml/table.ttl", "shapes/table.ttl").forEach(file -> given.write(file, making.read(file)));
        Disk.delete(making.folder());
        double baseline = ingest(given, "ingest", table.toString(), "--collection", "table", "--profile", "table");
        Disk.delete(given.folder());
        Report.ratio(
                "An ingest of " + Report.count(records) + " that makes its profile",
                made,
                "Given that profile",
                baseline,
                "s",
                Target.atMost(1.3));
    }

    private double ingest(TestArchive archive, String... words) throws Exception {
        return Timings.of(() -> Workloads.require(
                Release.current().ok(archive.folder(), words).contains(records + " added"), "not all were added"));
    }
}
