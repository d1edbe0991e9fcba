package org.baoku.source.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baoku.model.Refusal;
import org.baoku.source.Taken;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "x-windows-950, CP950, 虛構的報導：恒春的碁盤裏有許多功課",
        "x-windows-950, CP950, 體育新聞",
        "GB18030, GB18030, 虛構的報導：𠮷祥的棒球隊",
        "GB18030, GB18030, 体育新闻",
        "UTF-16LE, UTF-16LE, 一二三",
        "UTF-16BE, UTF-16BE, 一二三",
        "UTF-16, UTF-16BE, 一二三",
        "windows-1252, windows-1252, Müller’s crème brûlée",
        "windows-1252, windows-1252, Ángel",
        "windows-1252, windows-1252, café"
    })
    void isToldUnaskedAndReported(String charset, String label, String title) throws IOException {
        var taken = Taken.from(save("id,title\n1," + title + "\n", charset));

        assertThat(taken.column("title")).containsExactly(title);
        assertThat(taken.report().detected()).containsExactly("encoding " + label);
    }

    @ParameterizedTest
    @CsvSource({
        "Shift_JIS, これは架空の新聞記事です",
        "EUC-JP, これは架空の新聞記事です",
        "EUC-KR, 이것은 가상의 신문 기사입니다",
        "windows-1251, Это вымышленная статья"
    })
    void anyOtherIsRefusedUntilItIsNamed(String charset, String title) throws IOException {
        Path file = save("id,title\n1," + title + "\n", charset);

        assertThatThrownBy(() -> Taken.from(file))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("t.csv line 2", "--encoding");
        assertThat(Taken.from(file, Taken.option("encoding", charset)).column("title"))
                .containsExactly(title);
    }

    @Test
    void replacementCharactersThatAFileAlreadyHoldsAreUtf8(@TempDir Path own) throws IOException {
        var taken = Taken.from(Files.writeString(own.resolve("t.csv"), "id,title\n1,Caf\uFFFDs and pi\uFFFDas\n"));

        assertThat(taken.column("title")).containsExactly("Caf\uFFFDs and pi\uFFFDas");
        assertThat(taken.report().detected()).isEmpty();
    }

    @Test
    void isToldFromTextFarIntoTheFile() throws IOException {
        Path file = save("id,title\n" + "1,plain\n".repeat(30_000) + "2,虛構的體育新聞\n", "x-windows-950");

        assertThat(Taken.from(file).column("title")).endsWith("虛構的體育新聞");
    }

    @Test
    void big5MeansWhatWindowsMeansByIt() throws IOException {
        assertThat(Taken.from(save("title\n碁裏恒\n", "x-windows-950"), Taken.option("encoding", "Big5"))
                        .column("title"))
                .containsExactly("碁裏恒");
    }

    @Test
    void aBadByteIsRefusedWithItsRow() throws IOException {
        byte[] bytes = "id,title\n1,虛構的體育新聞\n2,x\n".getBytes(UTF_8);
        bytes[bytes.length - 2] = (byte) 0xFF;
        Path file = Files.write(folder.resolve("t.csv"), bytes);

        assertThatThrownBy(() -> Taken.from(file)).hasMessageStartingWith("t.csv row 3: byte 36 (0xFF) is not UTF-8");
    }

    @Test
    void aWrongOrUnknownNameIsRefused() throws IOException {
        Path file = save("\uFEFFtitle\n新聞\n", "UTF-8");

        assertThatThrownBy(() -> Taken.from(file, Taken.option("encoding", "cp950")))
                .hasMessageContaining("byte-order mark of UTF-8");
        assertThatThrownBy(() -> Taken.from(file, Taken.option("encoding", "big 6")))
                .hasMessageContaining("no known encoding");
    }

    private Path save(String table, String charset) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), table, Charset.forName(charset));
    }
}
