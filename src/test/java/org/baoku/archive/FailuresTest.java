package org.baoku.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import org.baoku.files.ZipUnpacker;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Undo;
import org.baoku.model.Bilingual;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailuresTest {
    @Test
    void aFailureOfTheDiskNamesItsPathInBothLanguages() {
        var full =
                new UncheckedIOException("Cannot write C:\\典藏\\my files", new IOException("No space left on device"));
        var denied = new UncheckedIOException("Cannot write the report", new AccessDeniedException("/a/b"));

        assertThat(Failures.reason(full))
                .isEqualTo(new Bilingual(
                        "Cannot write C:\\典藏\\my files: the disk is full. Free some space and try again.",
                        "無法讀寫 C:\\典藏\\my files：磁碟已滿。請清出空間後再試一次。"));
        assertThat(Failures.reason(denied).zh()).startsWith("無法讀寫檔案：沒有 /a/b 的存取權限。");
    }

    @Test
    void refusalsAreInChineseToo(@TempDir Path folder) {
        var made = new TestArchive(folder);
        made.ingest("e", "events", "id,date,title\n1,1960,虛構\n");
        made.write("rml/odd.ttl", "@prefix bk: <urn:baoku:ns#> .\n<#p> a bk:Profile ;\n bk:colum [] .");
        made.write("shapes/odd.ttl", "");
        Path zip = made.write("a.zip", "no ZIP");

        try (var archive = made.open()) {
            assertThat(chinese(() -> archive.collection("f"))).contains("沒有「f」這個典藏。", "「e」");
            assertThat(chinese(() -> new Undo(archive, Observer.NONE).run(1234, "a", false)))
                    .startsWith("沒有第 1234 號變更。");
            assertThat(chinese(() -> archive.profiles().get("odd")))
                    .startsWith("rml/odd.ttl 第 3 行：紀錄類型沒有 bk:colum 這個屬性。")
                    .endsWith("？請修正該檔案後再試一次。");
            assertThat(chinese(() -> new ZipUnpacker().unpack(zip, folder.resolve("out"))))
                    .startsWith("無法讀取這個 ZIP 檔。");
        }
    }

    private static String chinese(Runnable refused) {
        return Failures.reason(catchThrowable(refused::run)).zh();
    }
}
