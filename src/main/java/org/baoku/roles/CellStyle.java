package org.baoku.roles;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.profile.cell.CellReader;
import org.baoku.profile.cell.CellReader.Reads;
import org.baoku.survey.Markup;
import org.baoku.survey.Placeholders;

/** Works out how the cells of the columns that share a role are to be read. */
@Internal
public final class CellStyle {
    private static final List<String> SEPARATORS = List.of("|", "\n", ";", "；", "、");
    private static final Set<Role> LISTS =
            Set.of(Role.CREATOR, Role.CONTRIBUTOR, Role.SUBJECT, Role.TYPE, Role.LANGUAGE, Role.FILE);
    private static final Set<Role> NEVER_SPLIT = Set.of(Role.IDENTIFIER, Role.URL, Role.STAFF);

    /** The mean width up to which the parts of a cell look like a list's items, not a sentence's clauses. */
    private static final int ITEM = 24;

    private CellStyle() {}

    public static CellReader of(List<Evidence> columns, Role role) {
        return new CellReader(
                columns.stream()
                        .flatMap(column -> separators(column, role))
                        .distinct()
                        .toList(),
                columns.stream()
                        .flatMap(column -> nothing(column, role))
                        .distinct()
                        .toList(),
                columns.stream()
                        .flatMap(column -> column.markup().stream())
                        .collect(Collectors.toCollection(TreeSet<Reads>::new)),
                null);
    }

    /** Whether a column is no title by name, and so long that a title can only be its opening. */
    public static boolean lendsOpening(Evidence column) {
        return column.says(Role.TITLE) < Evidence.CLEAR && column.share(value -> value.length() > 200) >= 0.05;
    }

    /** A value of the column as it will be read, for a person to judge the guess by. */
    public static List<String> sample(Evidence column, Role role) {
        return of(List.of(column), role).values(column.survey().first());
    }

    private static Stream<String> nothing(Evidence column, Role role) {
        boolean isAnswer = role == Role.TITLE
                || role == Role.IDENTIFIER
                || column.share(value -> value.matches("(?i)有|是|yes|some|all|[A-Z]{2}")) >= 0.5;
        return column.survey().placeholders().stream().filter(word -> Placeholders.isCertain(word) || !isAnswer);
    }

    private static Stream<String> separators(Evidence column, Role role) {
        if (NEVER_SPLIT.contains(role)) {
            return Stream.empty();
        }
        Stream<String> doubleBar = column.survey().share(Markup.DOUBLE_BAR) > 0 ? Stream.of("||") : Stream.empty();
        if (LISTS.contains(role)) {
            return Stream.of(doubleBar, SEPARATORS.stream(), commas(column, role))
                    .flatMap(all -> all);
        }
        boolean mayList = role != Role.TITLE && role != Role.DESCRIPTION && role != Role.RIGHTS;
        return Stream.concat(doubleBar, SEPARATORS.stream().filter(mark -> mayList && splitsAt(column, role, mark)));
    }

    /** A comma splits keywords only where nothing else does, and its parts are not a name's: {@code Lin, Mei}. */
    private static Stream<String> commas(Evidence column, Role role) {
        boolean otherwise = column.share(value -> SEPARATORS.stream().anyMatch(value::contains)) > 0.05
                || column.survey().repeatsInARow()
                || column.markup().contains(Reads.LISTS);
        if (role != Role.SUBJECT || otherwise) {
            return Stream.empty();
        }
        boolean chinese = column.share(value -> value.matches("(?s).*\\p{IsHan} ?[,，].*")) >= 0.1;
        boolean lowerCase = column.share(value -> value.matches("(?s).*, ?\\p{Ll}.*")) >= 0.3;
        return chinese || lowerCase ? Stream.of(",", "，") : Stream.empty();
    }

    /** A bar splits short items and addresses. Another mark must also give items that come again in other rows. */
    private static boolean splitsAt(Evidence column, Role role, String mark) {
        List<String> lists = column.values().stream()
                .filter(value -> value.replace("||", "").contains(mark))
                .toList();
        List<String> items = partsOf(lists, mark);
        if (lists.isEmpty()) {
            return false;
        }
        if (items.stream().allMatch(Shape.URL::isIn)) {
            return true;
        }
        double width = items.stream().mapToInt(Text::width).average().orElse(0);
        if (mark.equals("|")) {
            return width <= 3 * ITEM;
        }
        List<String> all = partsOf(column.values().stream().distinct().toList(), mark);
        return role != Role.DATE
                && width <= ITEM
                && column.share(value -> value.matches("(?s).*[。，(（].*")) < 0.2
                && all.stream().distinct().count() <= 0.7 * all.size();
    }

    static List<String> partsOf(List<String> values, String mark) {
        return values.stream()
                .flatMap(value -> Arrays.stream(value.split(Pattern.quote(mark), -1)))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
