package org.baoku.survey;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Row;

/** What a table's columns hold. It sees each row once, and its memory does not grow with their number. */
@Internal
public final class TableSurvey {
    private final Map<String, ColumnSurvey> columns = new LinkedHashMap<>();
    private long rows;

    public void see(Row row) {
        rows++;
        for (Cell cell : row.cells()) {
            column(cell.heading()).see(rows, cell.text());
        }
    }

    public long rows() {
        return rows;
    }

    /** The column under a heading. It is empty if no row had it. */
    public ColumnSurvey column(String heading) {
        return columns.computeIfAbsent(heading, ColumnSurvey::new);
    }

    /** The columns under the source's headings, in that order, and then any others that rows had. */
    public List<ColumnSurvey> columns(List<String> headings) {
        return Stream.concat(headings.stream(), List.copyOf(columns.keySet()).stream())
                .distinct()
                .map(this::column)
                .toList();
    }
}
