package org.baoku.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Row;
import org.baoku.model.Text;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;
import org.baoku.rdf.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A record as a cataloguer sees it: what its rows say, by column, without defaults. Where the rows disagree, a column
 * has all of their values.
 *
 * @param own the columns outside the repeating groups
 */
public record Card(Values own, List<Member> members) {
    public static final Card BLANK = new Card(Values.NONE, List.of());

    /**
     * One member of a repeating group.
     *
     * @param row the index of the stored row that it came from, or {@link #NEW}
     */
    public record Member(String group, int row, Values values) {
        public static final int NEW = -1;

        /** The same member, for other rows than those that it came from. */
        Member detached() {
            return new Member(group, NEW, values);
        }
    }

    /** Reads some rows. */
    public static Card of(Profile profile, ColumnBinding binding, List<Row> rows) {
        Values own = Values.NONE;
        for (Column column : columns(profile, null)) {
            own = own.withExactly(
                    column,
                    rows.stream()
                            .flatMap(row -> binding.values(row, column).stream())
                            .toList());
        }
        var members = new ArrayList<Member>();
        for (int i = 0; i < rows.size(); i++) {
            for (String group : profile.groups()) {
                Values values = Values.NONE;
                for (Column column : columns(profile, group)) {
                    values = values.withExactly(column, binding.values(rows.get(i), column));
                }
                if (!values.isEmpty()) {
                    members.add(new Member(group, i, values));
                }
            }
        }
        return new Card(own, members);
    }

    public static Card of(Collection collection, List<Row> rows) {
        return of(collection.profile(), new ColumnBinding(collection), rows);
    }

    /** The columns of one group; or, for null, those outside the groups. */
    public static List<Column> columns(Profile profile, @Nullable String group) {
        return profile.columns().stream()
                .filter(column -> Objects.equals(column.group(), group))
                .toList();
    }

    public List<Member> members(String group) {
        return members.stream().filter(member -> member.group.equals(group)).toList();
    }

    /** A column's values, from every member if it is in a group. */
    public List<String> all(Column column) {
        return column.group() == null
                ? own.of(column)
                : members.stream()
                        .flatMap(member -> member.values.of(column).stream())
                        .toList();
    }

    /** The start of its title, or empty text. */
    public String title(Profile profile) {
        return Text.cut(giving(Terms.TITLE, profile), 80);
    }

    /** The first value that gives a property, or empty text. */
    String giving(Node property, Profile profile) {
        return profile.columnsGiving(property.getURI()).stream()
                .flatMap(column -> all(column).stream())
                .findFirst()
                .orElse("");
    }

    public Card with(Column column, List<String> texts) {
        return new Card(own.with(column, texts), members);
    }

    public Card withMembers(String group, List<Member> replacements) {
        return new Card(
                own,
                Stream.concat(members.stream().filter(member -> !member.group.equals(group)), replacements.stream())
                        .toList());
    }

    /** Someone else's newer card, with whatever this one has changed since the card that both started from. */
    public Card laidOver(Card newer, Card start, Profile profile) {
        Card card = newer;
        for (Column column : columns(profile, null)) {
            if (!own.of(column).equals(start.own.of(column))) {
                card = card.with(column, own.of(column));
            }
        }
        for (String group : profile.groups()) {
            List<Member> mine = members(group);
            if (!mine.equals(start.members(group))) {
                boolean sameRows = newer.members(group).equals(start.members(group));
                card = card.withMembers(
                        group,
                        sameRows ? mine : mine.stream().map(Member::detached).toList());
            }
        }
        return card;
    }
}
