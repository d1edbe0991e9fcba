package org.baoku.source.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.baoku.model.Refusal;
import org.baoku.source.file.SourceFile;
import org.baoku.source.table.Line;
import org.baoku.source.table.Lines;

/**
 * A workbook of Excel 97 to 2003. It is held in memory, which the format's 65,536 rows and a size limit keep in bounds.
 */
final class XlsWorkbook implements Workbook {
    private static final int LARGEST_IN_MB = 100;

    private final HSSFWorkbook workbook;
    private final SheetNumbers numbers;

    private XlsWorkbook(HSSFWorkbook workbook) {
        this.workbook = workbook;
        this.numbers = new SheetNumbers(workbook.getInternalWorkbook().isUsing1904DateWindowing());
    }

    static XlsWorkbook open(SourceFile file) throws IOException {
        if (Files.size(file.path()) >> 20 >= LARGEST_IN_MB) {
            throw new Refusal("%s is larger than the limit of %s MB for XLS. Save it as XLSX."
                    .formatted(file.name(), LARGEST_IN_MB));
        }
        try (var in = file.open()) {
            return new XlsWorkbook(new HSSFWorkbook(in, false));
        } catch (EncryptedDocumentException locked) {
            throw new Refusal(file.name() + " is locked with a password. Save it without one.", locked);
        } catch (IOException | RuntimeException damaged) {
            throw new Refusal(
                    "%s is damaged, cut off, or no workbook of Excel 97 or later (%s). Open it in a spreadsheet and save it as XLSX."
                            .formatted(file.name(), damaged.getMessage()),
                    damaged);
        }
    }

    @Override
    public List<Sheet> sheets() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(i ->
                        new Sheet(workbook.getSheetName(i), workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i)))
                .toList();
    }

    @Override
    public Lines lines(int sheet) {
        var rows = workbook.getSheetAt(sheet).rowIterator();
        return () -> rows.hasNext() ? line(rows.next()) : null;
    }

    private Line line(Row row) {
        var texts = new ArrayList<String>();
        for (int column = 0; column < row.getLastCellNum(); column++) {
            Cell cell = row.getCell(column);
            texts.add(cell == null ? "" : text(cell));
        }
        return new Line(row.getRowNum() + 1L, texts);
    }

    private String text(Cell cell) {
        var style = cell.getCellStyle();
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case STRING -> cell.getStringCellValue();
            case NUMERIC ->
                numbers.text(
                        cell.getNumericCellValue(),
                        new SheetNumbers.Format(style.getDataFormat(), style.getDataFormatString()));
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
