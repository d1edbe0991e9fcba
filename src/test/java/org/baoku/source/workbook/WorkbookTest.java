package org.baoku.source.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.source.SourceOptions;
import org.baoku.source.SourceReport;
import org.baoku.source.Taken;
import org.baoku.source.rows.Choices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1              | General                   | 1
            123            | 0000                      | 0123
            19891227000001 | General                   | 19891227000001
            19891227000001 | 0.00E+00                  | 19891227000001
            0.30000000000000004 | General              | 0.3
            0.25           | 0%                        | 25%
            78             | 0"年"                     | 78年
            32869          | m/d/yy                    | 1989-12-27
            32869          | [$-404]e"年"m"月"d"日";@  | 1989-12-27
            32869.4375     | yyyy/m/d h:mm             | 1989-12-27T10:30:00
            11810          | mmm-yy                    | 1932-05
            0.4375         | h:mm AM/PM                | 10:30:00
            """)
    void aNumberIsWhatAPersonSees(double value, String format, String seen) throws IOException {
        for (boolean xlsx : List.of(true, false)) {
            Path file = save(xlsx, book -> {
                var cell = sheet(book, "a", "n").createRow(1).createCell(0);
                cell.setCellValue(value);
                cell.setCellStyle(book.createCellStyle());
                cell.getCellStyle().setDataFormat(book.createDataFormat().getFormat(format));
            });

            assertThat(Taken.from(file).column("n")).containsExactly(seen);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFormulaGivesItsValueAndAChineseDateFormatADate(boolean xlsx) throws IOException {
        Path file = save(xlsx, book -> {
            var row = sheet(book, "a", "a", "b", "c", "d", "e").createRow(4);
            row.createCell(0).setCellFormula("1+1");
            row.createCell(2).setCellFormula("\"報\"&\"庫\"");
            row.createCell(3).setCellFormula("1>0");
            row.createCell(4).setCellValue(32869);
            row.getCell(4).setCellStyle(book.createCellStyle());
            row.getCell(4).getCellStyle().setDataFormat((short) 31);
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });

        var taken = Taken.from(file);

        assertThat(taken.texts()).containsExactly(List.of("2", "", "報庫", "TRUE", "1989-12-27"));
        assertThat(taken.rows()).extracting(Row::number).containsExactly(5L);
    }

    @Test
    void aFormulaWithNoSavedValueIsRefused() throws IOException {
        Path file = save(
                true,
                book -> sheet(book, "a", "a", "b").createRow(1).createCell(1).setCellFormula("1+1"));

        assertThatThrownBy(() -> Taken.from(file))
                .hasMessageStartingWith("book row 2: the formula in column B was saved without its value");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSheetIsChosenByNameOrNumber(boolean xlsx) throws IOException {
        Path file = save(xlsx, book -> {
            book.createSheet("空白");
            sheet(book, "codes", "hidden");
            sheet(book, "剪報", "first");
            sheet(book, "Photos", "second");
            book.setSheetHidden(1, true);
        });

        assertThat(Taken.from(file).report())
                .isEqualTo(new SourceReport(List.of("first"), List.of("sheet \"剪報\" (one of 4; --sheet chooses)")));
        assertThat(Taken.from(file, Taken.option("sheet", "photos")).report().headings())
                .containsExactly("second");
        assertThat(Taken.from(file, Taken.option("sheet", "2")).report().headings())
                .containsExactly("hidden");
        assertThatThrownBy(() -> Taken.from(file, Taken.option("sheet", "5")))
                .hasMessageEndingWith("1 \"空白\", 2 \"codes\", 3 \"剪報\", 4 \"Photos\".");
    }

    @Test
    void otherProgramsWaysOfWritingXlsxAreRead() throws IOException {
        Path file = save(true, book -> sheet(book, "a", "title", "date").createRow(1));
        try (var zip = FileSystems.newFileSystem(file)) {
            Path workbook = zip.getPath("xl/workbook.xml");
            Files.writeString(workbook, Files.readString(workbook).replace("date1904=\"false\"", "date1904=\"1\""));
            Files.writeString(
                    zip.getPath("xl/styles.xml"),
                    "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
            Files.writeString(zip.getPath("xl/worksheets/sheet1.xml"), """
                    <x:worksheet xmlns:x="http://purl.oclc.org/ooxml/spreadsheetml/main"><x:sheetData>
                    <x:row><x:c t="s"><x:v>0</x:v></x:c><x:c t="s"><x:v>1</x:v></x:c></x:row>
                    <x:row><x:c t="inlineStr"><x:is><x:r><x:t>架空</x:t></x:r><x:r><x:t>_x0008_</x:t></x:r>
                    <x:rPh><x:t>カクウ</x:t></x:rPh></x:is></x:c><x:c s="1"><x:v>31407</x:v></x:c></x:row>
                    </x:sheetData></x:worksheet>
                    """);
        }

        assertThat(Taken.from(file).texts()).containsExactly(List.of("架空\b", "1989-12-27"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCellMergedDownwardsBelongsToEachOfItsRows(boolean xlsx) throws IOException {
        Path file = save(xlsx, book -> {
            var sheet = sheet(book, "a", "id", "size", "", "rights");
            rows(sheet, ",long,wide", "1,2,3,Closed", "", "2,4", "3,5,6");
            Stream.of("A1:A2", "B1:C1", "D1:D2", "D3:D5", "B5:C5")
                    .map(CellRangeAddress::valueOf)
                    .forEach(sheet::addMergedRegion);
        });

        var taken = Taken.from(file, Taken.expecting("id", "rights"));

        assertThat(taken.report().headings()).containsExactly("id", "size.long", "size.wide", "rights");
        assertThat(taken.texts())
                .containsExactly(
                        List.of("1", "2", "3", "Closed"), List.of("2", "4", "", "Closed"), List.of("3", "5", "6", ""));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aColumnOfAddressesTakesItsLinksTargets(boolean xlsx) throws IOException {
        Path file = save(xlsx, book -> {
            var sheet = sheet(book, "a", "id", "title", "連結網址");
            rows(sheet, "1,Pier,View", "2,Tower,-", "3,Nets,-", "4,Gulls,-");
            for (int column : List.of(1, 2)) {
                var link = book.getCreationHelper().createHyperlink(HyperlinkType.URL);
                link.setAddress("https://example.org/a/../" + column);
                sheet.getRow(1).getCell(column).setHyperlink(link);
            }
            sheet.getRow(2).getCell(2).setCellFormula("HYPERLINK(\"https://example.org/two\",\"View\")");
            sheet.getRow(3).getCell(2).setCellFormula("HYPERLINK(\"https://example.org/\"&A4&\".html\",B4)");
            sheet.getRow(4).getCell(2).setCellFormula("HYPERLINK(LOWER(B5),\"View\")");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });

        var taken = Taken.from(file);

        assertThat(taken.column("連結網址"))
                .containsExactly(
                        "https://example.org/a/../2", "https://example.org/two", "https://example.org/3.html", "View");
        assertThat(taken.cells(0)).contains("title=Pier", "title.link=https://example.org/a/../1");
        assertThat(taken.warnings()).singleElement().asString().startsWith("book row 5: a formula works out");
    }

    @Test
    void aLinkFormulaThatWasFilledDownFollowsItsRow() throws IOException {
        Path file = save(true, book -> sheet(book, "a", "id", "url"));
        try (var zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("xl/worksheets/sheet1.xml"), """
<worksheet><sheetData><row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row>
<row><c><v>7</v></c><c t="str"><f t="shared" si="0">HYPERLINK("http://example.org/"&amp;A2,"View")</f><v>View</v></c></row>
<row><c><v>8</v></c><c t="str"><f t="shared" si="0"/><v>View</v></c></row></sheetData></worksheet>
""");
        }

        assertThat(Taken.from(file).column("url")).containsExactly("http://example.org/7", "http://example.org/8");
    }

    @Test
    void theMainSheetIsFoundBehindACoverAndAListOfCodes() throws IOException {
        Path file = save(true, book -> {
            rows(sheet(book, "Sheet1", "藏品清冊"), "虛構文物館");
            rows(sheet(book, "代碼", "編號", "意義"), Collections.nCopies(50, "1,陶").toArray(String[]::new));
            rows(sheet(book, "藏品", "編號", "品名", "年代"), "1,陶罐,1950", "2,竹籃,1951");
        });

        for (var options : List.of(SourceOptions.NONE, Taken.expecting("編號", "品名", "年代"))) {
            assertThat(Taken.from(file, options).report().detected())
                    .containsExactly("sheet \"藏品\" (one of 3; --sheet chooses)");
        }
    }

    @Test
    void sheetsThatAreEquallyLikelyAreOfferedUnlessTheCollectionExpectsTheFirst() throws IOException {
        Path file = save(true, book -> {
            rows(sheet(book, "1950", "id", "title"), "1,Pier");
            rows(sheet(book, "1951", "id", "title"), "2,Tower");
        });

        var refusal = catchThrowableOfType(Refusal.class, () -> Taken.from(file));
        var taken = Taken.from(file, Taken.expecting("id", "title"));

        assertThat(refusal)
                .hasMessageContaining("\"1950\" (id, title), \"1951\" (id, title). Choose one with --sheet.");
        assertThat(Choices.of(refusal).orElseThrow().choices()).containsExactly("1950", "1951");
        assertThat(taken.column("title")).containsExactly("Pier");
        assertThat(taken.warnings()).singleElement().asString().contains("others have the same headings: 1951");
    }

    private static void rows(org.apache.poi.ss.usermodel.Sheet sheet, String... rows) {
        for (String typed : rows) {
            var row = sheet.createRow(sheet.getLastRowNum() + 1);
            String[] cells = typed.split(",", -1);
            for (int i = 0; i < cells.length; i++) {
                row.createCell(i).setCellValue(cells[i]);
            }
        }
    }

    private static org.apache.poi.ss.usermodel.Sheet sheet(Workbook book, String name, String... headings) {
        var header = book.createSheet(name).createRow(0);
        for (int i = 0; i < headings.length; i++) {
            header.createCell(i).setCellValue(headings[i]);
        }
        return header.getSheet();
    }

    private Path save(boolean xlsx, Consumer<Workbook> fill) throws IOException {
        try (var book = WorkbookFactory.create(xlsx);
                var out = Files.newOutputStream(folder.resolve("book"))) {
            fill.accept(book);
            book.write(out);
        }
        return folder.resolve("book");
    }
}
