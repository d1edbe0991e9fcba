package org.baoku.source.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.baoku.model.Internal;

/**
 * A table's header, found among its first lines.
 *
 * @param first its place in the list of lines
 * @param last the same, unless it has two rows
 * @param names each column's heading, empty if it has none
 */
@Internal
public record Header(int first, int last, List<String> names) {
    /** How many lines that are not blank are looked at. */
    public static final int SEARCHED = 30;

    /** The header that the table's layout shows, unless another line has more of the expected headings. */
    static Header among(List<Line> lines, Predicate<String> known) {
        int firstWide = HeaderLayout.belowTitles(lines, 0);
        Header shown = HeaderLayout.header(lines, firstWide);
        int named = mostExpected(lines, firstWide, known);
        if (knownIn(lines.get(named), known) <= knownIn(new Line(0, shown.names), known)) {
            return shown;
        }
        var alone = of(lines, named);
        return named == shown.first ? new Header(named, shown.last, alone.names) : alone;
    }

    static Header of(List<Line> lines, int place) {
        Line line = lines.get(place);
        return new Header(
                place,
                place,
                IntStream.range(0, line.extent()).mapToObj(line::trimmed).toList());
    }

    public static int knownIn(Line line, Predicate<String> known) {
        return (int) line.values()
                .filter(text -> text.length() < 200 && known.test(text))
                .distinct()
                .count();
    }

    private static int mostExpected(List<Line> lines, int firstWide, Predicate<String> known) {
        int best = 0;
        for (int i = 1; i < lines.size(); i++) {
            if (knownIn(lines.get(i), known) > knownIn(lines.get(best), known)) {
                best = i;
            }
        }
        int names = knownIn(lines.get(best), known);
        boolean onlyName =
                names == lines.get(best).filled() && best < firstWide && knownIn(lines.get(firstWide), known) == 0;
        return names >= 2 || onlyName ? best : firstWide;
    }
}
