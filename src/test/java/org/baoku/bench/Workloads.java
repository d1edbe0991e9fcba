package org.baoku.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.baoku.testing.Client;

/** What the benchmark asks of a running server that holds generated news. */
record Workloads(Client server, int records) {
    static final int PAGE = 100;

    private static final int CLIENTS = 32;

    /** The time of each page of a whole harvest. */
    Timings harvest() throws Exception {
        var pages = new Timings();
        String[] next = {"metadataPrefix=oai_dc"};
        while (!next[0].endsWith("=")) {
            pages.time(() -> {
                byte[] page =
                        server.getBytes("/oai?verb=ListRecords&" + next[0]).body();
                String tail = new String(page, Math.max(0, page.length - 400), Math.min(400, page.length), ISO_8859_1);
                next[0] = "resumptionToken=" + tail.replaceFirst("(?s).*cursor=\"\\d+\"/?>([\\w-]*).*", "$1");
            });
        }
        require(pages.count() == records / PAGE, "the harvest had " + pages.count() + " pages");
        return pages;
    }

    /** The times of ten pages from all over the list, each with every triple of its records, by OFFSET. */
    Timings pagesByOffset() throws Exception {
        var pages = new Timings();
        for (int tenth = -1; tenth < 10; tenth++) {
            String query = """
                    SELECT ?r ?p ?o { { SELECT ?r { ?r dc:identifier ?id } ORDER BY ?id LIMIT %d OFFSET %d }
                    GRAPH ?r { ?r ?p ?o } }""".formatted(PAGE, Math.abs(records / 20 + tenth * (records / 10)));
            pages.time(() -> require(server.select(query).size() > PAGE, query));
        }
        return pages.part(1, 11);
    }

    /** Searches for words of one to four characters, with facets and snippets, after as many others to warm up. */
    Timings searches(int count) throws Exception {
        var words = new NewsGenerator(2);
        var lengths = new SplittableRandom(2);
        return Timings.repeat(
                        2 * count,
                        () -> server.body("/api/search?q=" + Client.encode(words.word(1 + lengths.nextInt(4)))))
                .part(count, 2 * count);
    }

    /** Counts the records that hold a word. That is less than a search does: it gives no facet and no snippet. */
    Timings scans(int count) throws Exception {
        var words = new NewsGenerator(2);
        return Timings.repeat(
                        count + 1,
                        () -> server.select(
                                "SELECT (COUNT(DISTINCT ?r) AS ?n) { VALUES ?p { dc:title dc:description } ?r ?p ?text FILTER CONTAINS(?text, '"
                                        + words.word(2) + "') }"))
                .part(1, count + 1);
    }

    /** Clients that ask without a pause: nine record pages to one feed. */
    Timings readers(BooleanSupplier goOn, AtomicLong errors) throws Exception {
        var timings = new Timings();
        var clients = new ArrayList<Callable<Boolean>>();
        for (int client = 0; client < CLIENTS; client++) {
            var random = new SplittableRandom(client);
            clients.add(() -> {
                while (goOn.getAsBoolean()) {
                    String path = switch (random.nextInt(20)) {
                        case 0 -> "/feeds/today";
                        case 1 -> "/feeds/latest";
                        default -> "/records/news/N" + (10_000_000 + random.nextInt(records));
                    };
                    timings.time(() -> errors.addAndGet(server.getBytes(path).statusCode() == 200 ? 0 : 1));
                }
                return true;
            });
        }
        try (var threads = Executors.newFixedThreadPool(CLIENTS)) {
            for (Future<Boolean> done : threads.invokeAll(clients)) {
                require(done.get(), "a client stopped");
            }
        }
        return timings;
    }

    static void require(boolean condition, String complaint) throws IOException {
        if (!condition) {
            throw new IOException(complaint);
        }
    }
}
