package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.testing.Edits;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables that have only some of their records' columns. All the records are fictional. */
class MergeTest {
    private static final String LETTER = """
            識別碼,標題,作者-姓名,主題-第一屬,典藏單位,數位物件-檔名,數位物件-原物件類型
            100101A1,信,甲,文學,社,a.jpg,信封
            100101A1,,,,,b.jpg,信件本體
            100101A1,,,,,c.jpg,附件
            """;

    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
    }

    @Test
    void whatWouldBeErasedIsSaidByColumnAndCount() {
        archive.ingest("e", "events", "id,date,title,category,架位\n1,1960,甲,類,A\n2,1961,乙,類,\n3,1962,丙,,\n");
        String fewer = "id,date,title\n1,1960,甲\n2,1961,乙\n3,1962,丙\n";

        assertThat(archive.ingest("e", "events", fewer, "--dry-run").out())
                .contains("Would be erased: category of 2 records, 架位 of 1 record.", "add --merge");
        assertThat(archive.ingest("e", "events", fewer, "--dry-run", "--json").out())
                .endsWith("\"erased\": {\"category\": 2, \"架位\": 1}}\n");
        assertThat(archive.ingest("e", "events", fewer, "--merge").out())
                .contains("3 unchanged")
                .doesNotContain("rased");
        assertThat(archive.ingest("e", "events", fewer).out())
                .contains("Erased: category of 2 records", "baoku undo 2");
    }

    @Test
    void anIdAndOneColumnChangeThatColumnAloneAndABlankCellErases() {
        archive.ingest(
                "e",
                "events",
                "編號,date,事由,category\n1,1960,甲,舊\n2,1961,乙,舊\n",
                "--column",
                "id=編號",
                "--column",
                "title=事由");
        String table = "編號,category\n1,新\n2,\n3,新\n";

        assertThat(archive.ingest("e", "events", table).err()).contains("add --merge");
        var run = archive.ingest("e", "events", table, "--merge", "--column", "title=事由");

        assertThat(run.out())
                .contains("2 updated", "1 held", "Erased: category of 1 record.")
                .doesNotContain("--merge");
        assertThat(archive.show("e/1", "ttl")).contains("甲", "1960", "新").doesNotContain("舊");
        assertThat(archive.ingest("e", "events", table, "--merge").out()).contains("No change");
        assertThat(archive.ingest("e", "events", table, "--merge", "--column", "title=是由")
                        .err())
                .contains("no heading \"是由\"");
        assertThat(archive.ingest("e", "events", "category\n新\n", "--merge").status())
                .isEqualTo(2);
        assertThat(archive.ingest("new", "events", "id,category\n1,新\n", "--merge")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void aColumnUnderANewHeadingReplacesTheOldOneAndAKeyFindsItsRecord() {
        archive.ingest("e", "events", "date,title,category,架位\n1960,甲,舊,A\n", "--key", "title");

        archive.ingest("e", "events", "title,類\n甲,新\n", "--merge", "--column", "category=類");

        assertThat(archive.select("SELECT ?o { ?s ?p ?o FILTER (STR(?o) IN ('舊', '新')) }"))
                .containsOnly("新");
        assertThat(archive.ingest("e", "events", "title,date\n甲,1960\n", "--dry-run")
                        .status())
                .isEqualTo(2);
        assertThat(archive.ingest("e", "events", "title,date\n甲,1960\n", "--merge")
                        .out())
                .contains("1 unchanged");
    }

    @Test
    void oneOfAColumnsSeveralHeadingsLeavesTheOthers() {
        archive.ingest(
                "d",
                "dc",
                "identifier,title,人,地,publisher,format,rights\n1,題,人甲,地甲,社,式,權\n",
                "--column",
                "subject=人",
                "--column",
                "subject=地");

        archive.ingest("d", "dc", "identifier,地\n1,地乙\n", "--merge");

        assertThat(archive.show("d/1", "oai_dc")).contains("人甲", "地乙").doesNotContain("地甲");
    }

    @Test
    void aTitleInAnotherLanguageIsAddedAndOneInTheSameReplaced() {
        archive.ingest("d", "dc", "identifier,title@zh,title@en,subject,publisher,format,rights\n1,題,Old,類,社,式,權\n");

        archive.ingest("d", "dc", "identifier,title@fr\n1,Titre\n", "--merge");
        archive.ingest("d", "dc", "identifier,dc.title[en]\n1,New\n", "--merge");

        assertThat(archive.show("d/1", "nt"))
                .contains("\"題\"@zh", "\"Titre\"@fr", "\"New\"@en")
                .doesNotContain("Old");
    }

    @Test
    void aRepeatingGroupStaysOrFollowsItsMembers() {
        archive.ingest("l", "letters", LETTER);

        mergeLetter("標題", "新題");
        assertThat(scans()).containsExactly("a.jpg 信封", "b.jpg 信件本體", "c.jpg 附件");
        mergeLetter("數位物件-檔名", "c.jpg", "a.jpg", "d.jpg", "b.jpg");
        assertThat(scans()).containsExactly("c.jpg 附件", "a.jpg 信封", "d.jpg ", "b.jpg 信件本體");
        mergeLetter("數位物件-原物件類型", "附件", "信封", "信封", "附件");
        assertThat(scans()).containsExactly("c.jpg 附件", "a.jpg 信封", "d.jpg 信封", "b.jpg 附件");
        mergeLetter("數位物件-檔名,數位物件-原物件類型", "b.jpg,信封");
        assertThat(scans()).containsExactly("b.jpg 信封");
        assertThat(archive.show("l/100101A1", "ttl")).contains("新題", "文學");
    }

    @Test
    void aKeptDateIsStillReadInItsOwnOrder() {
        archive.ingest("e", "events", "id,date,title\n1,03/04/1990,甲\n2,25/04/1990,乙\n");

        archive.ingest("e", "events", "id,title\n1,丙\n", "--merge");

        assertThat(archive.show("e/1", "ttl")).contains("丙", "1990-04-03");
    }

    @Test
    void whatStaysOfAnEditIsStillProtected() {
        archive.ingestNews(news("1", "1990-01-01", "甲"));
        try (var open = archive.open()) {
            Edits.retitle(open, "1", "改過");
        }
        String table = "autoid,author\n1,陳虛構\n";

        assertThat(archive.ingest("news", "news", table, "--merge").out()).contains("1 kept");
        archive.ingest("news", "news", table, "--merge", "--overwrite-edits");

        assertThat(archive.ingestNews(news("1", "1990-01-01", "甲")).out()).contains("1 kept");
        assertThat(archive.show("news/1", "ttl")).contains("改過", "陳虛構");
    }

    private void mergeLetter(String headings, String... rows) {
        String table = Stream.of(rows)
                .map(row -> "100101A1," + row + "\n")
                .collect(Collectors.joining("", "識別碼," + headings + "\n", ""));
        assertThat(archive.ingest("l", "letters", table, "--merge").out()).contains("1 updated");
    }

    private List<String> scans() {
        try (var open = archive.open()) {
            Collection letters = open.collection("l");
            var binding = new ColumnBinding(letters);
            return open.ledger().history().versionsOf(letters.key("100101A1")).getFirst().submission().rows().stream()
                    .map(row -> String.join("", binding.cells(row, "數位物件-檔名")) + " "
                            + String.join("", binding.cells(row, "數位物件-原物件類型")))
                    .filter(scan -> !scan.isBlank())
                    .toList();
        }
    }
}
