package org.baoku.source.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baoku.model.Row;
import org.baoku.source.Taken;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All values are fictional. */
class OdsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            value-type='float' value='123'                | 0123          | 0123
            value-type='float' value='19891227000001'     | 1.99E+13      | 19891227000001
            value-type='float' value='121.5161434'        | 121.52        | 121.5161434
            value-type='percentage' value='0.25'          | 25%           | 25%
            value-type='date' date-value='1989-12-27'     | 民國78年12月27日 | 1989-12-27
            value-type='date' date-value='1932-05-01'     | May-32        | 1932-05
            value-type='date' date-value='1932-05-01'     | 1932/5/1      | 1932-05-01
            value-type='date' date-value='1989-12-27T10:30:00' | 12/27/89 10:30 | 1989-12-27T10:30:00
            value-type='time' time-value='PT10H30M00S'    | 10:30 AM      | 10:30:00
            value-type='boolean' boolean-value='true'     | 真            | TRUE
            value-type='string'                           | a<s c='2'/><span>b</span></p><p>c | `a  b\nc`
            """)
    void aCellIsWhatAPersonSees(String value, String shown, String read) throws IOException {
        Path file = save("<table name='a'>" + row(cell("n"))
                + row("<table-cell %s><annotation><p>Note</p></annotation><p>%s</p></table-cell>"
                        .formatted(value, shown))
                + "</table>");

        assertThat(Taken.from(file).column("n")).containsExactly(read);
    }

    @Test
    void repeatsMergesLinksAndHiddenSheetsAreHonoured() throws IOException {
        Path file = save(
                "<table name='codes' style-name='hidden'>" + row(cell("x"))
                        + "</table><table name='藏品'><table-column/><table-header-rows>"
                        + row(cell("id"), cell("rights"), cell("url"), cell("note")) + "</table-header-rows>"
                        + row(
                                cell("1"),
                                "<table-cell number-rows-spanned='2'><p>Closed</p></table-cell>",
                                cell("<a href='https://example.org/1'>View</a>"))
                        + row(
                                cell("2"),
                                "<covered-table-cell/><table-cell formula='of:=HYPERLINK(\"https://example.org/\"&amp;[.A3];\"View\")'><p>View</p></table-cell>")
                        + "<table-row number-rows-repeated='2'><table-cell number-columns-repeated='16384'/></table-row>"
                        + "<table-row number-rows-repeated='2'><table-cell number-columns-repeated='2'><p>3</p></table-cell><table-cell/>"
                        + cell("x") + "</table-row>"
                        + "<table-row number-rows-repeated='1048569'><table-cell number-columns-repeated='16384'/></table-row></table>");

        var taken = Taken.from(file);

        assertThat(taken.texts())
                .containsExactly(
                        List.of("1", "Closed", "https://example.org/1", ""),
                        List.of("2", "Closed", "https://example.org/2", ""),
                        List.of("3", "3", "", "x"),
                        List.of("3", "3", "", "x"));
        assertThat(taken.rows()).extracting(Row::number).containsExactly(2L, 3L, 6L, 7L);
        assertThat(Taken.from(file, Taken.option("sheet", "codes")).report().headings())
                .containsExactly("x");
    }

    private static String cell(String text) {
        return "<table-cell><p>" + text + "</p></table-cell>";
    }

    private static String row(String... cells) {
        return "<table-row>" + String.join("", cells) + "</table-row>";
    }

    private Path save(String tables) throws IOException {
        Path file = folder.resolve("book");
        try (var zip = FileSystems.newFileSystem(file, Map.of("create", "true"))) {
            Files.writeString(Files.createDirectory(zip.getPath("META-INF")).resolve("manifest.xml"), "<manifest/>");
            Files.writeString(zip.getPath("content.xml"), """
                    <document-content><automatic-styles><style name='hidden'><table-properties display='false'/></style>
                    </automatic-styles><body><spreadsheet>%s</spreadsheet></body></document-content>
                    """.formatted(tables));
        }
        return file;
    }
}
