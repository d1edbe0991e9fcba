package org.baoku.lift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.model.Cell;
import org.baoku.model.Digest;
import org.baoku.model.Internal;
import org.baoku.model.Row;
import org.baoku.model.TaggedHeading;
import org.baoku.model.Text;
import org.baoku.profile.Column;
import org.baoku.profile.cell.CellReader;
import org.baoku.profile.cell.CellReader.Reads;
import org.baoku.rdf.Authority;
import org.baoku.rdf.Origin;

/**
 * Says which of a row's cells feed which of the profile's columns, and reads them. A column takes the headings that the
 * collection's settings give it. If the row has none of those, it takes those that its profile gives it.
 *
 * <p>A cell headed {@code baoku:COLUMN} holds one value of that column, exactly as the edit form got it. Unless it is
 * blank, it takes the place of the source's cells.
 */
public final class ColumnBinding {
    private static final String EDITED = "baoku:";

    /** Rows of one source mostly share their headings, but those of a harvest or a JSON file need not. */
    private static final int REMEMBERED_LAYOUTS = 1000;

    /** Where a cell is in its row, and what its heading says of it. */
    record Place(int index, String language, boolean edited) {}

    /** The places of one column: the source's, and the edit form's. */
    record Places(List<Place> given, List<Place> edited) {
        static final Places NONE = new Places(List.of(), List.of());

        List<Place> in(Row row) {
            return edited.stream()
                            .anyMatch(place ->
                                    !row.cells().get(place.index).text().isBlank())
                    ? edited
                    : given;
        }

        Stream<Integer> indexes() {
            return Stream.concat(given.stream(), edited.stream()).map(Place::index);
        }
    }

    private final Collection collection;
    private final Map<List<String>, Map<String, Places>> layouts = new ConcurrentHashMap<>();
    private final Map<String, CellReader> readers = new ConcurrentHashMap<>();

    public ColumnBinding(Collection collection) {
        this.collection = collection;
    }

    /** The raw text of the cells that feed each column, by the column's name. */
    public Map<String, List<String>> cells(Row row) {
        var cells = new HashMap<String, List<String>>();
        layout(row).forEach((column, places) -> cells.put(column, texts(row, places)));
        return cells;
    }

    public List<String> cells(Row row, String column) {
        return texts(row, layout(row).getOrDefault(column, Places.NONE));
    }

    /** The values that a row gives a column, without its default. */
    @Internal
    public List<String> values(Row row, Column column) {
        return places(row, column).in(row).stream()
                .flatMap(place -> read(row, place, column).stream())
                .toList();
    }

    /** The row with other values in a column. Each keeps its language, and other columns read as they did. */
    @Internal
    public Row withValues(Row row, Column column, List<String> values) {
        return new CellWriter(collection, this, row, column).write(values);
    }

    /** What a column has where its rows give it nothing. */
    @Internal
    public Optional<String> defaultOf(Column column) {
        return Optional.ofNullable(collection.intake().defaults().get(column.name()))
                .or(() -> Optional.ofNullable(column.defaultValue())
                        .map(text -> text.replace(
                                        "{archive-name}", collection.archive().name())
                                .replace("{institution}", collection.settings().institution())));
    }

    /** Which of a source's headings feed a column. */
    public List<String> headingsFeeding(Column column, List<String> headings) {
        return layout(headings)
                .getOrDefault(column.name(), Places.NONE)
                .indexes()
                .map(headings::get)
                .toList();
    }

    /** The heading to give a new cell, so that it feeds a column. */
    public String headingFor(Column column) {
        var headings = column.options().headings();
        Stream<String> own = headings.exact() ? headings.own().stream() : Stream.of(column.name());
        return Stream.concat(collection.intake().columns().getOrDefault(column.name(), List.of()).stream(), own)
                .findFirst()
                .filter(heading -> reader(column).member() == null)
                .orElse(editedHeading(column, ""));
    }

    /** Whether a heading feeds any column, or the key. */
    public boolean knows(String heading) {
        return unused(List.of(heading)).isEmpty();
    }

    /** Those of a source's headings that feed nothing. It is surer than {@link #knows}, which sees one at a time. */
    @Internal
    public List<String> unused(List<String> headings) {
        Set<Integer> used =
                layout(headings).values().stream().flatMap(Places::indexes).collect(Collectors.toSet());
        return IntStream.range(0, headings.size())
                .filter(i -> !used.contains(i))
                .mapToObj(headings::get)
                .filter(heading -> !isInKey(heading) && !Origin.HEADINGS.contains(heading))
                .toList();
    }

    /**
     * The id of the record that a row belongs to: made from the key's cells, or else read from the id column. No setting
     * for HTML changes it.
     */
    public Optional<String> idOf(Row row) {
        if (!collection.intake().key().isEmpty()) {
            return keyOf(row);
        }
        Column idColumn = collection.profile().idColumn();
        UnaryOperator<String> cleaned = idColumn.values() == Column.Values.ONE ? Text::xmlSafe : text -> text;
        return places(row, idColumn).in(row).stream()
                .flatMap(place -> read(cleaned.apply(text(row, place)), place, idColumn, idColumn.reader()).stream())
                .findFirst()
                .map(id -> idColumn.isFile()
                        ? id.replaceFirst("^.*[/\\\\](?=.)", "").replaceFirst("(?<=.)\\.[^.]*$", "")
                        : id);
    }

    /** A cell's clean text. A blank cell, or one that holds only a dash, has none. */
    public static Optional<String> valueOf(String cell) {
        return CellReader.PLAIN.valueOf(cell);
    }

    List<String> read(Row row, Place place, Column column) {
        List<String> values = read(text(row, place), place, column, reader(column));
        if (!Addresses.takesIds(column)) {
            return values;
        }
        String heading = row.cells().get(place.index()).heading();
        return values.stream().map(value -> Authority.qualified(heading, value)).toList();
    }

    private static List<String> read(String text, Place place, Column column, CellReader reader) {
        if (place.edited) {
            return CellReader.PLAIN.values(text);
        }
        return column.kind() instanceof Column.Kind.Url ? reader.addresses(text) : reader.values(text);
    }

    /** The column's own reader, with what the collection's settings add to it. */
    CellReader reader(Column column) {
        return readers.computeIfAbsent(column.name(), name -> {
            CellReader reader = column.reader();
            if (KeptStatements.areIn(column)) {
                return reader;
            }
            reader = collection.settings().html().includes(name) ? reader.and(Reads.HTML) : reader;
            return collection.settings().escapes().includes(name) ? reader.and(Reads.ESCAPES) : reader;
        });
    }

    static String editedHeading(Column column, String language) {
        return EDITED + column.name() + (language.isEmpty() ? "" : "@" + language);
    }

    boolean isInKey(String heading) {
        return collection.intake().key().stream().map(Text::headingKey).anyMatch(Text.headingKey(heading)::equals);
    }

    Places places(Row row, Column column) {
        return layout(row).getOrDefault(column.name(), Places.NONE);
    }

    /** The places of each column, by its name. */
    Map<String, Places> layout(Row row) {
        return layout(row.cells().stream().map(Cell::heading).toList());
    }

    private Map<String, Places> layout(List<String> headings) {
        if (layouts.size() > REMEMBERED_LAYOUTS) {
            layouts.clear();
        }
        return layouts.computeIfAbsent(List.copyOf(headings), key -> {
            var matcher = new HeadingMatcher(collection, headings);
            var layout = new HashMap<String, Places>();
            for (Column column : collection.profile().columns()) {
                List<Place> given = matcher.places(column).stream()
                        .map(i -> new Place(i, TaggedHeading.of(headings.get(i)).language(), false))
                        .toList();
                layout.put(column.name(), new Places(given, editedPlaces(column, headings)));
            }
            return layout;
        });
    }

    /** A column that the settings switch off has none. */
    private List<Place> editedPlaces(Column column, List<String> headings) {
        var places = new ArrayList<Place>();
        if (List.of().equals(collection.intake().columns().get(column.name()))) {
            return places;
        }
        for (int i = 0; i < headings.size(); i++) {
            String heading = headings.get(i);
            if (heading.startsWith(EDITED)) {
                String language = heading.equals(editedHeading(column, ""))
                        ? ""
                        : TaggedHeading.of(heading).language();
                if (heading.equals(editedHeading(column, language))) {
                    places.add(new Place(i, language, true));
                }
            }
        }
        return places;
    }

    private Optional<String> keyOf(Row row) {
        List<String> parts = collection.intake().key().stream()
                .map(Text::headingKey)
                .map(key -> IntStream.range(0, row.cells().size())
                        .filter(i ->
                                Text.headingKey(row.cells().get(i).heading()).equals(key))
                        .mapToObj(i -> keyPart(row, i))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .orElse(""))
                .toList();
        if (parts.stream().allMatch(String::isEmpty)) {
            return Optional.empty();
        }
        return Optional.of(Digest.of(parts.toArray(String[]::new)).substring(0, 16));
    }

    /** A cell as a part of the key. It is blank if it is the word for nothing of a column that it feeds. */
    private Optional<String> keyPart(Row row, int index) {
        return valueOf(Text.xmlSafe(row.cells().get(index).text()))
                .filter(text -> collection.profile().columns().stream()
                        .filter(column -> column.reader().nothing().contains(text))
                        .noneMatch(column -> places(row, column).indexes().anyMatch(i -> i == index)));
    }

    private static List<String> texts(Row row, Places places) {
        return places.in(row).stream().map(place -> text(row, place)).toList();
    }

    static String text(Row row, Place place) {
        return row.cells().get(place.index).text();
    }
}
