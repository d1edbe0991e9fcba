package org.baoku.source.workbook;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.model.Texts;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.Candidate;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowReader;
import org.baoku.source.rows.TableNames;
import org.baoku.source.table.Line;
import org.baoku.source.table.Lines;
import org.baoku.source.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of a workbook.
 *
 * @param sheet its name or its number from 1; by default the main one of those that are neither hidden nor empty
 */
@Internal
public record SheetReader(
        SourceFile file, Kind kind, @Nullable String sheet, Predicate<String> knownHeading) implements RowReader {
    public enum Kind {
        /** XLSX or ODS. */
        ZIP,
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
            int chosen = sheet == null ? mainSheet(workbook, out) : named(sheet, sheets);
            if (sheet == null && sheets.size() > 1) {
                out.detected(Texts.both("source.sheetOneOf", sheets.get(chosen).name(), sheets.size()));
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
        if (kind == Kind.XLS) {
            return XlsWorkbook.open(file);
        }
        return OdsWorkbook.isOne(file) ? OdsWorkbook.open(file) : XlsxWorkbook.open(file);
    }

    private int mainSheet(Workbook workbook, Output out) throws IOException {
        var sheets = workbook.sheets();
        var shown = IntStream.range(0, sheets.size())
                .filter(i -> !sheets.get(i).hidden())
                .boxed()
                .toList();
        if (shown.size() == 1) {
            return shown.getFirst();
        }
        var inUse = new LinkedHashMap<Candidate, Integer>();
        for (int i : shown) {
            try {
                Lines lines = workbook.lines(i);
                Line first = lines.nextFilled();
                if (first != null) {
                    inUse.put(Table.measure(lines.after(first), sheets.get(i).name(), knownHeading), i);
                }
            } catch (Refusal unreadable) {
                if (inUse.isEmpty()) {
                    throw unreadable;
                }
                out.detected(Texts.both("source.sheetUnreadable", sheets.get(i).name()));
            }
        }
        if (inUse.isEmpty()) {
            throw Refusal.of("source.empty", file.name());
        }
        var candidates = List.copyOf(inUse.keySet());
        Candidate main = expected(candidates)
                .orElseGet(() -> Candidate.main(candidates, file.name(), Texts.both("source.sheets"), "--sheet"));
        warnOfTwins(main, candidates, out);
        return Objects.requireNonNull(inUse.get(main));
    }

    /** The first sheet if the collection expects any of its headings, unless another is plainly the collection's. */
    private Optional<Candidate> expected(List<Candidate> sheets) {
        Candidate first = sheets.getFirst();
        Candidate best = Collections.max(sheets, Comparator.comparingInt(each -> each.known(knownHeading)));
        int inFirst = first.known(knownHeading);
        int inBest = best.known(knownHeading);
        boolean plainly = inFirst == 0
                || (inBest >= inFirst + 2 && inBest >= 0.8 * best.headings().size());
        return inBest == 0 ? Optional.empty() : Optional.of(plainly ? best : first);
    }

    private void warnOfTwins(Candidate main, List<Candidate> sheets, Output out) {
        var twins = sheets.stream()
                .filter(other -> !other.equals(main)
                        && other.rows() > 0
                        && other.headings().equals(main.headings()))
                .map(Candidate::name)
                .toList();
        if (!twins.isEmpty()) {
            out.warn(Texts.both("source.onlySheetWasRead", file.name(), main.name(), TableNames.listed(twins)));
        }
    }

    private int named(String asked, List<Workbook.Sheet> sheets) {
        return Stream.<IntPredicate>of(
                        i -> sheets.get(i).name().equals(asked),
                        i -> Text.headingKey(sheets.get(i).name()).equals(Text.headingKey(asked)),
                        i -> String.valueOf(i + 1).equals(asked))
                .flatMapToInt(test -> IntStream.range(0, sheets.size()).filter(test))
                .findFirst()
                .orElseThrow(() -> Refusal.of("source.noSuchSheet", file.name(), asked, listed(sheets)));
    }

    private static String listed(List<Workbook.Sheet> sheets) {
        return IntStream.range(0, sheets.size())
                .mapToObj(i -> (i + 1) + " \"" + sheets.get(i).name() + "\"")
                .collect(Collectors.joining(", "));
    }
}
