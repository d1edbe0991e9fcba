package org.baoku.plan;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.rdf.Origin;
import org.baoku.roles.CellStyle;
import org.baoku.roles.Columns;
import org.baoku.roles.Evidence;
import org.baoku.roles.Role;
import org.baoku.survey.ColumnSurvey;
import org.baoku.survey.TableSurvey;

/**
 * What becomes of one of a source's columns.
 *
 * @param feeds the profile's columns that read it
 * @param sample its first value as it is read, or empty if it has none
 * @param samples a few different values, that one first
 */
@Internal
public record ColumnUse(String heading, List<Column> feeds, boolean inKey, String sample, List<String> samples) {
    private static final int SAMPLE_LENGTH = 40;
    private static final int SAMPLES = 3;

    static List<ColumnUse> of(Collection collection, Columns columns, TableSurvey survey) {
        var binding = new ColumnBinding(collection);
        return columns.all().stream()
                .filter(column -> !Origin.HEADINGS.contains(column.heading()))
                .map(column -> {
                    List<Column> feeds = collection.profile().columns().stream()
                            .filter(it -> binding.headingsFeeding(it, columns.headings())
                                    .contains(column.heading()))
                            .toList();
                    boolean inKey = collection.intake().key().stream()
                            .anyMatch(key -> Text.headingKey(key).equals(Text.headingKey(column.heading())));
                    Role role = feeds.stream()
                            .flatMap(it -> Role.ofColumn(it.name()).stream())
                            .findFirst()
                            .orElse(Role.FIELD);
                    return new ColumnUse(
                            column.heading(),
                            feeds,
                            inKey,
                            brief(CellStyle.sample(column, role)),
                            samples(column, survey.column(column.heading()), role));
                })
                .toList();
    }

    /** A column that the profile does not read is kept with its record, where staff alone can see it. */
    public boolean isStaffOnly() {
        return feeds.stream().allMatch(column -> column.access() instanceof Access.StaffOnly);
    }

    /** Its first role; in a built-in profile, most columns are fields. */
    public Role role() {
        return roles().getFirst();
    }

    /** Whether the profile itself names its heading, so that a {@link Revision} can change it. */
    public boolean canBeRevised() {
        return feeds.stream()
                .flatMap(column -> column.options().headings().own().stream())
                .anyMatch(own -> Text.headingKey(own).equals(Text.headingKey(heading)));
    }

    /** Its role in each of the profile's columns that read it. */
    public List<Role> roles() {
        return isStaffOnly()
                ? List.of(Role.STAFF)
                : feeds.stream()
                        .map(column -> Role.ofColumn(column.name()).orElse(Role.FIELD))
                        .distinct()
                        .toList();
    }

    private static List<String> samples(Evidence column, ColumnSurvey survey, Role role) {
        var reader = CellStyle.of(List.of(column), role);
        return Stream.concat(Stream.of(survey.first()), survey.sample().stream())
                .map(cell -> brief(reader.values(cell)))
                .filter(sample -> !sample.isEmpty())
                .distinct()
                .limit(SAMPLES)
                .toList();
    }

    private static String brief(List<String> values) {
        return Text.cut(String.join(" | ", values).replaceAll("[\\s\\p{Cc}]+", " "), SAMPLE_LENGTH);
    }
}
