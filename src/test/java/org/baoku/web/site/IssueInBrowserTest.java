package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.baoku.testing.Browser;
import org.baoku.testing.Client;
import org.baoku.testing.Programs;
import org.baoku.testing.Shared;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.interactions.Actions;

/** The reader in a real browser. Screenshots of the marks are left in {@code target/screenshots}. */
class IssueInBrowserTest {
    private static final String HIT = ".reader-sheet .hit.current";
    /** The same print correlates at about 0.9, and print that is three pixels off at under 0.5. */
    private static final double SAME_INK = 0.75;

    @Test
    void aWordInAltoAndOneOnlyInAPictureAreFoundAndMarkedWhereTheyArePrinted(@TempDir Path folder) throws IOException {
        Programs.require("tesseract");
        Path batch = Shared.file("scans/batch_dlc_manyyears_ver01");
        Path vertical = Shared.file("scans/rendered/v.jpg");
        Path issue = Files.createDirectories(folder.resolve("scans/虛構日報/1969-08-25"));
        Files.copy(Shared.file("scans/rendered/h.jpg"), issue.resolve("01.jpg"));
        Files.writeString(issue.resolve("01.txt"), "虛構的頭版");
        Files.copy(vertical, issue.resolve("02.jpg"));
        var archive = new TestArchive(folder.resolve("archive"));
        archive.ok("ingest", batch.toString(), "--collection", "star");
        archive.ok("ingest", folder.resolve("scans").toString(), "--collection", "daily", "--profile", "newspaper");
        archive.ok("ocr");
        try (var site = archive.serve();
                var browser = new Browser(site, "zh-TW")) {
            search(browser, "nomination", "1 / 1");
            // The word's HPOS, VPOS, WIDTH and HEIGHT, and the size of the page, in the ALTO.
            assertMarked(browser, new Rectangle(13_912, 16_033, 774, 135), 21_196, 60);
            assertOverTheSameInk(browser, batch.resolve("data/sn83045462/0028065856A/1916082601/0007.jpg"), "alto");

            search(browser, "越南文", "2 / 2");
            // Read off the picture, whose characters are 40 pixels high.
            assertMarked(browser, new Rectangle(1260, 1208, 42, 124), 2150, 20);
            assertOverTheSameInk(browser, vertical, "ocr");
            assertThat(browser.find(".reader-pager").getDomAttribute("dir")).isEqualTo("rtl");
        }
    }

    @Test
    void aReaderTurnsSearchesAndLinksByKeyboardAndTouch(@TempDir Path folder) throws IOException {
        try (var site = FictionalPaper.in(folder).serve();
                var browser = new Browser(site, "en")) {
            browser.open("/calendar/papers?paper=" + Client.encode("虛構日報"));
            browser.assertClean();
            browser.follow(browser.find(".calendar td a"));
            press(browser, Keys.ARROW_LEFT);
            awaitPage(browser, 2, "沒有別的事");

            press(browser, "/燈塔" + Keys.ENTER);
            awaitPage(browser, 1, "鎮民歡喜");
            assertMarked(browser, new Rectangle(500, 140, 10, 20), 600, 1);
            browser.find("[data-action=next-hit]").click();
            awaitPage(browser, 3, "平安返港");
            assertMarked(browser, new Rectangle(500, 180, 10, 20), 600, 1);
            assertThat(browser.find(".reader-hits output").getText()).isEqualTo("2 of 2");

            press(browser, "l");
            String link = browser.find(".reader-link input").getDomProperty("value");
            assertThat(link).contains("page=3", "&xywh=");
            browser.assertClean();
            browser.driver().get(link);
            browser.await(
                    () -> onScreen(browser, ".reader-sheet .region").contains(onScreen(browser, ".reader-sheet .hit")));
            browser.open("/records/papers/a-0825?page=2&xywh=100,500,300,200");
            Rectangle region = onScreen(browser, ".reader-sheet .region");
            browser.await(
                    () -> onScreen(browser, ".reader-stage").contains(onScreen(browser, ".reader-sheet .region")));
            assertThat(region.width).isGreaterThan(onScreen(browser, ".reader-stage").width / 2);

            press(browser, "f");
            browser.find("#viewer[open] #reader");
            browser.await(() -> onScreen(browser, ".reader-body").x == 0);
            browser.find("[data-action=close]").click();
            browser.find("article > #reader");

            swipeOnAPhone(browser);
            awaitPage(browser, 2, "沒有別的事");
            assertThat((Long) browser.driver().executeScript("return document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(390);
            browser.assertClean();
            press(browser, "]");
            browser.await(() -> browser.find("h1").getText().contains("早報"));
        }
    }

    private static void search(Browser browser, String word, String place) {
        browser.open("/search");
        browser.find(".searchbox input").sendKeys(word);
        browser.follow(browser.find(".searchbox button"));
        browser.follow(browser.find(".cards h3 a"));
        assertThat(browser.find("#reader .place").getText())
                .as("%s", browser.driver().getCurrentUrl())
                .isEqualTo(place);
        assertThat(browser.find(".lines mark.current").getText()).isEqualTo(word);
    }

    /** The current mark is in view, and is where the word is on a page of some width. */
    private static void assertMarked(Browser browser, Rectangle word, double pageWidth, double slack) {
        browser.await(() -> onScreen(browser, HIT).width > 15
                && onScreen(browser, ".reader-stage").contains(onScreen(browser, HIT)));
        Rectangle mark = onScreen(browser, HIT);
        Rectangle sheet = onScreen(browser, ".reader-sheet");
        double scale = pageWidth / sheet.width;
        assertThat((mark.getMinX() - sheet.x) * scale).isCloseTo(word.getMinX(), within(slack));
        assertThat((mark.getMaxX() - sheet.x) * scale).isCloseTo(word.getMaxX(), within(slack));
        assertThat((mark.getMinY() - sheet.y) * scale).isCloseTo(word.getMinY(), within(slack));
        assertThat((mark.getMaxY() - sheet.y) * scale).isCloseTo(word.getMaxY(), within(slack));
    }

    /** What the screen shows under the mark is that part of the scan, once its tiles have come. */
    private static void assertOverTheSameInk(Browser browser, Path scan, String name) throws IOException {
        BufferedImage page = ImageIO.read(scan.toFile());
        browser.await(() -> likeness(browser, page) > SAME_INK);
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve("mark-" + name + ".png"),
                browser.driver().getScreenshotAs(OutputType.BYTES));
        browser.assertClean();
    }

    /** The browser rounds where it draws, so the best fit within two of the screen's pixels counts. */
    private static double likeness(Browser browser, BufferedImage page) {
        BufferedImage screen = screenshot(browser);
        Rectangle mark = onScreen(browser, HIT);
        Rectangle sheet = onScreen(browser, ".reader-sheet");
        double best = -1;
        for (int x = sheet.x - 2; x <= sheet.x + 2; x++) {
            for (int y = sheet.y - 2; y <= sheet.y + 2; y++) {
                best = Math.max(best, correlation(screen, mark, page, new Rectangle(x, y, sheet.width, sheet.height)));
            }
        }
        return best;
    }

    private static double correlation(BufferedImage screen, Rectangle mark, BufferedImage page, Rectangle sheet) {
        double scale = page.getWidth() / sheet.getWidth();
        int side = (int) Math.ceil(scale);
        double[] sums = new double[5];
        for (int y = mark.y + 1; y < mark.getMaxY() - 1; y++) {
            for (int x = mark.x + 1; x < mark.getMaxX() - 1; x++) {
                double shown = screen.getRaster().getSample(x, y, 0);
                double printed = Arrays.stream(page.getRaster()
                                .getSamples(
                                        (int) ((x - sheet.x) * scale),
                                        (int) ((y - sheet.y) * scale),
                                        side,
                                        side,
                                        0,
                                        (int[]) null))
                        .sum();
                double[] terms = {shown, printed, shown * shown, printed * printed, shown * printed};
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += terms[i] / ((mark.width - 2) * (mark.height - 2));
                }
            }
        }
        return (sums[4] - sums[0] * sums[1]) / Math.sqrt((sums[2] - sums[0] * sums[0]) * (sums[3] - sums[1] * sums[1]));
    }

    private static BufferedImage screenshot(Browser browser) {
        try {
            return ImageIO.read(new ByteArrayInputStream(browser.driver().getScreenshotAs(OutputType.BYTES)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Rectangle onScreen(Browser browser, String selector) {
        List<?> box = (List<?>) browser.driver().executeScript("""
                const box = arguments[0].getBoundingClientRect();
                return [box.x, box.y, box.width, box.height].map(Math.round);
                """, browser.find(selector));
        int[] at = box.stream().mapToInt(number -> ((Number) number).intValue()).toArray();
        return new Rectangle(at[0], at[1], at[2], at[3]);
    }

    private static void awaitPage(Browser browser, int number, String words) {
        browser.await(() -> browser.find(".lines").getText().contains(words));
        assertThat(browser.driver().getCurrentUrl()).contains("page=" + number);
    }

    private static void press(Browser browser, CharSequence keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    /** To the right, which turns a vertical paper on. */
    private static void swipeOnAPhone(Browser browser) {
        var driver = browser.driver();
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", true));
        driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
        browser.open("/records/papers/a-0825");
        int y = onScreen(browser, ".reader-sheet").y + 50;
        for (int x = 80; x <= 280; x += 100) {
            driver.executeCdpCommand(
                    "Input.dispatchTouchEvent",
                    Map.of(
                            "type",
                            x == 80 ? "touchStart" : "touchMove",
                            "touchPoints",
                            List.of(Map.of("x", x, "y", y))));
        }
        driver.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    }
}
