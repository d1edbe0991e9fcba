package org.baoku.source.table;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;

/** Finds a header by how the lines look, as a person would who cannot read them. */
final class HeaderLayout {
    /** What spreadsheets, Access, pandas and R call a column that they were given no heading for. */
    private static final Pattern STAND_IN =
            Pattern.compile("(?iU)(?:欄位?|栏位?|資料行|列|字段|column|col|field|f|v|x|var|unnamed:|\\.\\.\\.)[ _.]?\\d{1,4}");

    private static final int LINES_OF_PREAMBLE = 6;

    private HeaderLayout() {}

    /** The first line from here on that has the table's full width. */
    static int belowTitles(List<Line> lines, int from) {
        int place = from;
        while (isTitle(lines.get(place), below(lines, place))) {
            place++;
        }
        return place;
    }

    static Header header(List<Line> lines, int firstWide) {
        int place = belowPreamble(lines, belowStandIns(lines, firstWide));
        return TwoRowHeader.at(lines, place)
                .or(() -> TwoRowHeader.at(lines, place - 1))
                .orElseGet(() -> Header.of(lines, place));
    }

    /** Whether the line could be a header, and has no number or id like one in the line below. */
    static boolean isLabels(List<Line> lines, int place) {
        Line line = lines.get(place);
        Line next = lines.get(Math.min(place + 1, lines.size() - 1));
        return line.values().allMatch(Shape::isLabel)
                && IntStream.range(0, line.extent())
                        .noneMatch(i -> Shape.areLikeCodes(line.trimmed(i), next.trimmed(i)));
    }

    /** The columns in which this line has words, and the lines below it only numbers, dates or ids. */
    static IntStream contrasts(List<Line> lines, int place) {
        Line line = lines.get(place);
        return IntStream.range(0, line.extent()).filter(column -> {
            var values = below(lines, place).stream()
                    .map(row -> row.trimmed(column))
                    .filter(text -> !text.isEmpty())
                    .toList();
            String label = line.trimmed(column);
            return !label.isEmpty()
                    && !Shape.hasDigit(label)
                    && !values.isEmpty()
                    && values.stream().allMatch(Shape::hasDigit);
        });
    }

    static boolean hasRepeats(Line line) {
        return line.values().distinct().count() < line.filled();
    }

    private static int belowStandIns(List<Line> lines, int place) {
        if (place + 2 >= lines.size() || !isStandIns(lines.get(place))) {
            return place;
        }
        int next = belowPreamble(lines, belowTitles(lines, place + 1));
        return isLabels(lines, next)
                        && lines.get(next).filled() * 2 > lines.get(place).filled()
                ? next
                : place;
    }

    /** One cell may be a title that was taken for the first heading. */
    private static boolean isStandIns(Line line) {
        long standIns = line.values().filter(STAND_IN.asMatchPredicate()).count();
        var values = line.values().toList();
        return (standIns >= 2 && standIns >= line.filled() - 1)
                || standIns == line.filled()
                || (values.size() > 1
                        && Stream.<IntFunction<String>>of(
                                        String::valueOf,
                                        i -> String.valueOf(i + 1),
                                        CellReference::convertNumToColString)
                                .anyMatch(name -> IntStream.range(0, values.size())
                                        .allMatch(i -> values.get(i).equals(name.apply(i)))));
    }

    /** Passes over wide lines that tell of the table, such as "Printed, 1989". */
    private static int belowPreamble(List<Line> lines, int place) {
        Line line = lines.get(place);
        boolean captions =
                line.values().anyMatch(Shape::isCaption) && !line.values().allMatch(Shape::isCaption);
        if (!captions && line.values().allMatch(text -> Shape.isLabel(text) && !text.contains("："))) {
            return place;
        }
        for (int next = place + 1; next < Math.min(lines.size() - 1, place + LINES_OF_PREAMBLE); next++) {
            Line candidate = lines.get(next);
            if (candidate.filled() >= line.filled() && isLabels(lines, next) && !hasRepeats(candidate)) {
                boolean fuller = candidate.filled() > line.filled();
                boolean plain =
                        (captions && fuller) || contrasts(lines, next).anyMatch(column -> fuller || column == 0);
                return plain ? next : place;
            }
        }
        return place;
    }

    private static List<Line> below(List<Line> lines, int place) {
        return lines.subList(place + 1, lines.size());
    }

    private static boolean isTitle(Line line, List<Line> below) {
        if (below.isEmpty()) {
            return false;
        }
        int usualWidth = below.stream().mapToInt(Line::extent).sorted().toArray()[below.size() / 2];
        int filled = line.filled();
        boolean narrow = line.extent() < usualWidth && (filled <= 2 || filled * 2 <= usualWidth);
        return narrow || filled * 3 <= usualWidth;
    }
}
