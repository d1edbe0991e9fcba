package org.baoku.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.archive.Collection;
import org.baoku.catalogue.Card.Member;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Cell;
import org.baoku.model.Row;
import org.baoku.model.Text;
import org.baoku.profile.Column;

/**
 * Writes a card into a record's stored rows. Only the cells of values that changed are touched, so the source's own
 * headings, its unused cells and its spelling all stay.
 */
final class RowWriter {
    private final Collection collection;
    private final ColumnBinding binding;
    private final Card before;
    private final List<Row> rows;

    private RowWriter(Collection collection, ColumnBinding binding, List<Row> stored) {
        this.collection = collection;
        this.binding = binding;
        this.before = Card.of(collection.profile(), binding, stored);
        this.rows = new ArrayList<>(stored.isEmpty() ? List.of(new Row(1, List.of())) : stored);
    }

    static List<Row> write(Collection collection, List<Row> stored, Card card) {
        return write(collection, new ColumnBinding(collection), stored, card);
    }

    /** For many records, since a binding remembers the headings that it has matched. */
    static List<Row> write(Collection collection, ColumnBinding binding, List<Row> stored, Card card) {
        var writer = new RowWriter(collection, binding, stored);
        List<Column> changed = Card.columns(collection.profile(), null).stream()
                .filter(column ->
                        !card.own().of(column).equals(writer.before.own().of(column)))
                .toList();
        changed.forEach(column -> writer.writeOwn(column, card.own().of(column)));
        collection.profile().groups().forEach(group -> writer.writeGroup(group, card.members(group)));
        List<Row> rows = writer.withoutEmptied(stored);
        requireAsTyped(changed, card, Card.of(collection.profile(), binding, rows));
        return rows;
    }

    /** Settings may feed two columns from one heading, or a column from none. Then not every card can be stored. */
    private static void requireAsTyped(List<Column> changed, Card typed, Card written) {
        for (Column column : changed) {
            if (!written.own().of(column).equals(typed.own().of(column))) {
                throw Objection.of("records.sharedHeading", column.label());
            }
        }
    }

    private void writeOwn(Column column, List<String> values) {
        for (int i = 0; i < rows.size(); i++) {
            boolean identifies = column.equals(collection.profile().idColumn()) || feedsFromTheId(rows.get(i), column);
            put(i, column, i == 0 || identifies ? values : List.of());
        }
    }

    private void writeGroup(String group, List<Member> members) {
        List<Member> stored = before.members(group);
        for (Member old : stored) {
            Values now = members.stream()
                    .filter(member -> member.row() == old.row())
                    .map(Member::values)
                    .findFirst()
                    .orElse(Values.NONE);
            writeMember(group, old.row(), old.values(), now);
        }
        Set<Integer> storedRows = stored.stream().map(Member::row).collect(Collectors.toSet());
        boolean firstRowIsFree = members.stream().noneMatch(member -> storedRows.contains(member.row()));
        for (Member member : members) {
            if (!storedRows.contains(member.row()) && !member.values().isEmpty()) {
                writeMember(group, firstRowIsFree ? 0 : addRow(), Values.NONE, member.values());
                firstRowIsFree = false;
            }
        }
    }

    private void writeMember(String group, int row, Values old, Values now) {
        for (Column column : Card.columns(collection.profile(), group)) {
            if (!now.of(column).equals(old.of(column))) {
                put(row, column, now.of(column));
            }
        }
    }

    /** A further row repeats the id, so that the rows are still one record when exported and ingested. */
    private int addRow() {
        Row first = rows.getFirst();
        rows.add(new Row(
                rows.getLast().number() + 1,
                first.cells().stream()
                        .filter(cell -> identifies(first, cell.heading()))
                        .toList()));
        return rows.size() - 1;
    }

    private List<Row> withoutEmptied(List<Row> stored) {
        Set<Row> untouched = Set.copyOf(stored);
        return IntStream.range(0, rows.size())
                .filter(i -> i == 0
                        || untouched.contains(rows.get(i))
                        || rows.get(i).cells().stream()
                                .anyMatch(cell -> !cell.text().isBlank() && !identifies(rows.get(i), cell.heading())))
                .mapToObj(rows::get)
                .toList();
    }

    private void put(int index, Column column, List<String> values) {
        rows.set(index, binding.withValues(rows.get(index), column, values));
    }

    private boolean feedsFromTheId(Row row, Column column) {
        return binding.headingsFeeding(column, headings(row)).stream().anyMatch(heading -> identifies(row, heading));
    }

    private static List<String> headings(Row row) {
        return row.cells().stream().map(Cell::heading).toList();
    }

    private boolean identifies(Row row, String heading) {
        return collection.intake().key().stream().map(Text::headingKey).anyMatch(Text.headingKey(heading)::equals)
                || binding.headingsFeeding(collection.profile().idColumn(), headings(row))
                        .contains(heading);
    }
}
