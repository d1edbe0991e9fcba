package org.baoku.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFWrapper;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.sparql.core.Quad;
import org.baoku.disk.Disk;
import org.baoku.testing.BaokuProcess;

/** Baoku's whole ingest beside the tools that it is made of, each in its own process and with the heap that it wants. */
record StockTools(Path folder) {
    private static final int CHAIN_SECONDS = 120;
    private static final int FEW = 100;
    private static final String TESTS = System.getProperty("java.class.path");

    static void compareLoader(NewsArchive archive, Path scratch) throws Exception {
        Path dump = scratch.resolve("dump");
        try {
            archive.release().ok(archive.folder(), "export", "--format", "nq", "--out", dump.toString());
            Report.ratio(
                    "The whole ingest of " + Report.count(archive.records()),
                    archive.seconds(),
                    "`tdb2.tdbloader`",
                    new StockTools(dump).load(),
                    "s",
                    Target.atMost(1.2));
        } finally {
            Disk.delete(dump);
        }
    }

    /** Two trials tell how many records the chain takes in its time. It gets no more than the archive has. */
    static void compareChain(NewsArchive archive, Path scratch) throws Exception {
        int trial = archive.records() / 10;
        double fixed = chain(archive, FEW, scratch);
        double each = Math.max(1e-6, chain(archive, trial, scratch) - fixed) / (trial - FEW);
        int size = Math.clamp(1000 * Math.round((CHAIN_SECONDS - fixed) / each / 1000), trial, archive.records());
        double stock = chain(archive, size, scratch);
        NewsArchive same = size == archive.records() ? archive : NewsArchive.fill(archive.release(), scratch, size);
        Report.ratio(
                "The whole ingest of " + Report.count(size),
                same.seconds(),
                "The stock tools, chained",
                stock,
                "s",
                Target.atMost(0.5));
    }

    private static double chain(NewsArchive archive, int size, Path scratch) throws Exception {
        var tools = new StockTools(Files.createTempDirectory(scratch, "stock"));
        try {
            Files.copy(archive.table(1, size), tools.folder.resolve("news.csv"));
            double[] steps = {tools.map(), tools.validate(size), tools.load(), tools.index()};
            Report.note("The stock tools on %d records: RMLMapper %.1f s, shacl %.1f s, tdbloader %.1f s, Lucene %.1f s"
                    .formatted(size, steps[0], steps[1], steps[2], steps[3]));
            return steps[0] + steps[1] + steps[2] + steps[3];
        } finally {
            Disk.delete(tools.folder);
        }
    }

    private double map() throws Exception {
        String readers =
                Files.readString(Path.of(System.getProperty("bench.stock"))).strip();
        String mapping = Path.of("bench/stock/news.ttl").toAbsolutePath().toString();
        return Timings.of(
                () -> java(TESTS + File.pathSeparator + readers, StockMapper.class.getName(), mapping, "records.nq"));
    }

    /** {@code shacl} reads one graph from one file of shapes. Preparing those is not counted. */
    private double validate(int size) throws Exception {
        long quads = writeTriples();
        Workloads.require(quads >= 21L * size && quads <= 22L * size, "RMLMapper gave " + quads + " quads");
        Files.writeString(
                folder.resolve("shapes.ttl"),
                Files.readString(Path.of("shapes/union-catalog.ttl")) + Files.readString(Path.of("shapes/news.ttl")));
        return Timings.of(() -> {
            String report =
                    java(TESTS, "shacl.shacl", "validate", "--text", "--shapes", "shapes.ttl", "--data", "records.nt");
            Workloads.require(report.strip().equals("Conforms"), report);
        });
    }

    private long writeTriples() throws IOException {
        var quads = new AtomicLong();
        try (var out = Files.newOutputStream(folder.resolve("records.nt"))) {
            RDFParser.source(folder.resolve("records.nq"))
                    .parse(new StreamRDFWrapper(StreamRDFWriter.getWriterStream(out, RDFFormat.NTRIPLES)) {
                        @Override
                        public void quad(Quad quad) {
                            quads.incrementAndGet();
                            triple(quad.asTriple());
                        }
                    });
        }
        return quads.get();
    }

    private double load() throws Exception {
        return Timings.of(() -> java(TESTS, "tdb2.tdbloader", "--loc", "tdb2", "records.nq"));
    }

    private double index() throws Exception {
        return Timings.of(() -> java(TESTS, StockIndexer.class.getName(), "news.csv", "lucene"));
    }

    private String java(String classPath, String... words) throws Exception {
        var command = Stream.concat(Stream.of(BaokuProcess.JAVA, "-Xmx4g", "-cp", classPath), Stream.of(words));
        try (var process = new BaokuProcess(command.toList(), folder, Map.of())) {
            return process.succeed();
        }
    }
}
