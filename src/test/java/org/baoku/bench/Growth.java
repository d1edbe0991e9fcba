package org.baoku.bench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.baoku.disk.Disk;
import org.baoku.testing.TestArchive;

/** What one very large record costs, beside one a tenth of its size. All runs share a warm JVM, so no start is counted. */
record Growth(Path scratch, int records) {
    private static final String HEADER = "identifier,title,subject,publisher,format,rights,file\n";
    private static final int REQUESTS = 40;

    /** Takes the number of records in the whole benchmark, which the sizes here follow. */
    public static void main(String[] arguments) throws Exception {
        Path scratch = Disk.scratchFolder("bench");
        try {
            new Growth(scratch, Integer.parseInt(arguments[0])).run();
        } finally {
            Disk.delete(scratch);
        }
    }

    void run() throws Exception {
        ingests("rows that share an id", records / 5, size -> numbered(size, n -> "1,虛構" + n + ",s,p,f,r,", "\n"));
        ingests("subjects of a record", records / 10, size -> "1,虛構," + numbered(size, n -> "主題" + n, ";") + ",p,f,r,");
        scans(Math.max(10, records / 1000));
    }

    private void ingests(String what, int size, IntFunction<String> rows) throws Exception {
        ingest(rows.apply(size));
        double large = ingest(rows.apply(10 * size));
        Report.ratio(
                "Ingesting " + Report.count(10L * size) + " " + what,
                large,
                Report.count(size),
                ingest(rows.apply(size)),
                "s",
                Target.LINEAR);
    }

    private double ingest(String rows) throws Exception {
        var archive = new TestArchive(Files.createTempDirectory(scratch, "archive"));
        return Timings.of(() ->
                Workloads.require(archive.ingest("c", "dc", HEADER + rows).status() < 2, "refused"));
    }

    private void scans(int size) throws Exception {
        var archive = new TestArchive(scratch.resolve("scans"));
        Path folder = pictures(10 * size);
        String rows = IntStream.of(size, 10 * size)
                .mapToObj(count -> count + ",虛構,s,p,f,r," + numbered(count, n -> n + ".png", ";"))
                .collect(Collectors.joining("\n"));
        archive.ingest("c", "dc", HEADER + rows, "--files", folder.toString());
        try (var server = archive.serve()) {
            for (String path : new String[] {"/records/c/%d", "/iiif/c/%d/manifest", "/files/c/%d/7.png?size=thumb"}) {
                Timings.repeat(REQUESTS, () -> server.body(path.formatted(10 * size)));
                Report.ratio(
                        "`" + path.replace("c/%d", "…") + "` of a record with " + Report.count(10L * size) + " scans",
                        1000
                                * Timings.repeat(REQUESTS, () -> server.body(path.formatted(10 * size)))
                                        .median(),
                        Report.count(size),
                        1000
                                * Timings.repeat(REQUESTS, () -> server.body(path.formatted(size)))
                                        .median(),
                        "ms",
                        Target.LINEAR);
            }
        }
    }

    private Path pictures(int count) throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("pictures"));
        var picture = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
        for (int n = 0; n < count; n++) {
            picture.setRGB(0, 0, n);
            ImageIO.write(picture, "png", folder.resolve(n + ".png").toFile());
        }
        return folder;
    }

    private static String numbered(int count, IntFunction<String> item, String separator) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }
}
