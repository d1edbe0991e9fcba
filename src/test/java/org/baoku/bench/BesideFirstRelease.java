package org.baoku.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.baoku.testing.BaokuProcess;
import org.baoku.testing.Client;

/** Does the same work in two archives of the same records. They take turns, so that both meet the same noise. */
record BesideFirstRelease(NewsArchive current, NewsArchive first, String name) {
    private static final int STARTS = 5;
    private static final int SPELLS = 3;
    private static final int FEWEST_QUERIES = 6;

    private interface Start {
        double seconds(Release release, Path archive) throws Exception;
    }

    void starts() throws Exception {
        compare(
                "`baoku show`",
                (release, archive) ->
                        Timings.of(() -> release.ok(archive, "show", "news/N10000050", "--format", "dac")));
        compare("`baoku serve` until ready", (release, archive) -> {
            long start = System.nanoTime();
            try (var server = release.serve(archive)) {
                server.awaitServing().body("/health");
                double seconds = (System.nanoTime() - start) / 1e9;
                server.terminate();
                return seconds;
            }
        });
    }

    /** The first start of each is not counted. */
    private void compare(String work, Start start) throws Exception {
        var now = new Timings();
        var before = new Timings();
        for (int round = 0; round <= STARTS; round++) {
            now.add(start.seconds(current.release().withoutOptions(), current.folder()));
            before.add(start.seconds(first.release().withoutOptions(), first.folder()));
        }
        Report.ratio(
                work,
                now.part(1, STARTS + 1).median(),
                name,
                before.part(1, STARTS + 1).median(),
                "s",
                Target.atMost(0.5));
    }

    /** On two cores, the JVM takes about a minute of such a load to compile the code of a page. */
    void pages() throws Exception {
        try (var server = current.serve();
                var old = first.serve()) {
            var now = new Workloads(server.awaitServing(), current.records());
            var before = new Workloads(old.awaitServing(), first.records());
            double spell = current.spellSeconds();
            double warmUp = 12 * spell;
            Report.ratio(
                    "Record pages, in a server's first %.0f s".formatted(warmUp),
                    pagesASecond(server, now, warmUp),
                    name,
                    pagesASecond(old, before, warmUp),
                    "pages/s",
                    Target.NONE);
            double rate = 0;
            double oldRate = 0;
            for (int round = 0; round < SPELLS; round++) {
                rate += pagesASecond(server, now, 0.6 * spell) / SPELLS;
                oldRate += pagesASecond(old, before, 0.6 * spell) / SPELLS;
            }
            Report.ratio("Record pages, after that", rate, name, oldRate, "pages/s", Target.atLeast(2));
        }
    }

    /** A server goes on compiling after its spell, and would take a core from the other's. So this waits for it to rest. */
    private static double pagesASecond(BaokuProcess server, Workloads readers, double seconds) throws Exception {
        double rate = readers.recordPagesASecond(seconds);
        Duration used;
        do {
            used = server.processorTime();
            Thread.sleep(500);
        } while (server.processorTime().minus(used).toMillis() > 100);
        return rate;
    }

    void queries() throws Exception {
        try (var server = current.serve();
                var old = first.serve()) {
            server.awaitServing();
            old.awaitServing();
            for (TypicalQuery query : TypicalQuery.ALL) {
                compare(query, server, old);
            }
        }
    }

    /** The first half of the rounds warms up. */
    private void compare(TypicalQuery query, Client server, Client old) throws Exception {
        var now = new Timings();
        var before = new Timings();
        var random = new SplittableRandom(1);
        while (now.count() < FEWEST_QUERIES || now.total() + before.total() < 0.6 * current.spellSeconds()) {
            String text = query.about(Workloads.id(random.nextInt(current.records())));
            var answers = new ArrayList<List<String>>();
            now.time(() -> answers.add(query.ask(server, text)));
            before.time(() -> answers.add(query.ask(old, text)));
            query.requireAlike(answers.get(0), answers.get(1));
        }
        Report.ratio(
                "SPARQL: " + query.name(),
                1000 * now.secondHalf().median(),
                name,
                1000 * before.secondHalf().median(),
                "ms",
                Target.atMost(1.5));
    }
}
