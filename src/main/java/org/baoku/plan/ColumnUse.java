package org.baoku.plan;

import java.util.List;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.roles.CellStyle;
import org.baoku.roles.Columns;
import org.baoku.roles.Evidence;
import org.baoku.roles.Role;

/**
 * What becomes of one of a source's columns.
 *
 * @param feeds the profile's columns that read it
 * @param sample its first value as it is read, or empty if it has none
 */
@Internal
public record ColumnUse(String heading, List<Column> feeds, boolean inKey, String sample) {
    private static final int SAMPLE_LENGTH = 40;

    static List<ColumnUse> of(Collection collection, Columns columns) {
        var binding = new ColumnBinding(collection);
        return columns.all().stream()
                .map(column -> {
                    List<Column> feeds = collection.profile().columns().stream()
                            .filter(it -> binding.headingsFeeding(it, columns.headings())
                                    .contains(column.heading()))
                            .toList();
                    boolean inKey = collection.intake().key().stream()
                            .anyMatch(key -> Text.headingKey(key).equals(Text.headingKey(column.heading())));
                    return new ColumnUse(column.heading(), feeds, inKey, sample(column, feeds));
                })
                .toList();
    }

    /** A column that the profile does not read is kept with its record, where staff alone can see it. */
    public boolean isStaffOnly() {
        return feeds.stream().allMatch(column -> column.access() instanceof Access.StaffOnly);
    }

    /** Its first role; in a built-in profile, most columns are fields. */
    public Role role() {
        return isStaffOnly()
                ? Role.STAFF
                : Role.ofColumn(feeds.getFirst().name()).orElse(Role.FIELD);
    }

    private static String sample(Evidence column, List<Column> feeds) {
        Role role = feeds.stream()
                .flatMap(it -> Role.ofColumn(it.name()).stream())
                .findFirst()
                .orElse(Role.FIELD);
        String values = String.join(" | ", CellStyle.sample(column, role));
        return Text.cut(values.replaceAll("[\\s\\p{Cc}]+", " "), SAMPLE_LENGTH);
    }
}
