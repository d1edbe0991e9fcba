package org.baoku.source.relations;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.relations.WorkingCopy.Cursor;
import org.baoku.source.relations.WorkingCopy.Reached;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;
import org.baoku.source.rows.Tally;

/** Makes one row of each of the main table's, from cursors that walk down all the branches in step. */
final class JoinedRows {
    private final Branch root;
    private final RowBuilder rows;
    private final IdentityHashMap<Branch, Cursor> cursors = new IdentityHashMap<>();
    private final IdentityHashMap<Branch, Map<Long, List<Reached>>> byRowAbove = new IdentityHashMap<>();
    private final Map<String, Tally> dangling = new LinkedHashMap<>();

    JoinedRows(String name, Branch root, WorkingCopy copy) throws SQLException {
        this.root = root;
        this.rows = new RowBuilder(name, root.headings().toList());
        open(List.of(root), copy);
    }

    private void open(List<Branch> path, WorkingCopy copy) throws SQLException {
        cursors.put(path.getLast(), copy.follow(path));
        for (Branch branch : path.getLast().branches()) {
            open(Stream.concat(path.stream(), Stream.of(branch)).toList(), copy);
        }
    }

    void giveTo(Output out, String name) throws SQLException, IOException {
        for (long number = 1; advanceTo(number); number++) {
            rows.begin(number);
            add(root, reached(root, number).getFirst());
            out.row(rows.row());
        }
        dangling.forEach((column, tally) -> tally.warn(out, name, Texts.both("source.valueOfNamesNo", column)));
        out.headings(rows.headings());
    }

    private boolean advanceTo(long number) throws SQLException, IOException {
        for (var entry : cursors.entrySet()) {
            var taken = entry.getValue().takeFor(number);
            if (taken.size() > Limits.VALUES) {
                throw Refusal.of(
                        "source.tooManyLinked",
                        number,
                        root.table().name(),
                        entry.getKey().table().name());
            }
            byRowAbove.put(entry.getKey(), taken.stream().collect(Collectors.groupingBy(Reached::above)));
        }
        return !reached(root, number).isEmpty();
    }

    /** Rows that say the same are one. */
    private List<Reached> reached(Branch branch, long above) {
        var seen = new HashSet<List<List<String>>>();
        return Objects.requireNonNull(byRowAbove.get(branch)).getOrDefault(above, List.of()).stream()
                .sorted(Comparator.<Reached>comparingDouble(row -> place(branch, row))
                        .thenComparingLong(Reached::number))
                .filter(row -> seen.add(row.cells()))
                .toList();
    }

    private static double place(Branch branch, Reached row) {
        String text = branch.order() < 0 ? "" : row.cells().get(branch.order()).getFirst();
        return !text.isEmpty() && text.matches("-?\\d+(?:\\.\\d+)?") ? Double.parseDouble(text) : Double.MAX_VALUE;
    }

    private void add(Branch branch, Reached row) {
        for (var field : branch.fields()) {
            if (field.columns().size() == 1) {
                row.cells().get(field.columns().getFirst()).forEach(text -> rows.add(field.heading(), text));
            } else {
                rows.add(
                        field.heading(),
                        field.columns().stream()
                                .flatMap(i -> row.cells().get(i).stream())
                                .collect(Collectors.joining(" "))
                                .strip());
            }
        }
        for (Branch below : branch.branches()) {
            List<Reached> found = reached(below, row.number());
            found.forEach(each -> add(below, each));
            if (found.isEmpty()) {
                addUnmatched(branch.table(), row, below);
            }
        }
    }

    /** A key that names no row is kept under its own column's name. Zero is how many programs say none. */
    private void addUnmatched(TableInfo table, Reached row, Branch below) {
        below.headings().forEach(heading -> rows.add(heading, ""));
        if (!below.isLookup()) {
            return;
        }
        boolean sure =
                Schema.isSure(table, new ForeignKey(below.from(), below.table().name(), below.to()));
        String heading = below.fields().getFirst().heading();
        for (String column : below.from()) {
            for (String value : row.cells().get(table.columns().indexOf(column))) {
                if (!value.isBlank() && !(sure && value.equals("0"))) {
                    rows.add(heading.substring(0, heading.lastIndexOf('.') + 1) + column, value);
                    if (sure) {
                        dangling.computeIfAbsent(table.name() + "." + column, unused -> new Tally())
                                .add(rows.number());
                    }
                }
            }
        }
    }
}
