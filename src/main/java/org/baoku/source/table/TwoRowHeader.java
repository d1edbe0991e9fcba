package org.baoku.source.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A header of two rows: groups above their parts, or the same headings in two languages. */
final class TwoRowHeader {
    private static final Pattern CHINESE = Pattern.compile("\\p{IsHan}");

    private TwoRowHeader() {}

    /** The header whose upper row is at this place, if it plainly has two. */
    static Optional<Header> at(List<Line> lines, int place) {
        if (place < 0 || place + 2 >= lines.size()) {
            return Optional.empty();
        }
        Line upper = lines.get(place);
        Line lower = lines.get(place + 1);
        if (lower.number() != upper.number() + 1
                || upper.filled() < 2
                || !upper.values().allMatch(Shape::isLabel)
                || !HeaderLayout.isLabels(lines, place + 1)) {
            return Optional.empty();
        }
        return grouped(upper, lower)
                .or(() -> translated(lines, place))
                .map(names -> new Header(place, place + 1, names));
    }

    /** 尺寸 above 長 and 寬 gives 尺寸.長 and 尺寸.寬. A group has two parts or more. */
    private static Optional<List<String>> grouped(Line upper, Line lower) {
        var names = new ArrayList<String>();
        String group = "";
        boolean hasGroup = false;
        for (int i = 0; i < Math.max(upper.extent(), lower.extent()); i++) {
            String above = upper.trimmed(i);
            String part = lower.trimmed(i);
            if (part.isEmpty() || part.equals(above)) {
                group = "";
                names.add(above);
                continue;
            }
            if (!above.isEmpty()) {
                if (!upper.trimmed(i + 1).isEmpty() || lower.trimmed(i + 1).isEmpty()) {
                    return Optional.empty();
                }
                group = above + ".";
                hasGroup = true;
            }
            names.add(group + part);
        }
        boolean mergedDown =
                IntStream.range(0, names.size()).allMatch(i -> lower.trimmed(i).equals(upper.trimmed(i)));
        return hasGroup || mergedDown ? Optional.of(names) : Optional.empty();
    }

    /** Open data often has a row of field names and a row of Chinese labels. The labels are what readers should see. */
    private static Optional<List<String>> translated(List<Line> lines, int place) {
        Line upper = lines.get(place);
        Line lower = lines.get(place + 1);
        int[] contrasts = HeaderLayout.contrasts(lines, place + 1).toArray();
        if (upper.filled() != lower.filled()
                || HeaderLayout.hasRepeats(lower)
                || contrasts.length == 0
                || (contrasts.length == 1 && contrasts[0] != 0)) {
            return Optional.empty();
        }
        return IntStream.of(place, place + 1)
                .filter(i -> lines.get(i).values().allMatch(CHINESE.asPredicate()))
                .filter(i -> (i == place ? lower : upper).values().noneMatch(CHINESE.asPredicate()))
                .mapToObj(i -> Header.of(lines, i).names())
                .findFirst();
    }
}
