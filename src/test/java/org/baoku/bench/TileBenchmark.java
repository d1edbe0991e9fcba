package org.baoku.bench;

import static java.nio.file.StandardOpenOption.APPEND;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.baoku.disk.Disk;
import org.baoku.files.pixels.Bitmaps;
import org.baoku.files.pixels.PixelSize;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;

/**
 * Takes pages of 6,000 × 8,000 pixels through an ingest and the making of their tiles, first a tenth of them and then
 * all. Then it times a made tile against a stored file of the same bytes from the same server.
 */
public final class TileBenchmark {
    private static final PixelSize PAGE = new PixelSize(6_000, 8_000);
    private static final String TILE = "/2048,4096,512,512/512,512/0/default.jpg";
    private static final String HEADER = "identifier,title,subject,publisher,format,rights,file\n";
    private static final int REQUESTS = 3_000;

    private TileBenchmark() {}

    /** Takes the number of pages. Run it with the heap that is to be tried, such as {@code -Xmx1g}. */
    public static void main(String[] arguments) throws Exception {
        int pages = Integer.parseInt(arguments[0]);
        Path scratch = Disk.scratchFolder("tiles");
        try {
            Path model = scratch.resolve("page.jpg");
            writePage(model);
            takeIn(scratch.resolve("warm"), model, 1);
            int few = Math.max(1, pages / 10);
            double baseline = takeIn(scratch.resolve("few"), model, few);
            Disk.delete(scratch.resolve("few"));
            Report.ratio(
                    "Taking in and tiling " + pages + " pages of 6,000 × 8,000",
                    takeIn(scratch.resolve("all"), model, pages),
                    Report.count(few),
                    baseline,
                    "s",
                    Target.atMost(1.2 * pages / few));
            compare(new TestArchive(scratch.resolve("all/archive")));
        } finally {
            Disk.delete(scratch);
        }
    }

    /** The seconds of the ingest and of the tiles together. */
    private static double takeIn(Path folder, Path model, int pages) throws Exception {
        Path scans = Files.createDirectories(folder.resolve("scans"));
        var table = new StringBuilder(HEADER);
        for (int page = 1; page <= pages; page++) {
            // Bytes after a JPEG's end make it another file with the same pixels.
            Files.writeString(Files.copy(model, scans.resolve(page + ".jpg")), "page " + page, APPEND);
            table.append(row(page, page + ".jpg"));
        }
        var archive = new TestArchive(folder.resolve("archive"));
        double ingest = Timings.of(() -> ingest(archive, table.toString(), scans));
        try (var server = archive.serve()) {
            double tiles = Timings.of(() ->
                    IntStream.rangeClosed(1, pages).parallel().forEach(page -> get(server, service(page) + TILE)));
            return ingest + tiles;
        }
    }

    /** The two take turns, so that both meet the same noise. */
    private static void compare(TestArchive archive) throws Exception {
        try (var server = archive.serve()) {
            byte[] tile = get(server, service(1) + TILE);
            Path plain = Files.createDirectory(archive.folder().resolveSibling("plain"));
            Files.write(plain.resolve("tile.jpg"), tile);
            ingest(archive, HEADER + row(0, "tile.jpg"), plain);
            server.awaitPublished();
            var tiles = new Timings();
            var files = new Timings();
            for (int i = 0; i < 2 * REQUESTS; i++) {
                tiles.time(() -> get(server, service(1) + TILE));
                files.time(() -> get(server, "/files/pages/0/tile.jpg"));
            }
            double ofTile = tiles.part(REQUESTS, 2 * REQUESTS).percentile(95);
            double ofFile = files.part(REQUESTS, 2 * REQUESTS).percentile(95);
            Report.ratio(
                    "A made tile, p95",
                    1000 * ofTile,
                    "A file of the same bytes",
                    1000 * ofFile,
                    "ms",
                    Target.atMost(2));
        }
    }

    private static void ingest(TestArchive archive, String table, Path scans) {
        var run = archive.ingest("pages", "dc", table, "--files", scans.toString());
        if (run.status() != 0 || run.err().contains("Warning")) {
            throw new IllegalStateException(run.err());
        }
    }

    private static byte[] get(TestServer server, String path) {
        var response = server.getBytes(path);
        if (response.statusCode() != 200) {
            throw new IllegalStateException(path + " gave " + response.statusCode());
        }
        return response.body();
    }

    private static String row(int id, String file) {
        return id + ",虛構的版面,虛構,虛構,虛構,虛構," + file + "\n";
    }

    private static String service(int page) {
        return "/iiif/pages/" + page + "/image/" + page + ".jpg/1";
    }

    /** Strokes in squares on yellowed paper, which compress about as print does. */
    private static void writePage(Path file) throws IOException {
        var page = new BufferedImage(PAGE.width(), PAGE.height(), Bitmaps.COLOUR);
        var canvas = page.createGraphics();
        var random = new Random(1);
        canvas.setColor(new Color(235, 225, 200));
        canvas.fill(PAGE.area());
        canvas.setColor(new Color(40, 35, 30));
        for (int x = 100; x < PAGE.width() - 100; x += 64) {
            for (int y = 100; y < PAGE.height() - 100; y += 48) {
                for (int stroke = 0; stroke < 4; stroke++) {
                    canvas.fillRect(x + random.nextInt(20), y + random.nextInt(40), 10 + random.nextInt(12), 3);
                    canvas.fillRect(x + random.nextInt(40), y + random.nextInt(20), 3, 10 + random.nextInt(12));
                }
            }
        }
        try (var out = Files.newOutputStream(file)) {
            Bitmaps.writeJpeg(page, out);
        }
    }
}
