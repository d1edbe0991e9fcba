package org.baoku.source.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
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
            throw Refusal.of("source.xlsTooLarge", file.name(), LARGEST_IN_MB);
        }
        try (var in = file.open()) {
            return new XlsWorkbook(new HSSFWorkbook(in, false));
        } catch (EncryptedDocumentException locked) {
            throw Refusal.because(locked, "source.locked", file.name());
        } catch (IOException | RuntimeException damaged) {
            throw Refusal.because(damaged, "source.xlsDamaged", file.name(), damaged.getMessage());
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
        var chosen = workbook.getSheetAt(sheet);
        var merged = new MergedCells();
        chosen.getMergedRegions().forEach(merged::add);
        var links = new SheetLinks();
        for (var link : chosen.getHyperlinkList()) {
            if (link.getType() != HyperlinkType.DOCUMENT && link.getAddress() != null) {
                var range = new CellRangeAddress(
                        link.getFirstRow(), link.getLastRow(), link.getFirstColumn(), link.getLastColumn());
                links.add(range, link.getAddress(), Objects.requireNonNullElse(link.getTextMark(), ""));
            }
        }
        var rows = chosen.rowIterator();
        return () -> rows.hasNext() ? merged.fill(line(rows.next(), links)) : null;
    }

    private Line line(Row row, SheetLinks links) {
        var texts = new ArrayList<String>();
        for (int column = 0; column < row.getLastCellNum(); column++) {
            Cell cell = row.getCell(column);
            texts.add(cell == null ? "" : text(cell));
        }
        long number = row.getRowNum() + 1L;
        var targets = links.in(number, texts);
        for (Cell cell : row) {
            LinkFormula.of(formula(cell), number).ifPresent(link -> link.addTo(targets, cell.getColumnIndex(), texts));
        }
        return new Line(number, texts, targets);
    }

    /** POI cannot write out every formula, and the value saved with such a one is still good. */
    private static String formula(Cell cell) {
        try {
            return cell.getCellType() == CellType.FORMULA ? cell.getCellFormula() : "";
        } catch (RuntimeException unwritable) {
            return "";
        }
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
