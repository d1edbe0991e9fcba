package org.baoku.upkeep.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.baoku.config.Intake;
import org.baoku.disk.Disk;
import org.baoku.ingest.Ingest;
import org.baoku.ingest.IngestRequest;
import org.baoku.ingest.Observer;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.testing.Edits;
import org.baoku.testing.Programs;
import org.baoku.testing.TestArchive;

/** A kind of work to be killed in: the archive that it starts from, and its steps, each at most one change. */
enum Job {
    /** Adds, updates and withdraws records, and saves a new default. */
    INGEST("ingest ./next.csv --collection news --sync --default rights=new"),
    /** Starts a collection of scans. */
    INGEST_WITH_FILES(Job.INGEST_SCANS),
    BULK_EDIT("edit --collection news --all --replace hotline=old --with new"),
    EDITS(IntStream.range(0, 12).mapToObj(edit -> Victim.RETITLE + edit).toArray(String[]::new)),
    OCR("ocr --language eng"),
    /** Opens an archive of format 1, which migrates it, and remaps it. */
    MIGRATION("remap"),
    /** Applies a small change to the stores as they are. */
    PUBLISHING(Job.PUBLISH),
    /** Publishes a change so large that a fresh TDB2 is filled. */
    FILLING(Job.PUBLISH),
    COMPACTION(Job.PUBLISH),
    REBUILD("rebuild");

    private static final String PUBLISH = "query ASK{}";
    private static final String INGEST_SCANS =
            "ingest ./scans.csv --collection photos --profile photos --files ./scans";
    private static final int RECORDS = 30;

    /** More than a command puts up with. */
    private static final long WASTED_BYTES = 18 << 20;

    private final String steps;

    Job(String... steps) {
        this.steps = String.join("\n", steps);
    }

    List<String> steps() {
        return steps.lines().toList();
    }

    boolean replacesTdb2() {
        return this == FILLING || this == COMPACTION || this == REBUILD;
    }

    /** Uses an empty folder to make the archive in. The test is skipped if the job needs a program that is absent. */
    Snapshot prepare(TestArchive archive) throws IOException {
        if (this == MIGRATION) {
            return Snapshot.ofZip(Path.of("src/test/archives/format-1/pair/archive.zip"));
        }
        assertThat(archive.ingestNews(news(1, RECORDS, "old")).status()).isZero();
        switch (this) {
            case INGEST -> archive.write("next.csv", TestArchive.NEWS_HEADER + news(6, RECORDS + 5, "new"));
            case INGEST_WITH_FILES -> writeScans(archive, 4);
            case OCR -> {
                Programs.require("tesseract");
                writeScans(archive, 2);
                Victim.run(archive.folder(), List.of(INGEST_SCANS), Reference.UNHEARD, () -> {});
            }
            case PUBLISHING -> ingestUnpublished(archive, RECORDS);
            case FILLING -> ingestUnpublished(archive, 1000);
            case COMPACTION -> {
                wasteTdb2(archive);
                ingestUnpublished(archive, RECORDS);
            }
            default -> {}
        }
        return Snapshot.of(archive.folder());
    }

    private static String news(int first, int last, String title) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(id -> TestArchive.news("" + id, "1990-01-01", title + " " + id))
                .collect(Collectors.joining());
    }

    private static void ingestUnpublished(TestArchive archive, int records) {
        Path table = archive.write("next.csv", TestArchive.NEWS_HEADER + news(1, records, "new"));
        var source = Sources.open(table.toString(), SourceOptions.NONE);
        try (var open = archive.open()) {
            var request = new IngestRequest(source, "news", Intake.of(""), null, Set.of(), "test", List.of());
            new Ingest(open, request, Observer.NONE).run();
        }
    }

    private static void wasteTdb2(TestArchive archive) {
        try (var open = archive.open();
                var publisher =
                        Publisher.tryOpen(open, DerivedFolder.of(open), false).orElseThrow()) {
            for (int edit = 0; publisher.graphs().usedBytes() < WASTED_BYTES; edit++) {
                Edits.retitle(open, "1", "edit " + edit);
                publisher.catchUpHere();
            }
        }
    }

    private static void writeScans(TestArchive archive, int pages) throws IOException {
        var table = new StringBuilder("標題,關鍵字,格式,出版者,日期-年,權限,檔案名\n");
        Path scans = Disk.createFolder(archive.folder().resolve("scans"));
        for (int page = 1; page <= pages; page++) {
            table.append("虛構的告示%d,漁港,紙,虛構鎮史館,1966,虛構範例,p%d.png\n".formatted(page, page));
            ImageIO.write(
                    printed("The harbour opens on day " + page),
                    "png",
                    scans.resolve("p" + page + ".png").toFile());
        }
        archive.write("scans.csv", table.toString());
    }

    private static BufferedImage printed(String line) {
        var page = new BufferedImage(560, 100, BufferedImage.TYPE_BYTE_GRAY);
        var pen = page.createGraphics();
        pen.fillRect(0, 0, page.getWidth(), page.getHeight());
        pen.setColor(Color.BLACK);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setFont(new Font(Font.SERIF, Font.PLAIN, 32));
        pen.drawString(line, 30, 60);
        pen.dispose();
        return page;
    }
}
