package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs what a refusal suggests, just as it is printed. All the records are fictional. */
class SuggestedCommandTest {
    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
    }

    @Test
    void aPlaceholderIsRefusedAndNeverPublished() {
        String[] noTitle = suggested("events", "id,date,甲欄,heading\n1,1960,甲,乙\n");
        String[] noRights = suggested("dc", "identifier,title,subject,publisher,format\n1,題,類,社,式\n");

        assertThat(noTitle).endsWith("--column", "title=HEADING");
        assertThat(archive.refused(noTitle)).contains("has no heading \"HEADING\"");
        assertThat(archive.refused(noRights)).contains("would publish the word VALUE");
        assertThat(archive.folder().toFile().list()).containsExactly("t.csv");
    }

    @Test
    void aSuggestedIdOrKeyTellsAllRowsApart() {
        String[] key = suggested("events", "date,category,caseId,title\n1960,類,7,甲\n1960,類,7,乙\n1961,類,8,甲\n");

        assertThat(key).endsWith("--key", "date,title");
        assertThat(archive.ok(key)).contains("3 added");
    }

    @Test
    void whereNoFilledCellsTellRowsApartNoKeyIsChosen() {
        assertThat(suggested("events", "date,title,category\n1960,甲,類\n1960,甲,\n"))
                .endsWith("--key", "HEADING");
    }

    @Test
    void aDryRunStaysOneAndAColumnThatWasSwitchedOffStaysSo() {
        String[] command =
                suggested("events", "caseId,date,title,category\n1,1960,甲,密\n", "--dry-run", "--column", "category=");

        assertThat(archive.ok(command)).contains("Dry run: 1 added", "not published: category");
    }

    /** The words after {@code baoku}, less the archive's folder, which it must name and the test's runner adds. */
    private String[] suggested(String profile, String table, String... options) {
        String line = archive.ingest("t", profile, table, options)
                .err()
                .strip()
                .lines()
                .toList()
                .getLast();
        String folder = " --archive " + archive.folder();
        assertThat(line).contains(folder);
        return line.replace(folder, "").replaceFirst(" *baoku ", "").split(" ", -1);
    }
}
