package org.baoku.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditCommandTest {
    @Test
    void aFieldGoesByItsHeadingToo(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ok(
                "ingest", archive.write("t.csv", "登錄號,品名\nT1,虛構的信\nT2,虛構的圖\n").toString());

        archive.ok("edit", "--where", "登錄號=T2", "--set", "品名=虛構的地圖");

        assertThat(archive.show("t/T2", "oai_dc")).contains("<dc:title>虛構的地圖</dc:title>");
    }

    @Test
    void findsPreviewsChangesAndWithdrawsFictionalRecords(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ingestNews(TestArchive.news("10", "1969-08-25", "臺灣奪冠")
                + TestArchive.news("9", "1969-08-26", "台灣返國")
                + TestArchive.news("8", "1969-08-27", "別的消息"));

        assertThat(archive.ok("edit", "--where", "hotline~台灣", "--where", "subhotline=")
                        .lines())
                .containsExactly("news/9", "news/10");
        assertThat(archive.ok("edit", "--where", "別的", "--table").lines()).hasSize(2);
        assertThat(archive.ok("edit", "--all", "--replace", "=台灣", "--with", "臺灣", "--dry-run"))
                .contains("Headline: 台灣返國 → 臺灣返國", "1 to change, 2 unchanged");
        assertThat(archive.ok("edit", "--where", "台灣", "--set", "pagename=要聞"))
                .contains("Change 2: 0 added, 2 updated");
        assertThat(archive.ok("edit", "--where", "pagename=要聞", "--withdraw")).contains("Change 3", "2 withdrawn");
        assertThat(archive.ok("edit", "--status", "published").lines()).containsExactly("news/8");

        assertThat(archive.refused("edit", "--withdraw")).contains("--all");
        assertThat(archive.refused("edit", "--all", "--replace", "hotline=別")).contains("--with");
        assertThat(archive.refused("edit", "--all", "--set", "pagename")).contains("needs a field");
        assertThat(archive.refused("edit", "--where", "headlin=別的消息", "--withdraw"))
                .contains("no field");
    }
}
