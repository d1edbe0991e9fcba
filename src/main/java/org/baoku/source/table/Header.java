package org.baoku.source.table;

import java.util.List;
import java.util.function.Predicate;
import org.baoku.model.Internal;
import org.baoku.model.Text;

/** Finds the header among a table's first lines, below any title rows. */
@Internal
public final class Header {
    /** How many lines that are not blank are looked at. */
    public static final int SEARCHED = 30;

    private Header() {}

    /** The header's place in the list: the line with the most expected headings, or else the first of full width. */
    static int among(List<Line> lines, Predicate<String> known) {
        int byShape = 0;
        while (isTitle(lines.get(byShape), lines.subList(byShape + 1, lines.size()))) {
            byShape++;
        }
        int byName = 0;
        for (int i = 1; i < lines.size(); i++) {
            if (knownIn(lines.get(i), known) > knownIn(lines.get(byName), known)) {
                byName = i;
            }
        }
        int names = knownIn(lines.get(byName), known);
        boolean onlyName =
                names == lines.get(byName).filled() && byName < byShape && knownIn(lines.get(byShape), known) == 0;
        return names >= 2 || onlyName ? byName : byShape;
    }

    public static int knownIn(Line line, Predicate<String> known) {
        return (int) line.texts().stream()
                .filter(text -> text.length() < 200)
                .map(Text::trim)
                .filter(text -> !text.isEmpty() && known.test(text))
                .distinct()
                .count();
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
