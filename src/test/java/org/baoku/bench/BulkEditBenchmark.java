package org.baoku.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.baoku.archive.Archive;
import org.baoku.catalogue.BulkAction;
import org.baoku.catalogue.BulkChange;
import org.baoku.catalogue.BulkPreview;
import org.baoku.catalogue.Criteria;
import org.baoku.catalogue.Criteria.Condition;
import org.baoku.catalogue.Criteria.Match;
import org.baoku.catalogue.Finder;
import org.baoku.disk.Disk;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Summary;
import org.baoku.ingest.Undo;
import org.baoku.ledger.Worklists.Entry;
import org.baoku.testing.TestArchive;

/** Finds every one of some generated records, sets a field in them, and undoes that. It reports each step beside the ingest. */
public final class BulkEditBenchmark {
    private final int records;
    private double ingestSeconds;

    private BulkEditBenchmark(int records) {
        this.records = records;
    }

    /** Takes the number of records. Run it with the heap that is to be tried, such as {@code -Xmx1g}. */
    public static void main(String[] arguments) throws Exception {
        Path scratch = Disk.scratchFolder("bulk-edit");
        try {
            new BulkEditBenchmark(Integer.parseInt(arguments[0])).run(scratch);
        } finally {
            Disk.delete(scratch);
        }
    }

    private void run(Path scratch) throws Exception {
        Path table = scratch.resolve("news.csv");
        new NewsGenerator(1).write(table, records);
        var folder = new TestArchive(scratch.resolve("archive"));
        ingestSeconds = Timings.of(() -> folder.ok(
                "ingest", table.toString(), "--collection", "news", "--profile", "news", "--default", "rights=虛構報社"));
        try (Archive archive = folder.open()) {
            var criteria = new Criteria(archive.collections(), null, List.of(new Condition("", Match.CONTAINS, "n1")));
            List<Entry> found = measure("find", () -> new Finder(archive).find(criteria));
            var action = new BulkAction(BulkAction.Verb.SET, "pagename", "", "虛構版");
            var change = new BulkChange(archive, archive.collections(), action, "bench");
            BulkPreview preview = measure("preview", () -> change.preview(found, Observer.NONE));
            Summary made = measure("change", () -> change.make(preview, Observer.NONE));
            Summary undone = measure(
                    "undo",
                    () -> new Undo(archive, Observer.NONE).run(made.change().orElseThrow(), "bench", false));
            Workloads.require(
                    found.size() == records && made.updated() == records && undone.updated() == records,
                    "not every record was found, changed and undone");
        }
    }

    /** The peak is the sum of each heap pool's own, garbage included, so the true one is no higher. */
    private <T> T measure(String step, Supplier<T> work) {
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        System.gc();
        pools.forEach(MemoryPoolMXBean::resetPeakUsage);
        long start = System.nanoTime();
        T result = work.get();
        double seconds = (System.nanoTime() - start) / 1e9;
        long peak =
                pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20;
        Report.ratio(
                "A bulk edit of %s: %s (peak heap %s MB)".formatted(Report.count(records), step, Report.count(peak)),
                seconds,
                "Their ingest",
                ingestSeconds,
                "s",
                Target.NONE);
        return result;
    }
}
