package org.baoku.lift;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.Texts;
import org.baoku.profile.Column;

/** What is wrong with one record's rows. A problem that a column has in many rows is told once, and counted. */
final class RowProblems {
    private record Key(Problem problem, String column) {}

    private record Tally(Finding first, long lastRow, int more) {}

    private final Map<Key, Tally> tallies = new LinkedHashMap<>();

    void add(Problem problem, Column column, long row, Supplier<Finding> finding) {
        tallies.compute(new Key(problem, column.name()), (key, tally) -> {
            if (tally == null) {
                return new Tally(finding.get(), row, 0);
            }
            return tally.lastRow == row ? tally : new Tally(tally.first, row, tally.more + 1);
        });
    }

    /** A problem in one cell. The parts fill its message. */
    void inCell(Problem problem, Column column, long row, Object... parts) {
        add(problem, column, row, () -> problem.in(column, List.of(row), null, parts));
    }

    List<Finding> findings() {
        return tallies.values().stream().map(RowProblems::told).toList();
    }

    private static Finding told(Tally tally) {
        Finding first = tally.first;
        if (tally.more == 0) {
            return first;
        }
        Bilingual message = Texts.both("finding.moreRows", first.message(), tally.more);
        return new Finding(first.severity(), first.code(), first.place(), message, first.staffOnly());
    }
}
