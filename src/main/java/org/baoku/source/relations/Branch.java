package org.baoku.source.relations;

import java.util.List;
import java.util.stream.Stream;

/**
 * A table as it is reached from the main one, which is the root.
 *
 * @param from the columns of the table above that lead here
 * @param to the columns of this table that they match
 * @param isLookup whether the table above points at this one, rather than this one at it
 * @param order the column that puts its rows in order, or -1
 */
record Branch(
        TableInfo table,
        List<String> from,
        List<String> to,
        boolean isLookup,
        int order,
        List<Field> fields,
        List<Branch> branches) {
    /** A heading, and the columns that its value is made of. */
    record Field(String heading, List<Integer> columns) {}

    /** This branch and all below it. */
    Stream<Branch> all() {
        return Stream.concat(Stream.of(this), branches.stream().flatMap(Branch::all));
    }

    Stream<String> headings() {
        return all().flatMap(branch -> branch.fields.stream())
                .map(Field::heading)
                .distinct();
    }
}
