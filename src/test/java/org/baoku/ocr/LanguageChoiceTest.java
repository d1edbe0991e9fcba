package org.baoku.ocr;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.baoku.profile.CodeList;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageChoiceTest {
    private static CodeList known;

    @BeforeAll
    static void openAProfile(@TempDir Path temporary) {
        var folder = new TestArchive(temporary);
        folder.ingestNews(TestArchive.news("1", "1969-08-25", "虛構消息"));
        try (var archive = folder.open()) {
            known = archive.collection("news").profile().languages();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "中文, chi_tra", "zh-tw, chi_tra", "chi, chi_tra", "zh-HK, chi_tra", "zh-CN, chi_sim", "zh-Hans, chi_sim",
        "日文, jpn", "English, eng", "ger, deu", "nb, nor", "越南文;中文;zh, vie+chi_tra", "不詳, chi_tra"
    })
    void aRecordsLanguagesBecomeTesseractsCodes(String typed, String codes) {
        assertThat(LanguageChoice.ofRecord(List.of(typed.split(";")), known).name())
                .isEqualTo(codes);
    }
}
