package org.baoku.roles;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.Text;

/** Whether readers can narrow a search by a field: by its few values, or level by level along its paths. */
@Internal
public final class Browsing {
    private static final int MOST_CHOICES = 50;
    private static final int WIDEST_CHOICE = 50;

    private Browsing() {}

    public static boolean isFacet(Evidence column) {
        var reader = CellStyle.of(List.of(column), Role.FIELD);
        List<String> values = column.survey().sample().stream()
                .flatMap(cell -> reader.values(cell).stream())
                .toList();
        long choices = values.stream().distinct().count();
        return choices >= 2
                && choices <= Math.min(MOST_CHOICES, 0.6 * values.size())
                && column.fill() >= 0.2
                && column.worded() >= 0.8
                && values.stream().mapToInt(Text::width).average().orElse(0) <= WIDEST_CHOICE;
    }

    /** The mark between the levels, if the column's values are paths. */
    public static Optional<String> levels(Evidence column) {
        return Stream.of("/", "／", ">", "＞", "\\", "→", "»")
                .filter(mark -> formsATree(column, mark))
                .findFirst();
    }

    /** Paths share their beginnings, and a part has one whole. {@code 紙本/水墨} beside {@code 絹本/水墨} is no path. */
    private static boolean formsATree(Evidence column, String mark) {
        boolean named = column.says("path") > 0;
        List<List<String>> paths = column.values().stream()
                .map(value -> CellStyle.partsOf(List.of(value), mark))
                .filter(parts -> parts.size() > 1)
                .toList();
        boolean plain = column.dated() < 0.3 && column.share(Shape.URL) + column.share(Shape.FILE_NAME) < 0.1;
        if (paths.size() < (named ? 0.3 : 0.6) * column.values().size() || paths.isEmpty() || !plain) {
            return false;
        }
        Map<String, Set<String>> wholes = paths.stream()
                .collect(Collectors.groupingBy(
                        path -> path.get(1), Collectors.mapping(List::getFirst, Collectors.toSet())));
        long tops = paths.stream().map(List::getFirst).distinct().count();
        boolean deep = paths.stream().mapToInt(List::size).average().orElse(0) >= 2.5;
        boolean branching =
                wholes.values().stream().filter(set -> set.size() == 1).count() >= 0.8 * wholes.size();
        boolean worded =
                paths.stream().allMatch(path -> path.getFirst().codePoints().anyMatch(Character::isLetter));
        return worded && !column.isPassages() && (named || (tops * 2 <= paths.size() && (deep || branching)));
    }
}
