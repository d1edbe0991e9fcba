package org.baoku.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.baoku.testing.Client;

/** What the benchmark asks of a running server that holds generated news. */
record Workloads(Client server, int records, SplittableRandom seeds) {
    private static final int PAGE = 100;
    private static final int CLIENTS = 32;

    static {
        System.setProperty("http.maxConnections", String.valueOf(CLIENTS));
    }

    /** Each spell of reading asks for other records than the one before, in the same order on every server. */
    Workloads(Client server, int records) {
        this(server, records, new SplittableRandom(1));
    }

    static String id(int row) {
        return "N" + (10_000_000 + row);
    }

    /** True from now until the time is up. */
    static BooleanSupplier during(double seconds) {
        long end = System.nanoTime() + (long) (seconds * 1e9);
        return () -> System.nanoTime() < end;
    }

    /** The time of each page of a whole harvest. The consumer is given each address and its answer. */
    Timings harvest(BiConsumer<String, byte[]> answers) throws Exception {
        var pages = new Timings();
        String[] next = {"metadataPrefix=oai_dc"};
        while (!next[0].endsWith("=")) {
            pages.time(() -> {
                String path = "/oai?verb=ListRecords&" + next[0];
                byte[] page = server.getBytes(path).body();
                answers.accept(path, page);
                String tail = new String(page, Math.max(0, page.length - 400), Math.min(400, page.length), ISO_8859_1);
                next[0] = "resumptionToken=" + tail.replaceFirst("(?s).*cursor=\"\\d+\"/?>([\\w-]*).*", "$1");
            });
        }
        require(pages.count() == records / PAGE, "the harvest had " + pages.count() + " pages");
        return pages;
    }

    double recordPagesASecond(double seconds) throws Exception {
        var errors = new AtomicLong();
        long start = System.nanoTime();
        int pages = read(this::recordPage, during(seconds), errors).count();
        require(errors.get() == 0, errors + " record pages failed");
        return pages / ((System.nanoTime() - start) / 1e9);
    }

    /** Nine record pages to one feed. */
    Timings pagesAndFeeds(BooleanSupplier goOn, AtomicLong errors) throws Exception {
        return read(
                random -> switch (random.nextInt(20)) {
                    case 0 -> "/feeds/today";
                    case 1 -> "/feeds/latest";
                    default -> recordPage(random);
                },
                goOn,
                errors);
    }

    private String recordPage(SplittableRandom random) {
        return "/records/news/" + id(random.nextInt(records));
    }

    /** Clients that ask without a pause. */
    private Timings read(Function<SplittableRandom, String> paths, BooleanSupplier goOn, AtomicLong errors)
            throws Exception {
        var timings = new Timings();
        var clients = new ArrayList<Callable<Boolean>>();
        for (int client = 0; client < CLIENTS; client++) {
            var random = seeds.split();
            clients.add(() -> {
                while (goOn.getAsBoolean()) {
                    String path = paths.apply(random);
                    timings.time(() -> errors.addAndGet(fetch(path) ? 0 : 1));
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

    /** Java's older client takes much less than the newer from the cores that it shares with the server. */
    private boolean fetch(String path) throws IOException {
        var request = (HttpURLConnection) URI.create(server.url(path)).toURL().openConnection(Proxy.NO_PROXY);
        request.setRequestProperty("Accept", "*/*");
        boolean ok = request.getResponseCode() == 200;
        try (InputStream body = ok ? request.getInputStream() : request.getErrorStream()) {
            return body != null && body.transferTo(OutputStream.nullOutputStream()) > 0 && ok;
        }
    }

    static void require(boolean condition, String complaint) throws IOException {
        if (!condition) {
            throw new IOException(complaint);
        }
    }
}
