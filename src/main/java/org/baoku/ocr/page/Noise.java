package org.baoku.ocr.page;

import java.awt.Rectangle;
import java.util.List;

/**
 * Drops what Tesseract reads into photographs, ornaments and stains. A doubtful line is believed on a page that is
 * surely print, and not elsewhere.
 */
final class Noise {
    private Noise() {}

    static List<Reading> removedFromColumns(List<Reading> columns) {
        return kept(columns, 0.2, 0.52);
    }

    /** A line that reaches over the columns that were rubbed out has been strung together from crumbs. */
    static List<Reading> removedFromRest(List<Reading> lines, List<Reading> columns) {
        return kept(
                lines.stream()
                        .filter(line -> covered(line.box(), columns) < 0.2)
                        .toList(),
                0.4,
                0.65);
    }

    /** This search finds something in every photograph, so no line is believed for another's sake. */
    static List<Reading> removedFromScattered(List<Reading> lines) {
        return lines.stream()
                .filter(line -> line.confidence() >= 0.75 && isWordy(line))
                .toList();
    }

    private static double covered(Rectangle box, List<Reading> columns) {
        return columns.stream()
                        .map(column -> column.box().intersection(box))
                        .filter(both -> !both.isEmpty())
                        .mapToDouble(both -> both.getWidth() * both.height)
                        .sum()
                / (box.getWidth() * box.height);
    }

    private static List<Reading> kept(List<Reading> lines, double amidPrint, double alone) {
        List<Reading> believed = lines.stream()
                .filter(line -> line.confidence() >= alone && isWordy(line))
                .toList();
        List<Reading> likely = lines.stream()
                .filter(line -> line.confidence() >= amidPrint && isWordy(line))
                .toList();
        boolean isPrint = letters(believed) >= Math.max(4, letters(lines) / 20)
                || letters(likely) >= Math.max(30, letters(lines) / 2);
        return isPrint
                ? lines.stream()
                        .filter(line -> line.confidence() >= (line.letters() > 1 ? amidPrint : alone))
                        .toList()
                : believed;
    }

    /** Any blot is like one character, and a few strokes are like a few letters. */
    private static boolean isWordy(Reading line) {
        long ideographs = line.text()
                .codePoints()
                .filter(character -> Character.isIdeographic(character) && "一二三十丨".indexOf(character) < 0)
                .distinct()
                .count();
        long others = line.text()
                .codePoints()
                .filter(character -> Character.isLetterOrDigit(character) && !Character.isIdeographic(character))
                .distinct()
                .count();
        return 2 * ideographs + others >= 4;
    }

    private static long letters(List<Reading> lines) {
        return lines.stream().mapToLong(Reading::letters).sum();
    }
}
