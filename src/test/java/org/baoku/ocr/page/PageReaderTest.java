package org.baoku.ocr.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.baoku.model.FileContents.Page;
import org.baoku.model.PageText;
import org.baoku.testing.OcrScore;
import org.baoku.testing.Shared;
import org.baoku.testing.Typesetter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads pages with the real Tesseract. The news that is printed here is fictional. */
class PageReaderTest {
    private static final String UPPER = """
            本鎮新建的圖書館，今天上午
            正式開放，民眾排隊等候入場
            館長表示，一樓設有兒童閱覽
            室和報紙區，二樓則是自修室
            歡迎使用。
            """;

    private static final String LOWER = """
            漁會昨天召開年度大會，通過
            明年的預算，並且決定在港口
            北邊興建冷凍工廠，工程預計
            在秋天完成，經費由政府補助
            """;

    @TempDir
    private Path scratch;

    private PageText read(BufferedImage picture) throws Exception {
        return new PageReader(Typesetter.requireTesseract(), Models.DEFAULT, scratch, Duration.ofMinutes(10))
                .read(picture, 50_000_000)
                .on(new Page(1, picture.getWidth(), picture.getHeight(), false), PageText.Origin.OCR);
    }

    private OcrScore score(String name, String ending) throws Exception {
        return new OcrScore(
                Files.readString(Shared.file("scans/" + name + ".gt.txt")),
                read(ImageIO.read(Shared.file("scans/" + name + ending).toFile()))
                        .plain());
    }

    @ParameterizedTest
    @ValueSource(strings = {"h", "v"})
    void aCleanPageHasAtMostTwoErrorsInAHundred(String page) throws Exception {
        assertThat(score("rendered/" + page, ".jpg").errors()).isLessThanOrEqualTo(0.02);
    }

    /** The whole fold takes too long for every build, and is left to OcrBenchmark. */
    @Test
    void storiesThatInterlockOnMicrofilmGiveHalfTheirPairs() throws Exception {
        BufferedImage fold = ImageIO.read(Shared.file("scans/jingbao/fold.jpg").toFile());
        var truth = new StringBuilder();
        for (String block : List.of("b01", "b02", "b04")) {
            truth.append(Files.readString(Shared.file("scans/jingbao/blocks/" + block + ".gt.txt")));
        }

        PageText text = read(fold.getSubimage(1370, 1180, 720, 1100));

        assertThat(new OcrScore(truth.toString(), text.plain()).pairs()).isGreaterThanOrEqualTo(0.5);
        assertThat(text.plain()).containsOnlyOnce("日軍數度進攻");
    }

    @ParameterizedTest
    @CsvSource({"18, 4", "90, -6"})
    void tiersOfSmallOrLargePrintThatLieAskewAreReadInOrderAndPlacedOnThePicture(int size, double degrees)
            throws Exception {
        Typesetter page = new Typesetter(14 * size, 32 * size, degrees, new Color(0xE8DCB8), Color.DARK_GRAY)
                .down(11 * size, 2 * size, size, UPPER)
                .down(11 * size, 16 * size, size, LOWER);

        PageText text = read(page.picture());

        assertThat(new OcrScore(page.text(), text.plain()).errors()).isLessThan(0.05);
        assertThat(text.lines()).hasSameSizeAs(page.places());
        for (int i = 0; i < page.places().size(); i++) {
            Rectangle place = page.places().get(i);
            PageText.Box box = text.lines().get(i).box();
            assertThat(box).isNotNull();
            assertThat(box.x() + box.width() / 2.0).isCloseTo(place.getCenterX(), within(size / 3.0));
            assertThat(box.y()).isCloseTo(place.y, within(size / 2));
            assertThat(box.height()).isCloseTo(place.height, within(size));
        }
    }

    @Test
    void aNegativeWithLinesBothWaysHasEachLineOnce() throws Exception {
        Typesetter page = new Typesetter(700, 1000, 0, Color.BLACK, Color.WHITE)
                .down(600, 60, 36, UPPER)
                .across(80, 660, 36, LOWER);

        PageText text = read(page.picture());

        assertThat(new OcrScore(page.text(), text.plain()).errors()).isLessThan(0.05);
        assertThat(text.plain()).contains("圖書館，今天", "大會，通過");
    }

    @Test
    void englishWithNoLanguageGivenKeepsItsWordsAndTheirPlaces() throws Exception {
        Typesetter page = new Typesetter(900, 260)
                .across(50, 50, 32, "The harbour lighthouse was repainted on Monday,\nand the ferry will sail again.");

        PageText text = read(page.picture());

        assertThat(text.plain()).isEqualTo(page.text());
        assertThat(text.lines().getLast().stretches()).hasSize(12);
    }

    @Test
    void aBlankPageAndAPictureWithoutWordsHaveNoLines() throws Exception {
        BufferedImage picture = new Typesetter(500, 400).picture();
        assertThat(read(picture).lines()).isEmpty();

        Graphics2D pen = picture.createGraphics();
        var random = new Random(1);
        for (int i = 0; i < 400; i++) {
            pen.setColor(new Color(random.nextInt(1 << 24)));
            pen.fillOval(random.nextInt(500), random.nextInt(400), 5 + random.nextInt(30), 5 + random.nextInt(30));
        }
        assertThat(read(picture).lines()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 900", "40000, 12"})
    void aPictureOfAnyShapeCanBeRead(int width, int height) throws Exception {
        var picture = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
        picture.createGraphics().fillRect(1, 1, 8, 8);

        assertThat(read(picture).lines()).isEmpty();
    }
}
