package org.baoku.lift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding.Place;
import org.baoku.lift.ColumnBinding.Places;
import org.baoku.lift.Fields.Member;
import org.baoku.lift.Fields.Value;
import org.baoku.model.Row;
import org.baoku.model.Text;
import org.baoku.profile.Access;
import org.baoku.profile.Column;
import org.baoku.profile.cell.CellReader;
import org.baoku.profile.cell.CellReader.Reads;

/**
 * Makes one record of its rows. Later rows add to its lists and repeating groups, and a blank yields to another row's
 * value. Then come the defaults, and last the rights.
 */
public final class RowMerger {
    static final int QUOTED_LENGTH = 60;

    private final Collection collection;
    private final ColumnBinding binding;
    private final RowProblems problems = new RowProblems();
    private final Map<String, List<Value>> own = new HashMap<>();
    private final List<Member> members = new ArrayList<>();
    private final Set<Map<String, List<String>>> seenMembers = new HashSet<>();
    private final Map<String, Integer> positions = new HashMap<>();

    /** Every value that each column was given, even in rows that disagree: any one of them may close the record. */
    private final Map<String, Set<String>> given = new HashMap<>();

    private RowMerger(Collection collection, ColumnBinding binding) {
        this.collection = collection;
        this.binding = binding;
    }

    public static Fields merge(Collection collection, ColumnBinding binding, List<Row> rows) {
        var merger = new RowMerger(collection, binding);
        rows.forEach(merger::add);
        return merger.finish(rows.getFirst().number());
    }

    private void add(Row row) {
        Map<String, Places> layout = binding.layout(row);
        var groups = new LinkedHashMap<String, Map<String, List<Value>>>();
        for (Column column : collection.profile().columns()) {
            List<Value> all = read(
                    column, row, layout.getOrDefault(column.name(), Places.NONE).in(row));
            if (all.isEmpty()) {
                continue;
            }
            List<Value> values = allowed(column, all);
            if (column.group() == null) {
                mergeOwn(column, values);
            } else {
                groups.computeIfAbsent(column.group(), group -> new HashMap<>()).put(column.name(), values);
            }
            givenTo(column).addAll(texts(all));
        }
        groups.forEach((group, values) -> addMember(group, row.number(), values));
    }

    private List<Value> read(Column column, Row row, List<Place> places) {
        var values = new ArrayList<Value>();
        for (Place place : places) {
            int dropped = Text.firstDropped(ColumnBinding.text(row, place));
            if (dropped >= 0) {
                problems.inCell(Problem.FORBIDDEN_CHARACTER, column, row.number(), "U+%04X".formatted(dropped));
            }
            for (String text : binding.read(row, place, column)) {
                values.add(new Value(text, row.number(), place.language()));
                if (!place.edited()) {
                    noteMarkup(column, row.number(), text);
                }
            }
        }
        return values;
    }

    /** Readers would see the tags. They see nothing of a staff column, and addresses and statements have their own syntax. */
    private void noteMarkup(Column column, long row, String text) {
        if (column.access() instanceof Access.StaffOnly
                || column.kind() instanceof Column.Kind.Url
                || KeptStatements.areIn(column)
                || column.name().equals(collection.profile().idColumn().name())
                || binding.reader(column).reads().contains(Reads.HTML)) {
            return;
        }
        if (CellReader.looksLikeHtml(text)) {
            problems.inCell(Problem.LOOKS_LIKE_HTML, column, row, collection.name());
        } else if (CellReader.hasEscapes(text)) {
            problems.inCell(Problem.HAS_ESCAPES, column, row, collection.name());
        }
    }

    private List<Value> allowed(Column column, List<Value> values) {
        if (column.values() != Column.Values.ONE || values.size() < 2) {
            return values;
        }
        Value first = values.getFirst();
        values.stream()
                .filter(value -> !value.text().equals(first.text()))
                .findFirst()
                .ifPresent(other -> problems.inCell(
                        Problem.SEVERAL_VALUES, column, first.row(), quote(first.text()), quote(other.text())));
        return values.subList(0, 1);
    }

    private void mergeOwn(Column column, List<Value> values) {
        List<Value> earlier = own.get(column.name());
        if (earlier == null) {
            own.put(column.name(), new ArrayList<>(values));
        } else if (column.values() == Column.Values.MANY || column.values() == Column.Values.LIST) {
            Set<String> known = givenTo(column);
            values.stream().filter(value -> !known.contains(value.text())).forEach(earlier::add);
        } else if (earlier.size() != values.size() || !texts(earlier).equals(texts(values))) {
            long first = earlier.getFirst().row();
            long second = values.getFirst().row();
            problems.add(
                    Problem.DISAGREEMENT,
                    column,
                    second,
                    () -> Problem.DISAGREEMENT.in(
                            column,
                            List.of(first, second),
                            null,
                            quote(String.join("、", texts(earlier))),
                            first,
                            quote(String.join("、", texts(values))),
                            second));
        }
    }

    /** A join of two repeating groups gives each member several times; once is enough. */
    private void addMember(String group, long row, Map<String, List<Value>> values) {
        for (Column column : collection.profile().columns()) {
            if (group.equals(column.group())) {
                fillDefault(column, row, values);
            }
        }
        if (seenMembers.add(textsByColumn(values))) {
            members.add(new Member(group, positions.merge(group, 1, Integer::sum), row, values));
        }
    }

    private void fillDefault(Column column, long row, Map<String, List<Value>> values) {
        if (values.containsKey(column.name())) {
            return;
        }
        List<String> texts =
                binding.defaultOf(column).map(column.reader()::split).orElse(List.of());
        if (!texts.isEmpty()) {
            values.put(
                    column.name(),
                    texts.stream().map(text -> new Value(text, row)).toList());
            givenTo(column).addAll(texts);
        }
    }

    private Set<String> givenTo(Column column) {
        return given.computeIfAbsent(column.name(), name -> new HashSet<>());
    }

    private Fields finish(long firstRow) {
        List<Column> columns = collection.profile().columns();
        columns.stream()
                .filter(column -> Objects.isNull(column.group()))
                .forEach(column -> fillDefault(column, firstRow, own));
        Set<String> closed = columns.stream()
                .filter(column -> !column.access().isOpen(name -> List.copyOf(given.getOrDefault(name, Set.of()))))
                .map(Column::name)
                .collect(Collectors.toSet());
        return new Fields(firstRow, own, members, closed, problems.findings());
    }

    private static Map<String, List<String>> textsByColumn(Map<String, List<Value>> values) {
        return values.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> texts(entry.getValue())));
    }

    private static List<String> texts(List<Value> values) {
        return values.stream().map(Value::text).toList();
    }

    /** As much of a value as a message should repeat. */
    public static String quote(String text) {
        return Text.cut(text, QUOTED_LENGTH);
    }
}
