package org.baoku.lift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.model.Cell;
import org.baoku.model.Digest;
import org.baoku.model.Row;
import org.baoku.model.Text;
import org.baoku.profile.Column;

/**
 * Says which of a row's cells feed which of the profile's columns. A column takes the headings that the collection's
 * settings give it. If the row has none of those, it takes its own name and aliases.
 */
public final class ColumnBinding {
    /** Rows of one source mostly share their headings, but those of a harvest or a JSON file need not. */
    private static final int REMEMBERED_LAYOUTS = 1000;

    private final Collection collection;
    private final Map<List<String>, Map<String, List<Integer>>> layouts = new ConcurrentHashMap<>();

    public ColumnBinding(Collection collection) {
        this.collection = collection;
    }

    /** The raw text of the cells that feed each column, by the column's name. */
    public Map<String, List<String>> cells(Row row) {
        var cells = new HashMap<String, List<String>>();
        layout(row)
                .forEach((column, places) -> cells.put(
                        column,
                        places.stream().map(i -> row.cells().get(i).text()).toList()));
        return cells;
    }

    public List<String> cells(Row row, String column) {
        return layout(row).getOrDefault(column, List.of()).stream()
                .map(i -> row.cells().get(i).text())
                .toList();
    }

    /** Which of a source's headings feed a column. */
    public List<String> headingsFeeding(Column column, List<String> headings) {
        return places(column, keys(headings)).stream().map(headings::get).toList();
    }

    /** The heading to give a new cell, so that it feeds a column. */
    public String headingFor(Column column) {
        return collection.intake().columns().getOrDefault(column.name(), List.of()).stream()
                .findFirst()
                .orElse(column.name());
    }

    /** Whether a heading feeds any column, or the key. */
    public boolean knows(String heading) {
        return keys(collection.intake().key()).contains(Text.headingKey(heading))
                || collection.profile().columns().stream()
                        .anyMatch(column ->
                                !headingsFeeding(column, List.of(heading)).isEmpty());
    }

    /** The id of the record that a row belongs to: made from the key's cells, or else read from the id column. */
    public Optional<String> idOf(Row row) {
        if (!collection.intake().key().isEmpty()) {
            return keyOf(row);
        }
        Column idColumn = collection.profile().idColumn();
        return cells(row, idColumn.name()).stream()
                .flatMap(cell -> valueOf(cell).stream())
                .findFirst()
                .map(id -> idColumn.isFile()
                        ? id.replaceFirst("^.*[/\\\\](?=.)", "").replaceFirst("(?<=.)\\.[^.]*$", "")
                        : id);
    }

    /** A cell's clean text. A blank cell, or one that holds only a dash, has none. */
    public static Optional<String> valueOf(String cell) {
        String text = Text.clean(cell);
        return text.isEmpty() || text.equals("-") ? Optional.empty() : Optional.of(text);
    }

    private Optional<String> keyOf(Row row) {
        List<String> parts = keys(collection.intake().key()).stream()
                .map(key -> row.cells().stream()
                        .filter(cell -> Text.headingKey(cell.heading()).equals(key))
                        .flatMap(cell -> valueOf(cell.text()).stream())
                        .findFirst()
                        .orElse(""))
                .toList();
        if (parts.stream().allMatch(String::isEmpty)) {
            return Optional.empty();
        }
        return Optional.of(Digest.of(parts.toArray(String[]::new)).substring(0, 16));
    }

    private Map<String, List<Integer>> layout(Row row) {
        if (layouts.size() > REMEMBERED_LAYOUTS) {
            layouts.clear();
        }
        return layouts.computeIfAbsent(row.cells().stream().map(Cell::heading).toList(), headings -> {
            List<String> keys = keys(headings);
            var layout = new HashMap<String, List<Integer>>();
            for (Column column : collection.profile().columns()) {
                layout.put(column.name(), places(column, keys));
            }
            return layout;
        });
    }

    private List<Integer> places(Column column, List<String> keys) {
        List<String> chosen = collection.intake().columns().get(column.name());
        if (chosen != null) {
            var places = new ArrayList<Integer>();
            keys(chosen).stream().distinct().forEach(key -> places.addAll(placesOf(List.of(key), keys)));
            if (chosen.isEmpty() || !places.isEmpty()) {
                return places;
            }
        }
        return placesOf(
                keys(Stream.concat(Stream.of(column.name()), column.aliases().stream())
                        .toList()),
                keys);
    }

    private static List<Integer> placesOf(List<String> wanted, List<String> keys) {
        return IntStream.range(0, keys.size())
                .filter(i -> wanted.contains(keys.get(i)))
                .boxed()
                .toList();
    }

    private static List<String> keys(List<String> headings) {
        return headings.stream().map(Text::headingKey).toList();
    }
}
