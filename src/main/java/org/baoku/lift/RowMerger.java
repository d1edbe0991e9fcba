package org.baoku.lift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.baoku.archive.Collection;
import org.baoku.lift.Fields.Member;
import org.baoku.lift.Fields.Value;
import org.baoku.model.Finding;
import org.baoku.model.Row;
import org.baoku.model.Text;
import org.baoku.profile.Column;

/**
 * Makes one record of its rows. Later rows add to its lists and repeating groups, and a blank yields to another row's
 * value. Then come the defaults, and last the rights.
 */
public final class RowMerger {
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[、；;]");
    static final int QUOTED_LENGTH = 60;

    private final Collection collection;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, List<Value>> own = new HashMap<>();
    private final List<Member> members = new ArrayList<>();
    private final Set<Map<String, List<String>>> seenMembers = new HashSet<>();
    private final Map<String, Integer> positions = new HashMap<>();

    /** Every value that each column was given, even in rows that disagree: any one of them may close the record. */
    private final Map<String, List<String>> given = new HashMap<>();

    private RowMerger(Collection collection) {
        this.collection = collection;
    }

    public static Fields merge(Collection collection, ColumnBinding binding, List<Row> rows) {
        var merger = new RowMerger(collection);
        for (Row row : rows) {
            merger.add(row.number(), binding.cells(row));
        }
        return merger.finish(rows.getFirst().number());
    }

    private void add(long row, Map<String, List<String>> cells) {
        var groups = new LinkedHashMap<String, Map<String, List<Value>>>();
        for (Column column : collection.profile().columns()) {
            List<Value> values = read(column, row, cells.getOrDefault(column.name(), List.of()));
            if (values.isEmpty()) {
                continue;
            }
            if (column.group() == null) {
                mergeOwn(column, values);
            } else {
                groups.computeIfAbsent(column.group(), group -> new HashMap<>()).put(column.name(), values);
            }
        }
        groups.forEach((group, values) -> addMember(group, row, values));
    }

    private List<Value> read(Column column, long row, List<String> cells) {
        var values = new ArrayList<Value>();
        for (String cell : cells) {
            int forbidden = Text.firstForbidden(cell);
            if (forbidden >= 0) {
                findings.add(Problem.FORBIDDEN_CHARACTER.in(column, List.of(row), null, "U+%04X".formatted(forbidden)));
            }
            List<String> parts =
                    column.values() == Column.Values.LIST ? Arrays.asList(LIST_SEPARATOR.split(cell)) : List.of(cell);
            parts.forEach(part -> ColumnBinding.valueOf(part).ifPresent(text -> values.add(new Value(text, row))));
        }
        List<String> texts = texts(values);
        given.computeIfAbsent(column.name(), name -> new ArrayList<>()).addAll(texts);
        if (column.values() != Column.Values.ONE || values.size() < 2) {
            return values;
        }
        texts.stream()
                .filter(text -> !text.equals(texts.getFirst()))
                .findFirst()
                .ifPresent(other -> findings.add(
                        Problem.SEVERAL_VALUES.in(column, List.of(row), null, quote(texts.getFirst()), quote(other))));
        return values.subList(0, 1);
    }

    private void mergeOwn(Column column, List<Value> values) {
        List<Value> earlier = own.get(column.name());
        if (earlier == null) {
            own.put(column.name(), new ArrayList<>(values));
        } else if (column.values() == Column.Values.MANY || column.values() == Column.Values.LIST) {
            List<String> known = texts(earlier);
            values.stream().filter(value -> !known.contains(value.text())).forEach(earlier::add);
        } else if (!texts(earlier).equals(texts(values))) {
            long first = earlier.getFirst().row();
            long second = values.getFirst().row();
            findings.add(Problem.DISAGREEMENT.in(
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
        String text = collection.intake().defaults().getOrDefault(column.name(), column.defaultValue());
        if (text != null && !values.containsKey(column.name())) {
            List<Value> defaults = read(column, row, List.of(text));
            if (!defaults.isEmpty()) {
                values.put(column.name(), defaults);
            }
        }
    }

    private Fields finish(long firstRow) {
        List<Column> columns = collection.profile().columns();
        columns.stream()
                .filter(column -> Objects.isNull(column.group()))
                .forEach(column -> fillDefault(column, firstRow, own));
        Set<String> closed = columns.stream()
                .filter(column -> !column.access().isOpen(name -> given.getOrDefault(name, List.of())))
                .map(Column::name)
                .collect(Collectors.toSet());
        return new Fields(firstRow, own, members, closed, findings);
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
