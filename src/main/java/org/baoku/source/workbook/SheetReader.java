package org.baoku.source.workbook;

import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowReader;
import org.baoku.source.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of a workbook.
 *
 * @param sheet its name or its number from 1; by default the first that is neither hidden nor empty
 */
@Internal
public record SheetReader(
        SourceFile file, Kind kind, @Nullable String sheet, Predicate<String> knownHeading) implements RowReader {
    public enum Kind {
        XLSX,
        XLS
    }

    @Override
    public String describe() {
        return sheet == null ? file.name() : file.name() + " sheet " + sheet;
    }

    @Override
    public void read(Output out) {
        try (Workbook workbook = open()) {
            var sheets = workbook.sheets();
            int chosen = sheet == null ? firstInUse(workbook) : named(sheet, sheets);
            if (sheet == null && sheets.size() > 1) {
                out.detected("sheet \"%s\" (one of %s; --sheet chooses)"
                        .formatted(sheets.get(chosen).name(), sheets.size()));
            }
            Table.read(workbook.lines(chosen), describe(), knownHeading, out);
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    @Override
    public List<String> sheets() {
        try (Workbook workbook = open()) {
            return workbook.sheets().stream().map(Workbook.Sheet::name).toList();
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    private Workbook open() throws IOException {
        return kind == Kind.XLSX ? XlsxWorkbook.open(file) : XlsWorkbook.open(file);
    }

    private int firstInUse(Workbook workbook) throws IOException {
        for (int i = 0; i < workbook.sheets().size(); i++) {
            if (!workbook.sheets().get(i).hidden() && workbook.lines(i).nextFilled() != null) {
                return i;
            }
        }
        throw new Refusal(file.name() + " is empty. A table needs a row of headings, and then a row for each record.");
    }

    private int named(String asked, List<Workbook.Sheet> sheets) {
        return Stream.<IntPredicate>of(
                        i -> sheets.get(i).name().equals(asked),
                        i -> Text.headingKey(sheets.get(i).name()).equals(Text.headingKey(asked)),
                        i -> String.valueOf(i + 1).equals(asked))
                .flatMapToInt(test -> IntStream.range(0, sheets.size()).filter(test))
                .findFirst()
                .orElseThrow(() -> new Refusal("%s has no sheet \"%s\". Give --sheet the name or number of one: %s."
                        .formatted(file.name(), asked, listed(sheets))));
    }

    private static String listed(List<Workbook.Sheet> sheets) {
        return IntStream.range(0, sheets.size())
                .mapToObj(i -> (i + 1) + " \"" + sheets.get(i).name() + "\"")
                .collect(Collectors.joining(", "));
    }
}
