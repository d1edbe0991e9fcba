package org.baoku.scantext;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.scantext.ScanFolder.alto;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.baoku.files.SuppliedFiles;
import org.baoku.model.Bilingual;
import org.baoku.model.FileContents;
import org.baoku.model.PageText;
import org.baoku.model.StoredFile;
import org.baoku.scantext.Sidecars.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SidecarsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "01.tif, 01.xml",
        "01.tif, 01.ALTO.XML",
        "a/01.tif, a/01.tif.xml",
        "a\\01.tif, a/alto/01.xml",
        "a/TIFF/01.tif, a/OCR/01.xml",
        "images/1969/01.tif, alto/1969/01.xml",
        "seq-3.jp2, seq-3/ocr.xml",
        "1969.8.25.jpg, 1969.8.25.xml"
    })
    void textIsFoundBesideItsScan(String scan, String text) throws IOException {
        put(text, alto("少棒"), UTF_8);

        assertThat(plain(read(scan, 1))).containsExactly("少棒");
    }

    @Test
    void foldersOfDaysDoNotShareANeighbour() throws IOException {
        put("txt/01.txt", "Of which day?", UTF_8);

        assertThat(read("1969-08-25/01.tif", 1)).isEqualTo(Reading.NOTHING);
    }

    @Test
    void otherMarkupAndLinksThatLeadOutArePassedOver(@TempDir Path elsewhere) throws IOException {
        put("01.xml", "<?xml version='1.0'?><!-- <alto> --><mods><title>Not text</title></mods>", UTF_8);
        put("01.html", "<html><body>A page about the scan</body></html>", UTF_8);
        Files.createSymbolicLink(folder.resolve("01.txt"), Files.writeString(elsewhere.resolve("x"), "Outside"));

        assertThat(read("01.tif", 1)).isEqualTo(Reading.NOTHING);
    }

    @Test
    void altoIsPreferredAndMayBeInUtf16() throws IOException {
        put("01.txt", "plain", UTF_8);
        put("01.hocr", "<div class='ocr_page'>hocr</div>", UTF_8);
        assertThat(plain(read("01.tif", 1))).containsExactly("hocr");

        put("01.xml", alto("少棒"), UTF_16);
        assertThat(plain(read("01.tif", 1))).containsExactly("少棒");
    }

    @Test
    void brokenFileIsNamedAndTheNextIsTaken() throws IOException {
        put("01.xml", alto("少棒").replace("</alto>", ""), UTF_8);
        put("01.txt", "中華少棒隊今天獲得世界冠軍\r\n全國民眾歡欣鼓舞\r\n", Charset.forName("Big5"));

        Reading reading = read("01.tif", 1);

        assertThat(plain(reading)).containsExactly("中華少棒隊今天獲得世界冠軍\n全國民眾歡欣鼓舞");
        assertThat(faults(reading)).startsWith("01.xml").contains("cut off");
    }

    @Test
    void formFeedsPartPagesAndBlankOnesKeepTheirPlace() throws IOException {
        put("a.txt", "one\f\fthree\n\f", UTF_8);

        assertThat(read("a.pdf", 3).texts()).extracting(PageText::page).containsExactly(1, 3);
        assertThat(read("a.pdf", 4).texts()).extracting(PageText::page).containsExactly(1, 3);
        assertThat(read("a.pdf", 5).texts()).isEmpty();
        assertThat(faults(read("a.pdf", 5))).contains("a.txt has 3 pages, and the scan has 5");
    }

    @Test
    void altoPagesGoToTheScansPagesInOrder() throws IOException {
        put("a.xml", alto("二").replace("<Layout>", "<Layout><Page WIDTH='1' HEIGHT='2'/>"), UTF_8);

        assertThat(read("a.pdf", 2).texts()).extracting(PageText::page).containsExactly(2);
        assertThat(faults(read("a.pdf", 1))).contains("a.xml has 2 pages, and the scan has 1");
    }

    @Test
    void textWithoutPageBreaksGoesOnTheFirstPageWithAWarning() throws IOException {
        put("a.txt", "中 華 少 棒 隊 獲 勝", UTF_8);

        assertThat(plain(read("a.pdf", 2))).containsExactly("中華少棒隊獲勝");
        assertThat(faults(read("a.pdf", 2))).contains("a.txt does not say where pages begin");
    }

    @Test
    void placesThatDoNotFitAreToldOf() throws IOException {
        put("01.xml", alto("少棒").replace("HEIGHT='800'", "HEIGHT='400'"), UTF_8);

        assertThat(faults(read("01.tif", 1))).contains("The places in 01.xml do not fit");
    }

    private Reading read(String name, int pages) {
        var contents = new FileContents(
                IntStream.rangeClosed(1, pages)
                        .mapToObj(page -> new FileContents.Page(page, 200, 400, false))
                        .toList(),
                List.of(),
                false);
        var scan = new StoredFile(name, "0".repeat(64), 1, "image/tiff", 200, 400).with(contents);
        return new Sidecars(new SuppliedFiles(folder)).read(scan);
    }

    private static List<String> plain(Reading reading) {
        return reading.texts().stream().map(PageText::plain).toList();
    }

    private static String faults(Reading reading) {
        return String.join("\n", reading.faults().stream().map(Bilingual::en).toList());
    }

    private void put(String name, String text, Charset charset) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text, charset);
    }
}
