package org.baoku.lift;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding.Place;
import org.baoku.lift.ColumnBinding.Places;
import org.baoku.lift.Fields.Value;
import org.baoku.model.Cell;
import org.baoku.model.Row;
import org.baoku.profile.Column;

/**
 * Gives a column other values in one row. They go into the source's own cells where those read back the same, and
 * otherwise into cells headed {@code baoku:COLUMN}.
 */
record CellWriter(Collection collection, ColumnBinding binding, Row row, Column column) {
    Row write(List<String> values) {
        Places places = binding.places(row, column);
        Set<Integer> shared = sharedCells();
        boolean simple = places.edited().isEmpty()
                && places.given().stream().allMatch(place -> place.language().isEmpty())
                && (!column.options().headings().exact() || places.indexes().noneMatch(shared::contains));
        if (simple) {
            Row written = inSourceCells(places.given(), values);
            if (binding.values(written, column).equals(values) && !disturbsOthers(written)) {
                return written;
            }
        }
        return inEditedCells(places, shared, values);
    }

    private Row inSourceCells(List<Place> places, List<String> values) {
        List<String> separators = column.reader().separators();
        List<String> texts = column.values() == Column.Values.LIST && !values.isEmpty()
                ? List.of(String.join(separators.contains("、") ? "、" : separators.getFirst(), values))
                : values;
        var cells = new ArrayList<>(row.cells());
        String heading = binding.headingFor(column);
        for (int i = 0; i < Math.max(places.size(), texts.size()); i++) {
            String text = i < texts.size() ? texts.get(i) : "";
            if (i < places.size()) {
                heading = cells.get(places.get(i).index()).heading();
                cells.set(places.get(i).index(), new Cell(heading, text));
            } else {
                cells.add(new Cell(heading, text));
            }
        }
        return new Row(row.number(), cells);
    }

    /** A source's cell is blanked, unless another column or the key reads it. Then a dash overrides it with nothing. */
    private Row inEditedCells(Places places, Set<Integer> shared, List<String> values) {
        var cells = new ArrayList<>(row.cells());
        for (Place place : places.given()) {
            String heading = cells.get(place.index()).heading();
            if (!shared.contains(place.index()) && !binding.isInKey(heading)) {
                cells.set(place.index(), new Cell(heading, ""));
            }
        }
        places.edited().reversed().forEach(place -> cells.remove(place.index()));
        List<Value> old = places.in(row).stream()
                .flatMap(place -> binding.read(row, place, column).stream()
                        .map(text -> new Value(text, row.number(), place.language())))
                .toList();
        for (int i = 0; i < values.size(); i++) {
            cells.add(new Cell(ColumnBinding.editedHeading(column, language(old, values, i)), values.get(i)));
        }
        if (!binding.values(new Row(row.number(), cells), column).equals(values)) {
            cells.add(new Cell(ColumnBinding.editedHeading(column, ""), "-"));
        }
        return new Row(row.number(), cells);
    }

    /** That of the same value before; or of the value that stood in its place, if that one has gone. */
    private static String language(List<Value> old, List<String> values, int index) {
        return old.stream()
                .filter(value -> value.text().equals(values.get(index)))
                .findFirst()
                .or(() -> old.stream()
                        .skip(index)
                        .limit(1)
                        .filter(value -> !values.contains(value.text()))
                        .findFirst())
                .map(Value::language)
                .orElse("");
    }

    /** Where the settings feed two columns from one heading, they mean them to be alike. A profile does not. */
    private boolean disturbsOthers(Row written) {
        return column.options().headings().exact()
                && collection.profile().columns().stream()
                        .filter(other -> !other.name().equals(column.name()))
                        .anyMatch(other -> !binding.values(written, other).equals(binding.values(row, other)));
    }

    private Set<Integer> sharedCells() {
        return binding.layout(row).entrySet().stream()
                .filter(entry -> !entry.getKey().equals(column.name()))
                .map(Map.Entry::getValue)
                .flatMap(Places::indexes)
                .collect(Collectors.toSet());
    }
}
