package org.baoku.source.newspaper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.baoku.files.Photos;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewspaperRunTest {
    private static final int CAMERA_MAKE = 0x010F;

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | 海港日報 | 1969-08-25/01.tif
            true  | 海港日報 | 19690825.pdf
            true  | 海港日報 | 19690825/DSC_4021.jpg 19690825/DSC_4022.jpg
            true  | run      | 19690825_01.jpg 19690825_02.jpg
            true  | 照片     | 民國58年8月25日第2版.jpg
            true  | run      | hk/19690825/1.jpg hk/19690826/1.jpg 封面.jpg
            true  | run      | 19690825.pdf 19690826.pdf 19690827.pdf
            false | minutes  | 20190103.pdf 20190207.pdf 20190307.pdf
            false | 老照片   | 19690825_01.jpg 19690825_02.jpg
            false | run      | 19690825運動會/01.jpg 19690825運動會/02.jpg 19691010國慶/01.jpg
            false | run      | 19690825_運動會_01.jpg 19690825_運動會_02.jpg
            false | run      | 20190503/DSC_0001.jpg 20190503/DSC_0002.jpg 20190504/DSC_0003.jpg
            false | run      | 20190503_101500.jpg 20190504_101501.jpg
            false | 海報     | 19690825.jpg 19690826.jpg 19690827.jpg
            false | 海港日報 | 1969-08-25_少棒隊返國.jpg 1969-08-26_遊行.jpg
            false | 海港日報 | 19690825_01.jpg 社長.jpg 大樓.jpg
            """)
    void runIsToldFromPhotographs(boolean isRun, String name, String files) throws IOException {
        assertThat(shelf(name).put(files.split(" ", -1)).isNewspaper()).isEqualTo(isRun);
    }

    @Test
    void plainNumbersFromACameraArePhotographs() throws IOException {
        byte[] photo = Photos.jpeg(Photos.exif(Photos.text(CAMERA_MAKE, "Canon")));
        var shelf = shelf("run").write("19690825_01.jpg", photo).write("19690825_02.jpg", photo);
        assertThat(shelf.read().report().detected()).anyMatch(phrase -> phrase.contains("--profile newspaper"));
        assertThat(shelf.isNewspaper()).isFalse();
    }

    @Test
    void papersEditionsAndSectionsAreKeptApartAndInOrder() throws IOException {
        var read = shelf("報紙")
                .put("海港日報_20050301_B1.jpg", "海港日報_20050301_A10.jpg", "海港日報_20050301_A9.jpg")
                .put("海港日報_20050301_晚刊_1.jpg", "山城報/20050301/副刊/1.jpg", "山城報/20050301/1.jpg")
                .put("山城報/20050302/要聞1.jpg", "山城報/20050302/副刊2.jpg")
                .read();
        assertThat(read.cells("identifier", "page"))
                .containsExactly(
                        "山城報-2005-03-01|1",
                        "山城報-2005-03-01|副刊 1",
                        "山城報-2005-03-02|1",
                        "山城報-2005-03-02|2",
                        "海港日報-2005-03-01|A9",
                        "海港日報-2005-03-01|A10",
                        "海港日報-2005-03-01|B1",
                        "海港日報-2005-03-01-晚刊|1");
        assertThat(read.warnings()).singleElement().asString().contains("海港日報-2005-03-01 (A1–8)");
    }

    @Test
    void whatDoesNotFitIsNamed() throws IOException {
        var shelf = shelf("海港日報")
                .put("19690825_1.jpg", "19690825_01.jpg", "19690825_3.jpg", "19690825.pdf", "19690231_1.jpg")
                .write("19690825_3.txt", "文".getBytes(UTF_8))
                .write("說明.txt", "文".getBytes(UTF_8));
        Files.createSymbolicLink(
                shelf.folder().resolve("19690825_4.jpg"), Files.write(root.resolve("a.jpg"), Photos.jpeg()));
        var read = shelf.read();
        assertThat(read.cells("page")).containsExactly("1", "1", "3");
        assertThat(read.warnings())
                .satisfiesExactlyInAnyOrder(
                        it -> assertThat(it).contains("gives a day", "(1): 19690231_1.jpg."),
                        it -> assertThat(it).contains("copy of an issue", "(1): 19690825.pdf."),
                        it -> assertThat(it).contains("lack pages", "海港日報-1969-08-25 (2)."),
                        it -> assertThat(it).contains("more than once", "19690825_01.jpg = 19690825_1.jpg."),
                        it -> assertThat(it).contains("neither a scan", "(2): 說明.txt, 19690825_4.jpg."));
    }

    @Test
    void numbersThatRunThroughAReelAreNoGaps() throws IOException {
        var shelf = shelf("海港日報").put("19690825/1.jpg", "19690825/2.jpg", "19690826/3.jpg", "19690826/4.jpg");
        assertThat(shelf.read().warnings()).isEmpty();
    }

    @Test
    void pageInSeveralFormatsGoesInByTheBestThatCanBeRead() throws IOException {
        var shelf = shelf("海港日報").put("tif/19690825_1.tif", "jpg/19690825_1.jpg", "jpg/19690825_2.jpg");
        shelf.write(
                "tif/19690825_2.tif",
                Arrays.copyOf(Files.readAllBytes(shelf.folder().resolve("tif/19690825_1.tif")), 20));
        var read = shelf.read();
        assertThat(read.cells("scan")).containsExactly("tif/19690825_1.tif", "jpg/19690825_2.jpg");
        assertThat(read.warnings()).singleElement().asString().contains("could not be read", "tif/19690825_2.tif");
    }

    @Test
    void folderOfOneDayTakesItsPaperFromAbove() throws IOException {
        var day = shelf("海港日報/1969/08/25").put("1.jpg");
        assertThat(day.read().cells("identifier")).containsExactly("海港日報-1969-08-25");
    }

    @Test
    void runGoesInWithNoOptionsAndGrowsInPlace() throws IOException {
        var shelf = shelf("海港日報").put("1969-08-25/2.jpg", "1969-08-25/10.jpg", "1969-08-26/1.jpg");
        var archive = new TestArchive(root.resolve("archive"));
        String folder = shelf.folder().toString();
        assertThat(archive.ok("ingest", folder)).contains("2 added", "2 issues of 海港日報", "--profile pictures");
        String issue = "hai-gang-ri-bao/海港日報-1969-08-25";
        assertThat(archive.show(issue, "oai_dc")).contains("海港日報 1969-08-25").doesNotContain("rights");

        shelf.put("1969-08-25/1.jpg", "1969-08-27/1.jpg").write("1969-08-27/2.jpg", new byte[0]);
        var again = archive.run("ingest", folder);
        assertThat(again.out()).contains("1 added, 1 updated, 1 unchanged, 0 withdrawn, 0 held");
        assertThat(again.out() + again.err()).contains("1969-08-27/2.jpg");

        archive.ok("ingest", folder, "--default", "rights=虛構");
        assertThat(archive.show(issue, "dac")).contains("<Rights>虛構", "1.jpg?size=thumb");
        assertThat(archive.select("""
                        SELECT ?page { ?issue dc:title "海港日報 1969-08-25" ; schema:associatedMedia ?file .
                          ?file schema:position ?n ; schema:pagination ?page } ORDER BY ?n""")).containsExactly("1", "2", "10");
    }

    @Test
    void profileCorrectsTheGuessEitherWay() throws IOException {
        var archive = new TestArchive(root.resolve("archive"));
        String run =
                shelf("scans").put("19690825_1.jpg", "19690825_2.jpg").folder().toString();
        assertThat(archive.ok("ingest", run, "--profile", "pictures")).contains("2 added");
        String photos =
                shelf("照片").put("19690825_1.jpg", "19690825_2.jpg").folder().toString();
        assertThat(archive.ok(
                        "ingest",
                        photos,
                        "--collection=n",
                        "--profile=newspaper",
                        "--column=paper=",
                        "--default=paper=海港日報"))
                .contains("1 added");
        assertThat(archive.show("n/1969-08-25", "oai_dc")).contains("海港日報 1969-08-25");
        assertThat(archive.refused("ingest", shelf("none").put("a.jpg").folder().toString(), "--profile=newspaper"))
                .contains("no scan whose name or folders give its day");
    }

    @Test
    void issueNeedsItsPaperAndTakesEitherSpellingOfADirection() {
        var run = new TestArchive(root).ingest("n", "newspaper", """
                identifier,paper,date,direction,rights
                a,海港日報,1969-08-25,right-to-left,虛構
                b,海港日報,1969-08-26,由右至左,虛構
                c,,1969-08-27,,虛構
                """);
        assertThat(run.out()).contains("2 added", "1 held");
        assertThat(run.err()).contains("paper: ").doesNotContain("direction");
    }

    private Shelf shelf(String name) {
        return new Shelf(root.resolve(name));
    }
}
