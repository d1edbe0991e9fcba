package org.baoku.scantext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.scantext.ScanFolder.alto;
import static org.baoku.scantext.ScanFolder.picture;
import static org.baoku.scantext.ScanFolder.row;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baoku.files.Photos;
import org.baoku.ledger.StaffStatus;
import org.baoku.model.Finding;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of a scan's text as its record changes. */
class KeptTextsTest {
    private static final String ROW = row("a", "01.png");

    private TestArchive archive;
    private ScanFolder scans;

    @BeforeEach
    void putAScan(@TempDir Path folder) {
        archive = new TestArchive(folder);
        archive.ok("init");
        scans = new ScanFolder(archive).put("01.png", picture(1));
    }

    @Test
    void textOutlastsIngestsEditsRemapsAndABackup(@TempDir Path elsewhere) {
        assertThat(scans.put("01.xml", alto("少棒")).ingest(ROW).out()).contains("text from the files beside 1 scan");
        long first = scans.latest("a").number();

        scans.ingest(ROW);
        scans.ingestWithoutFiles(ROW);
        assertThat(scans.latest("a").number()).isEqualTo(first);

        archive.ok("edit", "--collection", "paper", "--all", "--set", "note=虛構");
        archive.edit("baoku.toml", "[collections.paper]", "[collections.paper]\noriginals = \"closed\"");
        archive.ok("remap");
        archive.ok("backup", elsewhere.resolve("b.zip").toString());
        var restored = new TestArchive(elsewhere.resolve("restored"));
        restored.ok("restore", elsewhere.resolve("b.zip").toString());
        assertThat(restored.select("SELECT ?t { ?page <urn:baoku:ns#scanText> ?t }"))
                .containsExactly("少棒");
    }

    @Test
    void brokenSidecarWarnsUntilItIsMendedAndTakesNothingAway() {
        scans.put("01.xml", alto("少棒")).ingest(ROW);

        scans.put("01.xml", "<alto><Lay").ingest(ROW);
        scans.ingestWithoutFiles(ROW);
        assertThat(scans.texts("a")).containsExactly("ALTO 少棒");
        assertThat(archive.run("validate").out()).contains("has a text file with a fault. 01.xml");

        scans.put("01.xml", alto("冠軍")).ingest(ROW);
        assertThat(scans.texts("a")).containsExactly("ALTO 冠軍");
        assertThat(scans.latest("a").report().findings())
                .extracting(Finding::code)
                .doesNotContain("FlawedText");
    }

    @Test
    void ocrStaysWithTheSameBytesAndBlocksNoIngest() {
        scans.ingest(ROW);
        scans.read("a", 1, "少捧");

        scans.put("renamed.png", picture(1)).ingest(row("a", "renamed.png"));
        assertThat(scans.file("a").name()).isEqualTo("renamed.png");
        assertThat(scans.texts("a")).containsExactly("OCR 少捧");

        scans.put("renamed.png", picture(2)).ingest(row("a", "renamed.png"));
        assertThat(scans.texts("a")).isEmpty();
    }

    @Test
    void correctionOutlastsAChangedSidecarAndOcr() {
        scans.put("01.xml", alto("少捧")).ingest(ROW);
        archive.ok(
                "text", "paper/a", "--set", archive.write("typed.txt", "少棒\n").toString());

        scans.put("01.xml", alto("少奉")).ingest(ROW.replace("08-25", "08-26"));

        assertThat(scans.read("a", 1, "少俸")).isZero();
        assertThat(archive.ok("text", "paper/a", "--page", "1")).isEqualToIgnoringNewLines("少棒");
        assertThat(archive.ok("text", "paper/a")).contains("01.png", "corrected by staff");
        assertThat(archive.ok("history", "paper/a")).contains("01.png#page=1: \"少捧\" → \"少棒\"", "1969-08-26");
        assertThat(archive.refused("text", "paper/a", "--page", "2")).contains("has 1 page");
    }

    @Test
    void savingATextChangesNoStatus() {
        scans.ingest(ROW + row("waits", "01.png").replace(",,\n", ",,2999-01-01\n"));
        scans.ingest(ROW.replace("虛構日報,1969-08-25", ","));
        assertThat(scans.latest("a").staffStatus()).isEqualTo(StaffStatus.HELD);

        long change = scans.read("a", 1, "少棒");
        scans.read("waits", 1, "祕密");

        assertThat(scans.latest("a").staffStatus()).isEqualTo(StaffStatus.HELD);
        assertThat(scans.latest("waits").staffStatus()).isEqualTo(StaffStatus.WAITING);
        assertThat(scans.texts("waits")).containsExactly("OCR 祕密");
        assertThat(archive.show("paper/a", "ttl")).contains("少棒", "1969-08-25");

        archive.run("undo", String.valueOf(change));
        assertThat(scans.latest("a").staffStatus()).isEqualTo(StaffStatus.HELD);
        assertThat(archive.show("paper/a", "ttl")).doesNotContain("少棒");
    }

    @Test
    void undoTakesBackOnlyWhatItsChangeDid() {
        String row = row("a", "two.tif");
        scans.put("two.tif", Photos.tiff(List.of(Map.of(), Map.of()))).ingest(row);
        long firstPage = scans.read("a", 1, "one");
        scans.ingest(row.replace("08-25", "08-26"));
        long redated = scans.latest("a").change();
        long secondPage = scans.read("a", 2, "two");

        archive.ok("undo", String.valueOf(firstPage));
        assertThat(scans.texts("a")).containsExactly("OCR two");
        assertThat(archive.show("paper/a", "ttl")).contains("1969-08-26");

        archive.ok("undo", String.valueOf(redated));
        assertThat(scans.texts("a")).containsExactly("OCR two");
        assertThat(archive.show("paper/a", "ttl")).contains("1969-08-25");

        scans.read("a", 2, "again");
        archive.run("undo", String.valueOf(secondPage));
        assertThat(scans.texts("a")).containsExactly("OCR again");
    }

    @Test
    void folderOfPicturesBringsItsTexts() {
        scans.put("txt/01.txt", "A fictional poster").put("海報.png", picture(2)).put("海報.xml", alto("少棒"));

        String out = archive.ok("ingest", scans.path().toString(), "--collection", "paper");

        assertThat(out).doesNotContain("01.txt", "海報.xml");
        assertThat(scans.texts("01.png")).containsExactly("PLAIN A fictional poster");
        assertThat(scans.texts("海報.png")).containsExactly("ALTO 少棒");
    }
}
