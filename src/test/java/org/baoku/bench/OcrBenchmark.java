package org.baoku.bench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import javax.imageio.ImageIO;
import org.baoku.disk.Disk;
import org.baoku.model.FileContents.Page;
import org.baoku.model.PageText;
import org.baoku.ocr.page.Models;
import org.baoku.ocr.page.PageReader;
import org.baoku.ocr.page.Tesseract;
import org.baoku.testing.OcrScore;

/** Reads pictures one at a time, and scores each against the file NAME.gt.txt beside it. */
public final class OcrBenchmark {
    private OcrBenchmark() {}

    /** Takes the pictures. {@code -Dlanguage=eng} chooses a language, and {@code -Dlines=true} prints what was read. */
    public static void main(String[] pictures) throws IOException, TimeoutException {
        var tesseract = Tesseract.find(System.getenv());
        var models = new Models(List.of(System.getProperty("language", Models.DEFAULT.name())));
        for (String picture : pictures) {
            BufferedImage image = ImageIO.read(Path.of(picture).toFile());
            Path scratch = Disk.scratchFolder("ocr");
            try {
                long start = System.nanoTime();
                PageText text = new PageReader(tesseract, models, scratch, Duration.ofHours(1))
                        .read(image, 50_000_000)
                        .on(new Page(1, image.getWidth(), image.getHeight(), false), PageText.Origin.OCR);
                print(picture, text, (System.nanoTime() - start) / 1e9);
            } finally {
                Disk.delete(scratch);
            }
        }
    }

    private static void print(String picture, PageText text, double seconds) throws IOException {
        if (Boolean.getBoolean("lines")) {
            text.lines().forEach(line -> System.out.println("  " + line.places() + " " + line.text()));
        }
        System.out.printf(
                Locale.ROOT, "%s: %d lines in %.1f s", picture, text.lines().size(), seconds);
        Path truth = Path.of(picture.replaceFirst("\\.\\w+$", ".gt.txt"));
        if (Files.exists(truth)) {
            var score = new OcrScore(Files.readString(truth), text.plain());
            System.out.printf(
                    Locale.ROOT,
                    ", errors %.1f%%, pairs %.1f%%, length %.0f%%",
                    100 * score.errors(),
                    100 * score.pairs(),
                    100 * score.length());
        }
        System.out.println();
    }
}
