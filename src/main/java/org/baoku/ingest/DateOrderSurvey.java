package org.baoku.ingest;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baoku.archive.Collection;
import org.baoku.date.DateReader;
import org.baoku.date.DateReading;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Bilingual;
import org.baoku.model.DateOrder;
import org.baoku.model.Row;
import org.baoku.model.Texts;
import org.baoku.profile.Column;
import org.baoku.source.rows.Choices;
import org.jspecify.annotations.Nullable;

/** Learns from a whole column whether {@code 03/04/1990} has the day or the month first. */
final class DateOrderSurvey {
    private record Doubt(long row, String text) {}

    private final ColumnBinding binding;
    private final DateReader reader;
    private final List<Column> columns;
    private final Map<String, Doubt> firstDoubts = new LinkedHashMap<>();
    private final Map<String, Set<DateOrder>> shown = new HashMap<>();

    DateOrderSurvey(Collection collection, ColumnBinding binding) {
        this.binding = binding;
        this.reader = new DateReader(
                collection.settings().calendar(), collection.intake().dateOrder());
        this.columns = collection.profile().columns().stream()
                .filter(column -> column.kind() instanceof Column.Kind.Date)
                .toList();
    }

    void see(Row row) {
        for (Column column : columns) {
            for (String text : binding.values(row, column)) {
                if (isAmbiguous(text)) {
                    firstDoubts.putIfAbsent(column.name(), new Doubt(row.number(), text));
                }
                DateReader.orderShownBy(text).ifPresent(shownIn(column.name())::add);
            }
        }
    }

    /** Refuses unless each column with a doubtful date has other dates that settle it, and all in one way. */
    void requireSettled(String source) {
        firstDoubts.forEach((column, doubt) -> {
            if (shownIn(column).isEmpty() || orders().size() > 1) {
                String key = shownIn(column).isEmpty() ? "ingest.dateOrderUnknown" : "ingest.dateOrderMixed";
                throw Choices.refusal(
                        Texts.both(key, source, doubt.row, column, doubt.text), "--date-order", List.of("dmy", "mdy"));
            }
        });
    }

    /** The order that these rows cannot be read without, if any. */
    @Nullable
    DateOrder neededBy(List<Row> rows) {
        boolean needed = columns.stream()
                .filter(column -> firstDoubts.containsKey(column.name()))
                .anyMatch(column -> rows.stream()
                        .flatMap(row -> binding.values(row, column).stream())
                        .anyMatch(this::isAmbiguous));
        return needed ? orders().getFirst() : null;
    }

    List<Bilingual> detected() {
        return orders().stream()
                .map(order -> Texts.both(order == DateOrder.DMY ? "ingest.dayFirst" : "ingest.monthFirst"))
                .toList();
    }

    private List<DateOrder> orders() {
        return firstDoubts.keySet().stream()
                .flatMap(column -> shownIn(column).stream())
                .distinct()
                .toList();
    }

    private Set<DateOrder> shownIn(String column) {
        return shown.computeIfAbsent(column, name -> EnumSet.noneOf(DateOrder.class));
    }

    private boolean isAmbiguous(String text) {
        return reader.read(text) instanceof DateReading.Ambiguous;
    }
}
