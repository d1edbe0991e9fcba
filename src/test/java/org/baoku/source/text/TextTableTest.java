package org.baoku.source.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.baoku.model.Cell;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.source.Taken;
import org.baoku.source.rows.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
    @TempDir
    Path folder;

    @Test
    void cellsAreTextAndUntouched() throws IOException {
        var taken = read("id,name,url,note\n0123,\"Hemingway, E\",https://example.org/a;b|c, 9780000000002\b \n");

        assertThat(taken.texts())
                .containsExactly(List.of("0123", "Hemingway, E", "https://example.org/a;b|c", " 9780000000002\b "));
        assertThat(taken.report().detected()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id\ttitle\n1\ta, b\n",
                "id;title\r\n1;a, b",
                "id|title\r1|a, b\r",
                "sep=^\nid^title\n1^a, b\n",
                "=\"id\",=\"title\"\n=\"1\",=\"a, b\"\n",
                "id,title\n\"=\"\"1\"\"\", \"a, b\" \n",
                "A list\n\nid,title\n\n1,\"a, b\"\n,\n",
                "A list, of 1989;;\n id ;title;\n1;a, b;\n",
                "id,title\n1,\"a, b\"\n\u001A"
            })
    void layoutsAreReadAsAPersonWould(String table) throws IOException {
        assertThat(read(table).rows())
                .singleElement()
                .extracting(Row::cells)
                .isEqualTo(List.of(new Cell("id", "1"), new Cell("title", "a, b")));
    }

    @Test
    void rowsAreNumberedAsInASpreadsheet() throws IOException {
        var taken = read("目錄\n筆數：,2\n\nid,title,note\n1,\"two\nlines\",x\n,,\n2,b,y\n");

        assertThat(taken.rows()).extracting(Row::number).containsExactly(5L, 7L);
        assertThat(taken.report().detected()).containsExactly("header in row 4");
    }

    @Test
    void expectedHeadingsFindTheHeaderBelowAFullRow() throws IOException {
        var taken = Taken.from(save("Printed,1989\nid,title\n1,a\n"), Taken.expecting("id", "title"));

        assertThat(taken.texts()).containsExactly(List.of("1", "a"));
    }

    @Test
    void noCellIsLostToOddHeadingsOrWidths() throws IOException {
        var taken = read(",tag,tag\n1,a,b\n2\n3,c,d,extra\n4,e,f\n");

        assertThat(taken.report().headings()).containsExactly("column A", "tag", "tag", "column D");
        assertThat(taken.column("tag")).containsExactly("a", "b", "", "", "c", "d", "e", "f");
        assertThat(taken.column("column D")).containsExactly("extra");
        assertThat(taken.report().detected()).containsExactly("more cells than headings in row 4");
    }

    @Test
    void quotesWithinAnUnquotedCellAreText() throws IOException {
        assertThat(read("a\tb\n\"Hello\" he said\t5\" disk\n").texts())
                .containsExactly(List.of("\"Hello\" he said", "5\" disk"));
    }

    @Test
    void aHeaderAloneGivesNoRows() throws IOException {
        assertThat(read("id,title\n").rows()).isEmpty();
    }

    @Test
    void damageIsRefusedWithItsPlace() {
        assertRefused("id,title\n1,a\n2,\"b\nc\n", "t.csv row 3: a quote is never closed");
        assertRefused("id,title\n1,\"a\nand \"b\"\n", "t.csv row 2: a quote that opens a cell is not closed");
        assertRefused("id,title,note\n1,a,b\n2,c", "t.csv row 3: the file ends after 2 of 3 cells");
        assertRefused("\n \n", "t.csv is empty");
        assertRefused("%PDF-1.4\n", "t.csv is neither text");
        assertRefused("<html><table>", "t.csv is a web page");
    }

    @Test
    void limitsAreStated() {
        assertRefused(
                "id\n" + "x".repeat(Limits.CELL_CHARACTERS + 1),
                "t.csv row 2: a cell is longer than the limit of 5,000,000");
        assertRefused("a,".repeat(Limits.COLUMNS + 1), "t.csv row 1: there are more cells than the limit of 5,000");
    }

    @Test
    void gzipIsUnpackedAndItsDamageNoticed() throws IOException {
        Path file = folder.resolve("t.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            Files.copy(save("id,title\n" + "1,標題\n".repeat(20_000)), out);
        }
        assertThat(Taken.from(file).rows()).hasSize(20_000);

        byte[] packed = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(packed, packed.length - 12));
        assertThatThrownBy(() -> Taken.from(file)).isInstanceOf(Refusal.class).hasMessageContaining("cut off");
    }

    @Test
    void whatUnpacksPastTheLimitIsRefused() throws IOException {
        Path file = folder.resolve("t.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            byte[] megabyte = new byte[1 << 20];
            Arrays.fill(megabyte, (byte) '\n');
            for (int i = 0; i < 257; i++) {
                out.write(megabyte);
            }
        }

        assertThatThrownBy(() -> Taken.from(file)).hasMessageStartingWith("t.gz unpacks to more than 256 MB");
    }

    private void assertRefused(String table, String message) {
        assertThatThrownBy(() -> read(table)).isInstanceOf(Refusal.class).hasMessageStartingWith(message);
    }

    private Taken read(String table) throws IOException {
        return Taken.from(save(table));
    }

    private Path save(String table) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), table);
    }
}
