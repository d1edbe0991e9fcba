package org.baoku.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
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

/** Finds every one of some generated records, sets a field in them, and undoes that. It prints time and peak heap. */
public final class BulkEditBenchmark {
    private BulkEditBenchmark() {}

    /** Takes the number of records. Run it with the heap that is to be tried, such as {@code -Xmx1g}. */
    public static void main(String[] arguments) throws IOException {
        Path scratch = Disk.scratchFolder("bulk-edit");
        try {
            run(scratch, Integer.parseInt(arguments[0]));
        } finally {
            Disk.delete(scratch);
        }
    }

    private static void run(Path scratch, int records) throws IOException {
        Path table = scratch.resolve("news.csv");
        new NewsGenerator(1).write(table, records);
        var folder = new TestArchive(scratch.resolve("archive"));
        folder.ok("ingest", table.toString(), "--collection", "news", "--profile", "news", "--default", "rights=虛構報社");
        System.out.printf(
                Locale.ROOT,
                "%,d records, in a heap of %,d MB%n",
                records,
                Runtime.getRuntime().maxMemory() >> 20);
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
            System.out.printf(
                    Locale.ROOT,
                    "%,d found, %,d changed, %,d undone%n",
                    found.size(),
                    made.updated(),
                    undone.updated());
        }
    }

    /** The peak is the sum of each heap pool's own, garbage included, so the true one is no higher. */
    private static <T> T measure(String step, Supplier<T> work) {
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        System.gc();
        pools.forEach(MemoryPoolMXBean::resetPeakUsage);
        long start = System.nanoTime();
        Duration cpuBefore = cpuTime();
        T result = work.get();
        System.out.printf(
                Locale.ROOT,
                "%-8s %7.1f s, %7.1f s of CPU, peak heap %,d MB%n",
                step,
                (System.nanoTime() - start) / 1e9,
                cpuTime().minus(cpuBefore).toMillis() / 1e3,
                pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20);
        return result;
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
