package org.baoku.ingest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baoku.model.Cell;
import org.baoku.model.Row;
import org.baoku.model.Text;

/** Notes what each heading of a source holds, to help a user match it to a column. */
public final class HeadingSurvey {
    private static final int SAMPLE_LENGTH = 50;

    private final Map<String, String> samples = new HashMap<>();
    private final Map<String, Long> filled = new HashMap<>();
    private long rows;

    public void see(Row row) {
        rows++;
        for (Cell cell : row.cells()) {
            if (!cell.text().isBlank()) {
                filled.merge(cell.heading(), 1L, Long::sum);
                samples.computeIfAbsent(
                        cell.heading(),
                        heading -> Text.cut(Text.clean(cell.text()).replaceAll("[\\s\\p{Cc}]+", " "), SAMPLE_LENGTH));
            }
        }
    }

    public long rows() {
        return rows;
    }

    public List<Heading> describe(List<String> headings) {
        return headings.stream()
                .distinct()
                .map(name -> new Heading(name, samples.getOrDefault(name, ""), filled.getOrDefault(name, 0L) >= rows))
                .toList();
    }
}
