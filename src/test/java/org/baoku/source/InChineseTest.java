package org.baoku.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a source says to a reader of Chinese: its place and its cause too. All rows are fictional. */
class InChineseTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t.csv  | ``                                | t.csv 是空的。
            t.csv  | id,title\\n1,甲\\n2,"乙             | t.csv 第 3 列：有個引號始終沒有結束
            t.json | [{"id": 1},\\n{"id":               | t.json 第 2 行：JSON 不完整。
            t.json | [{"id": 1}, 7]                    | 請把每筆紀錄寫成 {"欄位": "值"}。
            t.xml  | <a><b><c>1</c></b>\\n<b><c>2       | t.xml 第 2 行：XML 不完整。
            t.html | <!doctype html><table></table>    | t.html 是網頁。
            """)
    void aRefusalHasNoEnglish(String name, String content, String expected) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content.replace("\\n", "\n"));

        assertThat(refusal(file, SourceOptions.NONE)).contains(expected).doesNotContainPattern("[a-z]+ [a-z]+");
    }

    @Test
    void aFaultInTheBytesIsToldInChinese() throws IOException {
        byte[] whole = "id,title\n1,虛構".getBytes(UTF_8);
        whole[whole.length - 5] = (byte) 0xFF;
        Path file = Files.write(folder.resolve("t.csv"), whole);

        assertThat(refusal(file, Taken.option("encoding", "utf-8"))).contains("個位元組", "不是 UTF-8 的文字");
        assertThat(refusal(file, Taken.option("sheet", "1"))).contains("t.csv 是文字表格，不適用 --sheet");
        assertThat(refusal(folder.resolve("none.csv"), SourceOptions.NONE)).contains("none.csv：找不到這個檔案。");
    }

    @Test
    void whatWasDetectedIsInBothLanguages() throws IOException {
        Path file =
                Files.writeString(folder.resolve("t.csv"), "編號;題名\n1;虛構的老街照片\n2;虛構的學校運動會\n", Charset.forName("Big5"));

        SourceReport report = Taken.from(file).report();

        assertThat(report.phrases()).map(Bilingual::zh).containsExactly("文字編碼為 CP950", "各格以分號分隔");
        assertThat(report.detected()).containsExactly("encoding CP950", "cells separated by semicolons");
    }

    private static String refusal(Path file, SourceOptions options) {
        return catchThrowableOfType(Refusal.class, () -> Taken.from(file, options))
                .reason()
                .zh();
    }
}
