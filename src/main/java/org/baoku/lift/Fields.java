package org.baoku.lift;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.baoku.model.Finding;
import org.baoku.model.Internal;

/**
 * The rows of one record, merged into the columns of its profile.
 *
 * @param own the values of each column outside the repeating groups; a column without values is absent
 * @param members the members of the repeating groups, in the order of their rows
 * @param closed the columns whose values the public may not see
 */
public record Fields(
        long firstRow, Map<String, List<Value>> own, List<Member> members, Set<String> closed, List<Finding> findings) {

    /**
     * A clean value, and the row that it came from.
     *
     * @param language the tag that its heading has, or empty
     */
    public record Value(String text, long row, @Internal String language) {
        public Value(String text, long row) {
            this(text, row, "");
        }
    }

    /** One row's part in a repeating group. Positions count from 1. */
    public record Member(String group, int position, long row, Map<String, List<Value>> values) {}

    /** A column's values, from every member if it is in a group. */
    public List<Value> values(String column) {
        List<Value> values = own.get(column);
        if (values != null) {
            return values;
        }
        return members.stream()
                .flatMap(member -> member.values.getOrDefault(column, List.of()).stream())
                .toList();
    }

    public List<String> texts(String column) {
        return values(column).stream().map(Value::text).toList();
    }

    /** The columns that have a value. */
    public List<String> filled() {
        return Stream.concat(own.keySet().stream(), members.stream().flatMap(member -> member.values.keySet().stream()))
                .distinct()
                .sorted()
                .toList();
    }

    /** These fields without the closed columns, and without the members that had nothing else. */
    Fields open() {
        var openMembers = members.stream()
                .map(member -> new Member(member.group, member.position, member.row, without(member.values, closed)))
                .filter(member -> !member.values.isEmpty())
                .toList();
        return new Fields(firstRow, without(own, closed), openMembers, Set.of(), List.of());
    }

    private static Map<String, List<Value>> without(Map<String, List<Value>> values, Set<String> columns) {
        var kept = new HashMap<>(values);
        kept.keySet().removeAll(columns);
        return kept;
    }
}
