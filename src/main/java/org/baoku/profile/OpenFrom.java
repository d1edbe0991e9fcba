package org.baoku.profile;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.TaggedHeading;
import org.baoku.model.Text;
import org.baoku.model.Texts;

/** The column that every profile has without naming it: the day until which a record stays closed. */
@Internal
public final class OpenFrom {
    public static final String NAME = "open-from";
    private static final String CHINESE_HEADING = "公開日期";

    private OpenFrom() {}

    /** Whether a source's heading is one of this column's, in any case, width or spacing. */
    public static boolean isHeading(String heading) {
        return isSame(heading, NAME) || isSame(heading, CHINESE_HEADING);
    }

    public static boolean is(Column column) {
        return column.name().equals(NAME);
    }

    /** A profile that publishes a column headed 公開日期 means a date of the item by it, and keeps that heading. */
    static List<Column> addedTo(List<Column> declared) {
        if (declared.stream().anyMatch(OpenFrom::is)) {
            return declared;
        }
        boolean taken = declared.stream()
                .filter(column -> !(column.access() instanceof Access.StaffOnly))
                .flatMap(OpenFrom::headings)
                .anyMatch(heading -> isSame(heading, CHINESE_HEADING));
        var column = new Column(
                NAME,
                Texts.both("profile.openFrom"),
                taken ? List.of() : List.of(CHINESE_HEADING),
                List.of(),
                new Column.Kind.Date(null, null),
                Column.Values.ONE,
                null,
                new Access.StaffOnly(),
                List.of(),
                null,
                null);
        return Stream.concat(declared.stream(), Stream.of(column)).toList();
    }

    private static Stream<String> headings(Column column) {
        Headings headings = column.options().headings();
        return Stream.of(
                        headings.exact() ? headings.own() : List.of(column.name()),
                        column.aliases(),
                        headings.further())
                .flatMap(List::stream);
    }

    private static boolean isSame(String heading, String name) {
        return Text.headingKey(TaggedHeading.of(heading).name()).equals(Text.headingKey(name));
    }
}
